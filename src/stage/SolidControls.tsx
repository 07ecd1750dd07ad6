import type { ReactNode } from "react";
import { useView, type ColourBy } from "../state/view.ts";

const COLOURINGS: readonly ColourBy[] = ["gluings", "edges", "vertices", "simplices"];

export function SolidControls({ dimension }: { dimension: number }): ReactNode {
  const closeness = useView((view) => view.closeness);
  const colourBy = useView((view) => view.colourBy);
  return (
    <>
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
      <select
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
    </>
  );
}
