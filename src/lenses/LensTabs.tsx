import { createContext, memo, use, type ReactNode } from "react";
import { Boundary } from "../components/Boundary.tsx";
import { Button } from "../components/Button.tsx";
import { useView } from "../state/view.ts";
import { lensCalled, lenses, type Lens } from "./lenses.ts";
import type { LensProps } from "./lens-props.ts";
import { SideTabs } from "./SideTabs.tsx";

/** The subject passes the tabs by, as they are slow to draw again at each gluing. Of its size, they ask only whether it is empty. */
const Subject = createContext<LensProps | null>(null);

export function LensTabs(props: LensProps): ReactNode {
  const { dimension, size } = props.triangulation;
  return (
    <Subject value={props}>
      <Frame dimension={dimension} size={Math.min(size, 1)} />
    </Subject>
  );
}

const Frame = memo(function Frame(shape: { dimension: number; size: number }): ReactNode {
  const chosen = lensCalled(useView((view) => view.lens));
  return (
    <SideTabs
      tabs={lenses.map((lens) => ({ ...lens, idle: Boolean(lens.whyNot?.(shape)) }))}
      chosen={chosen.title}
      onChoose={(lens) => useView.setState({ lens })}
    >
      <LensPanel {...chosen} />
    </SideTabs>
  );
});

function LensPanel({ title, whyNot, Panel }: Lens): ReactNode {
  const props = use(Subject)!;
  const reason = whyNot?.(props.triangulation);
  return (
    <Boundary key={props.packetId}>
      {!reason && title !== "Geometry" && props.triangulation.isFilled && (
        <p className="lens-warning" role="note">
          This lens ignores the Dehn filling, and describes the unfilled manifold.{" "}
          <Button className="link" onClick={() => useView.setState({ lens: "Geometry" })}>
            See the filled one
          </Button>
        </p>
      )}
      {reason ? <p className="centred-note">{reason}</p> : <Panel {...props} />}
    </Boundary>
  );
}
