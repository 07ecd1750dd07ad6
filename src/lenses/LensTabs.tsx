import "./lenses.css";
import type { ReactNode } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { Boundary } from "../components/Boundary.tsx";
import { MaximiseButton } from "../components/Pane.tsx";
import { useView } from "../state/view.ts";
import { lenses, type LensProps } from "./lenses.ts";

export function LensTabs(props: LensProps): ReactNode {
  const chosen = useView((view) => view.lens);
  const { title, whyNot, Panel } = lenses.find((lens) => lens.title === chosen) ?? lenses[0];
  const reason = whyNot?.(props.triangulation);
  return (
    <Tabs
      className="fill"
      selectedKey={title}
      onSelectionChange={(lens) => useView.setState({ lens: `${lens}` })}
    >
      <div className="lens-bar">
        <TabList aria-label="Lenses" className="lens-tabs">
          {lenses.map((lens) => (
            <Tab key={lens.title} id={lens.title} className="lens-tab">
              {lens.title}
            </Tab>
          ))}
        </TabList>
        <MaximiseButton name="lens" title="lens" />
      </div>
      <TabPanel key={title} id={title} className="fill">
        <Boundary key={props.packetId}>
          {reason ? <p className="centred-note">{reason}</p> : <Panel {...props} />}
        </Boundary>
      </TabPanel>
    </Tabs>
  );
}
