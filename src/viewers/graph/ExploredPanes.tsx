import { useEffect, useState, type ReactNode } from "react";
import type { Explored } from "../../../workers/jobs/treewidth.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { MaximiseButton, Pane } from "../../components/Pane.tsx";
import { PictureAndPanel } from "../../components/PictureAndPanel.tsx";
import { Explorer } from "../../lenses/treewidth/Explorer.tsx";
import type { Marks } from "../../lenses/treewidth/focus.ts";
import {
  useExplorerStore,
  useFocus,
  useRested,
  type ExplorerProps,
  type ExplorerView,
} from "../../lenses/treewidth/use-explorer.ts";
import type { Pointing } from "./MarkedPicture.tsx";

/** A picture with a panel beside it, laid out as a triangulation's stage and lens are. */
export function ExploredPanes({
  title,
  picture,
  children,
}: {
  title: string;
  picture: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="fill">
      <PictureAndPanel
        name={title}
        panelWord="panel"
        picture={
          <Pane name="graph">
            <figure className="picture" aria-label={title}>
              {picture}
              <div className="picture-corner">
                <MaximiseButton name="graph" title={title.toLowerCase()} />
              </div>
            </figure>
          </Pane>
        }
      >
        {children}
      </PictureAndPanel>
    </div>
  );
}

/** What a picture and the explorer beside it tell each other. */
export interface Marking extends Pointing {
  readonly marks: Marks | null;
  readonly view: ExplorerView | null;
  readonly setView: (view: ExplorerView | null) => void;
}

export function useMarking(): Marking {
  const [view, setView] = useState<ExplorerView | null>(null);
  const [hovered, onHover] = useState<number | null>(null);
  const [selected, onSelect] = useState<number | null>(null);
  return { marks: view?.marks ?? null, view, setView, pointed: hovered ?? selected, onHover, onSelect };
}

type MarkingExplorerProps = Pick<ExplorerProps, "words" | "packetId"> & { readonly marking: Marking };

export function MarkingExplorer({
  subject,
  ...props
}: MarkingExplorerProps & { subject: Explored }): ReactNode {
  return (
    <Awaited answer={useExplorerStore(subject)} panel>
      {(store) => <Started store={store} {...props} />}
    </Awaited>
  );
}

function Started({
  marking: { setView, pointed },
  ...props
}: MarkingExplorerProps & Pick<ExplorerProps, "store">): ReactNode {
  const view = useFocus(props.store);
  const rested = useRested(view);
  useEffect(() => {
    setView(rested);
    return () => setView(null);
  }, [setView, rested]);
  return <Explorer {...props} view={view} pointed={pointed} />;
}
