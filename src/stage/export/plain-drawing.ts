import type { PlainBatch, PlainDrawing } from "../../../workers/shared/solid-picture.ts";
import type { Batch, Drawing } from "../solid/drawing.ts";

/** Copies are made, since a worker would be sent all the spare room behind each list. */
export function plainDrawing({ solid, glass, lines, rods, cones, balls }: Drawing): PlainDrawing {
  const plain = ({ numbers, colours }: Batch): PlainBatch => ({
    numbers: numbers.values.slice(),
    colours: colours.values.slice(),
  });
  return {
    solid: plain(solid),
    glass: plain(glass),
    lines: plain(lines),
    rods: plain(rods),
    cones: plain(cones),
    balls: plain(balls),
  };
}
