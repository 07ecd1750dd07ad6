import type { ReactNode } from "react";
import { Choice } from "../components/Choice.tsx";
import { useSelection } from "../state/selection.ts";
import { useView, type ColourBy } from "../state/view.ts";

const COLOURINGS: readonly ColourBy[] = ["gluings", "edges", "vertices", "simplices"];

export function ClosenessSlider({ dimension }: { dimension: number }): ReactNode {
  const closeness = useView((view) => view.closeness);
  return (
    <span className="closeness row quiet">
      {dimension > 3 ? (
        <span
          className="truncated"
          title="From dimension 4, a simplex is drawn as a projection, with a handle for each facet."
        >
          Projected
        </span>
      ) : (
        <>
          <span className="closeness-end">Apart</span>
          <input
            type="range"
            aria-label="Apart to unfolded"
            min={0}
            max={1}
            step={0.01}
            value={closeness}
            onChange={({ target }) => useView.setState({ closeness: target.valueAsNumber })}
          />
          <span className="closeness-end">Unfolded</span>
        </>
      )}
    </span>
  );
}

/** Chooses what the stage's colours stand for. It is absent while a lens paints the stage. */
export function ColourChoice(): ReactNode {
  const colourBy = useView((view) => view.colourBy);
  const isPainted = useSelection((state) => state.paint !== null);
  if (isPainted) return null;
  return (
    <Choice
      className="colour-choice"
      label="Colour by"
      value={colourBy}
      options={COLOURINGS.map((colouring) => [colouring, `Colour: ${colouring}`])}
      onChange={(chosen) => useView.setState({ colourBy: chosen })}
    />
  );
}
