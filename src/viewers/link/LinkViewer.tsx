import "./link.css";
import { Network, Sigma } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { create } from "zustand";
import { isClassical, writhe } from "../../../engine/link/diagram.ts";
import { counted, withMinus } from "../../../engine/words.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { SideTabs } from "../../lenses/SideTabs.tsx";
import { useJob } from "../../state/answers.ts";
import { ExploredPanes, MarkingExplorer, useMarking } from "../graph/ExploredPanes.tsx";
import { PacketHeader } from "../PacketHeader.tsx";
import type { ViewerProps } from "../viewer-props.ts";
import { DiagramPicture } from "./DiagramPicture.tsx";
import { Invariants } from "./Invariants.tsx";

const WORDS = { graph: "diagram", vertex: "crossing", vertices: "crossings", firstNumber: 0 };
const TABS = [
  { title: "Invariants", icon: Sigma },
  { title: "Treewidth", icon: Network },
];

/** The tab stays from one link to the next. */
const useTab = create(() => ({ tab: TABS[0].title }));

export default function LinkViewer({ id, view: { diagram } }: ViewerProps<"link">): ReactNode {
  const { tab } = useTab();
  const marking = useMarking();
  const drawing = useJob("Drawing the diagram", "drawDiagram", diagram, null);
  const classical = useMemo(() => isClassical(diagram), [diagram]);
  const { signs, starts } = diagram;
  const picture = (
    <>
      {starts.length === 0 ? (
        <p className="centred-note">The link is empty.</p>
      ) : (
        <Awaited answer={drawing} panel>
          {(drawn) => <DiagramPicture drawing={drawn} marking={tab === "Treewidth" ? marking : null} />}
        </Awaited>
      )}
      {!classical && (
        <span className="picture-title">Where strands meet without a gap, the crossing is virtual.</span>
      )}
    </>
  );
  return (
    <>
      <PacketHeader id={id}>
        <ul className="facts">
          <li>{starts.length === 1 ? "Knot" : `Link with ${counted(starts.length, "component")}`}</li>
          {!classical && <li>virtual</li>}
          <li>{counted(signs.length, "crossing")}</li>
          <li>writhe {withMinus(writhe(diagram))}</li>
        </ul>
      </PacketHeader>
      <ExploredPanes title="Link diagram" picture={picture}>
        <SideTabs tabs={TABS} chosen={tab} onChoose={(title) => useTab.setState({ tab: title })}>
          {tab === "Invariants" ? (
            <Invariants diagram={diagram} classical={classical} />
          ) : signs.length === 0 ? (
            <p className="centred-note">There are no crossings to put in bags.</p>
          ) : (
            <MarkingExplorer subject={{ diagram }} words={WORDS} packetId={id} marking={marking} />
          )}
        </SideTabs>
      </ExploredPanes>
    </>
  );
}
