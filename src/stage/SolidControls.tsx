import type { ReactNode } from "react";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { Choice } from "../components/Choice.tsx";
import { useSelection } from "../state/selection.ts";
import { useView, type ColourBy } from "../state/view.ts";
import { chooseShape, useColouring, useShapeChoice } from "./look.ts";

const COLOURINGS: readonly ColourBy[] = ["plain", "gluings", "edges", "vertices", "simplices"];

const wholeWord = (dimension: number): string => (dimension === 2 ? "Polygon" : "Polyhedron");

export function ClosenessSlider({ dimension }: { dimension: number }): ReactNode {
  const { closeness, wantsExhibit } = useShapeChoice();
  const exhibit = useSelection((state) => state.paint?.exhibit?.title);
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
            aria-label="Apart to whole"
            min={0}
            max={1}
            step={0.01}
            value={closeness}
            onChange={({ target }) => chooseShape({ closeness: target.valueAsNumber })}
          />
          <span className="closeness-end">{(wantsExhibit && exhibit) || wholeWord(dimension)}</span>
        </>
      )}
    </span>
  );
}

/** Chooses what the colours stand for, or, where a lens has a shape of its own, which shape is shown. */
export function LookChoice({
  triangulation: { dimension, size },
}: {
  triangulation: Triangulation;
}): ReactNode {
  const colourBy = useColouring(size);
  const { wantsExhibit } = useShapeChoice();
  const isPainted = useSelection((state) => state.paint !== null);
  const exhibit = useSelection((state) => state.paint?.exhibit?.title);
  if (exhibit) {
    const whole = wholeWord(dimension);
    return (
      <Choice
        className="colour-choice"
        label="Shape"
        value={wantsExhibit ? exhibit : whole}
        options={[exhibit, whole].map((title) => [title, `Shape: ${title.toLowerCase()}`])}
        onChange={(title) => chooseShape({ wantsExhibit: title === exhibit })}
      />
    );
  }
  if (isPainted) return null;
  return (
    <Choice
      className="colour-choice"
      label="Colour by"
      value={colourBy}
      options={COLOURINGS.map((colouring) => [colouring, `Colour: ${colouring}`])}
      onChange={(chosen) => useView.setState({ colourBy: chosen, isColourChosen: true })}
    />
  );
}
