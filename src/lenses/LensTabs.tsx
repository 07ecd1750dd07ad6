import type { ReactNode } from "react";
import { Boundary } from "../components/Boundary.tsx";
import { useView } from "../state/view.ts";
import { lenses, type LensProps } from "./lenses.ts";
import { SideTabs } from "./SideTabs.tsx";

export function LensTabs(props: LensProps): ReactNode {
  const chosen = useView((view) => view.lens);
  const { title, whyNot, Panel } = lenses.find((lens) => lens.title === chosen) ?? lenses[0];
  const reason = whyNot?.(props.triangulation);
  return (
    <SideTabs
      tabs={lenses.map((lens) => ({ ...lens, idle: Boolean(lens.whyNot?.(props.triangulation)) }))}
      chosen={title}
      onChoose={(lens) => useView.setState({ lens })}
    >
      <Boundary key={props.packetId}>
        {reason ? <p className="centred-note">{reason}</p> : <Panel {...props} />}
      </Boundary>
    </SideTabs>
  );
}
