import "./link.css";
import { useMemo, type ReactNode } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { create } from "zustand";
import { isClassical, writhe } from "../../../engine/link/diagram.ts";
import { counted } from "../../../engine/words.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { MaximiseButton } from "../../components/Pane.tsx";
import { useJob } from "../../state/answers.ts";
import { ExploredPanes, MarkingExplorer, useMarking } from "../graph/ExploredPanes.tsx";
import { PacketHeader } from "../PacketHeader.tsx";
import type { ViewerProps } from "../PacketViewer.tsx";
import { DiagramPicture } from "./DiagramPicture.tsx";
import { Invariants } from "./Invariants.tsx";

const WORDS = { graph: "diagram", vertex: "crossing", vertices: "crossings", firstNumber: 0 };
const TABS = ["Invariants", "Treewidth"];

/** The tab stays from one link to the next. */
const useTab = create(() => ({ tab: TABS[0] }));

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
          <li>writhe {`${writhe(diagram)}`.replace("-", "−")}</li>
        </ul>
      </PacketHeader>
      <ExploredPanes title="Link diagram" picture={picture}>
        <Tabs
          className="fill"
          selectedKey={tab}
          onSelectionChange={(key) => useTab.setState({ tab: `${key}` })}
        >
          <div className="lens-bar">
            <TabList aria-label="Lenses" className="lens-tabs">
              {TABS.map((title) => (
                <Tab key={title} id={title} className="lens-tab">
                  {title}
                </Tab>
              ))}
            </TabList>
            <MaximiseButton name="lens" title="lens" />
          </div>
          <TabPanel id="Invariants" className="fill">
            <Invariants diagram={diagram} />
          </TabPanel>
          <TabPanel id="Treewidth" className="fill">
            {signs.length === 0 ? (
              <p className="centred-note">There are no crossings to put in bags.</p>
            ) : (
              <MarkingExplorer subject={{ diagram }} words={WORDS} packetId={id} marking={marking} />
            )}
          </TabPanel>
        </Tabs>
      </ExploredPanes>
    </>
  );
}
