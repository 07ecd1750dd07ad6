/** What lies between two tori of two triangles, and tori drawn as squares with curves on them. */
import { abs } from "../../manifold/arithmetic.ts";
import type { Matrix } from "../../manifold/matrix.ts";
import { add, between, distance, scaled, type Point } from "../../maths/point.ts";
import type { Explorer } from "../../recognition/explorer.ts";
import type { Part } from "../../recognition/recognised.ts";
import { inLine, Maquette, over, PULL, UP } from "./maquette.ts";
import { slab } from "./slab.ts";
import { stack } from "./stack.ts";
import { looseTetrahedra, returningPath, tower, towerHeight } from "./towers.ts";

/** A square whose opposite sides are glued, with the torus's curves o and f along its sides. */
export interface Square {
  readonly corner: Point;
  readonly alongBase: Point;
  readonly alongFibre: Point;
}

/** A curve that would cross a square more often than this is drawn with its true slope, but fewer lines. */
const MOST_LINES = 16n;

export function markSquare(
  maquette: Maquette,
  group: number,
  { corner, alongBase, alongFibre }: Square,
): void {
  const across = add(corner, alongBase);
  const outline = [corner, across, add(across, alongFibre), add(corner, alongFibre)];
  maquette.mark("torus", group, outline);
  maquette.mark("torus edge", group, [...outline, corner]);
}

/** Marks the curve that goes `fibres` times along f and `bases` times along o, with copies up to about `lines` lines. */
export function markCurve(
  maquette: Maquette,
  group: number,
  { corner, alongBase, alongFibre }: Square,
  [fibres, bases]: readonly bigint[],
  { number, lines }: { number: number; lines: number },
): void {
  const total = abs(fibres) + abs(bases);
  const shrunk = (count: bigint): number =>
    total > MOST_LINES ? Number((1000n * MOST_LINES * count) / total) / 1000 : Number(count);
  const copies = Math.max(1, Math.round(lines / Number(total)));
  const paths = linesInSquare(copies * shrunk(bases), copies * shrunk(fibres))
    .map((ends) => ends.map(([x, y]) => add(add(corner, alongBase, x), alongFibre, y)))
    .sort((one, other) => distance(other[0], other[1]) - distance(one[0], one[1]));
  paths.forEach((path, at) =>
    maquette.mark(at === 0 ? "torus curve" : "parallel curve", group, path, { number }),
  );
}

/** The parts in the unit square of the lines on which `up × x − across × y` is half an odd number. */
function linesInSquare(across: number, up: number): [number, number][][] {
  const lines: [number, number][][] = [];
  const reach = Math.ceil(Math.abs(across) + Math.abs(up));
  for (let level = 0.5 - reach; level < reach; level++) {
    const start = [up, -across].map((value) => (level * value) / (across ** 2 + up ** 2));
    let [from, to] = [-Infinity, Infinity];
    [across, up].forEach((speed, axis) => {
      const times = [-start[axis] / speed, (1 - start[axis]) / speed];
      [from, to] = [Math.max(from, Math.min(...times)), Math.min(to, Math.max(...times))];
    });
    if (from < to) lines.push([from, to].map((time) => [start[0] + time * across, start[1] + time * up]));
  }
  return lines;
}

/** Thin I-bundles and layers, each over the one before. Layers lie on the slab that they follow. */
export function pile(explorer: Explorer, parts: readonly Part[], groupOf: (part: Part) => number): Maquette {
  const storeys: Maquette[] = [];
  let under: Maquette | null = null;
  for (const part of parts) {
    const [{ tetrahedra, torus }, group] = [part, groupOf(part)];
    const entrance = explorer.across(torus!.first);
    if (part.kind === "thin-bundle") {
      under = slab(explorer, torus!, group);
      storeys.push(under ?? centred(looseTetrahedra(tetrahedra, group)));
    } else if (under) {
      const starts = under.triangleOf(torus!.first);
      const ends = starts.map((point) => add(point, UP, towerHeight(tetrahedra.length) - 0.25));
      stack(explorer, under, tetrahedra, { entrance, starts, ends }, group);
      under.spread.set(group, scaled(UP, PULL));
    } else storeys.push(tower(explorer, tetrahedra, entrance, group).transform(([x, y, z]) => [x, -y, z]));
  }
  return inLine(storeys, UP, 0.12);
}

/** Moves a maquette so that it stands over the origin. */
export function centred(maquette: Maquette): Maquette {
  const { low, high } = maquette.bounds();
  return maquette.shift(scaled(over(between(low, high, 0.5), 0), -1));
}

/** The side of the squares under and over a torus bundle. */
const FLOOR_SIDE = 2.1;

/**
 * A torus bundle, cut open along a fibre, in the frame of a box. The torus under the pile has two curves, and the one over it has the curves
 * that they are glued to. These two take the groups from `freeGroup` on.
 */
export function torusBundlePicture(middle: Maquette, monodromy: Matrix, freeGroup: number): Maquette {
  const square: Square = {
    corner: [-FLOOR_SIDE / 2, 0, FLOOR_SIDE / 2],
    alongBase: [FLOOR_SIDE, 0, 0],
    alongFibre: [0, 0, -FLOOR_SIDE],
  };
  const [floor, roof] = [[1n, 0n, 0n, 1n], monodromy].map((curves, at) => {
    const maquette = new Maquette();
    markSquare(maquette, freeGroup + at, square);
    for (const number of [0, 1])
      markCurve(maquette, freeGroup + at, square, curves.slice(2 * number, 2 * number + 2), {
        number,
        lines: 1,
      });
    return maquette;
  });
  const [width, , depth] = centred(middle).bounds().high;
  const fit = Math.min(1, (0.48 * FLOOR_SIDE) / Math.max(width, depth));
  middle.transform(([x, y, z]) => [fit * x, y, fit * z]);
  const whole = inLine([floor, middle, roof], UP, 0.5).turn(-0.35);
  const { high } = whole.bounds();
  for (const corner of whole.marks[0].points)
    whole.mark("torus edge", freeGroup, [corner, over(corner, high[1])]);
  whole.mark("pairing", freeGroup, returningPath(0, high[1], high[0] + 0.4));
  return whole;
}
