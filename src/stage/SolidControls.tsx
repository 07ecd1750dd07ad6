import type { ReactNode } from "react";
import { useSelection } from "../state/selection.ts";
import { useView, type ColourBy } from "../state/view.ts";

const COLOURINGS: readonly ColourBy[] = ["gluings", "edges", "vertices", "simplices"];

export function ClosenessSlider({ dimension }: { dimension: number }): ReactNode {
  const closeness = useView((view) => view.closeness);
  return (
    <span className="closeness quiet">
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

/** Absent while a lens chooses the colours. */
export function ColourChoice(): ReactNode {
  const colourBy = useView((view) => view.colourBy);
  const isPainted = useSelection((state) => state.paint !== null);
  if (isPainted) return null;
  return (
    <select
      className="colour-choice"
      aria-label="Colour by"
      title="Colour by"
      value={colourBy}
      onChange={({ target }) => useView.setState({ colourBy: target.value as ColourBy })}
    >
      {COLOURINGS.map((colouring) => (
        <option key={colouring} value={colouring}>
          Colour: {colouring}
        </option>
      ))}
    </select>
  );
}
