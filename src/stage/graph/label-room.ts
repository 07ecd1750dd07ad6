/** The room that the labels of a flat picture have taken, so that none is put over another. */
import type { Spot } from "../../../workers/shared/geometry.ts";

interface Taken {
  readonly spot: Spot;
  readonly size: Spot;
}

/** The side of a cell of the grid in which labels are filed. No label may be larger. */
const CELL = 64;

export class LabelRoom {
  readonly #cells = new Map<string, Taken[]>();

  /** Takes the first of the spots where a label of this width and height is clear of the others, if there is one. */
  take(spots: Iterable<Spot>, size: Spot): Spot | null {
    for (const spot of spots) {
      if (!this.#isClear(spot, size)) continue;
      this.fill(spot, size);
      return spot;
    }
    return null;
  }

  fill(spot: Spot, size: Spot): void {
    const cell = cellOf(spot, 0, 0);
    if (!this.#cells.get(cell)?.push({ spot, size })) this.#cells.set(cell, [{ spot, size }]);
  }

  #isClear(spot: Spot, size: Spot): boolean {
    const covers = (other: Taken): boolean =>
      [0, 1].every((axis) => 2 * Math.abs(spot[axis] - other.spot[axis]) < size[axis] + other.size[axis]);
    for (let near = 0; near < 9; near++)
      if (this.#cells.get(cellOf(spot, (near % 3) - 1, Math.floor(near / 3) - 1))?.some(covers)) return false;
    return true;
  }
}

function cellOf([x, y]: Spot, across: number, down: number): string {
  return `${Math.floor(x / CELL) + across} ${Math.floor(y / CELL) + down}`;
}

/** A spot, and then others round it at greater and greater distances. */
export function* spotsRound([x, y]: Spot, step: number, rings: number): Generator<Spot> {
  yield [x, y];
  for (let ring = 1; ring <= rings; ring++)
    for (let angle = 0; angle < 6; angle += Math.PI / 4)
      yield [x + ring * step * Math.sin(angle), y + ring * step * Math.cos(angle)];
}
