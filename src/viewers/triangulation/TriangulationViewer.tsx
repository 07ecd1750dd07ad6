import type { ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { Pane } from "../../components/Pane.tsx";
import { LensTabs } from "../../lenses/LensTabs.tsx";
import { Chooser } from "../../stage/gluing/Chooser.tsx";
import { Stage } from "../../stage/Stage.tsx";
import type { ViewerProps } from "../viewer-props.ts";
import { Summary } from "./Summary.tsx";

export default function TriangulationViewer({
  id,
  view,
}: ViewerProps<"triangulation" | "snappea">): ReactNode {
  const { triangulation } = view;
  const props = { triangulation, packetId: id, editable: view.type === "triangulation" };
  return (
    <>
      <Summary {...props} />
      <div className="fill triangulation-panes">
        <Group>
          <Panel minSize={340}>
            <Stage triangulation={triangulation} packetId={id} />
          </Panel>
          <Separator className="separator" aria-label="Resize the lens" />
          <Panel defaultSize="46%" minSize={425}>
            <Pane name="lens">
              <LensTabs {...props} />
            </Pane>
          </Panel>
        </Group>
        <Chooser triangulation={triangulation} />
      </div>
    </>
  );
}
