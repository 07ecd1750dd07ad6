/**
 * A first drawing of a connected diagram, which is correct but not handsome. Each arc gets a few points, and each
 * region a centre, which triangulates the plane. With the outer region's points held on a circle, putting every other
 * point at a weighted mean of its neighbours gives a drawing with no false crossings (Tutte, 1963; Floater, 1997).
 */
import { crossingOf, endsAround, regionsOf, type LinkDiagram } from "../diagram.ts";

/** Points 0, 1, … begin with the crossings. */
export interface Sketch {
  readonly x: number[];
  readonly y: number[];
  /** By arc: its points, from one crossing to the next. */
  readonly paths: number[][];
}

const REWEIGHTINGS = 12;

function emptySketch({ signs, next }: LinkDiagram, innerPoints: number): Sketch {
  const count = signs.length + innerPoints * next.length;
  const paths = next.map((following, arc) => [
    crossingOf(arc),
    ...Array.from({ length: innerPoints }, (_, at) => signs.length + innerPoints * arc + at),
    crossingOf(following),
  ]);
  return { x: Array.from({ length: count }, () => 0), y: Array.from({ length: count }, () => 0), paths };
}

/** The inner points of an arc, going away from one of its ends. */
function pointsFrom({ paths }: Sketch, end: number): number[] {
  const points = paths[end >> 1].slice(1, -1);
  return end % 2 === 0 ? points : points.reverse();
}

export function planarSketch(diagram: LinkDiagram): Sketch {
  const sketch = emptySketch(diagram, diagram.signs.length <= 60 ? 5 : 3);
  const { x, y, paths } = sketch;
  const count = x.length;
  const rings = regionsOf(diagram).map((region) => region.flatMap((end) => pointsFrom(sketch, end)));
  const outer = rings.reduce((longest, ring) => (ring.length > longest.length ? ring : longest));
  const neighbours = x.map(() => new Set<number>());
  const join = (first: number, second: number): void => {
    neighbours[first].add(second);
    neighbours[second].add(first);
  };
  for (const path of paths) path.slice(1).forEach((point, at) => join(path[at], point));
  for (const ring of rings.filter((other) => other !== outer)) {
    const centre = neighbours.push(new Set()) - 1;
    x[centre] = y[centre] = 0;
    ring.forEach((point, at) => [centre, ring.at(at - 1)!].forEach((other) => join(point, other)));
  }
  // The outer region is on the left, so its ring runs clockwise.
  outer.forEach((point, at) => {
    x[point] = Math.sin((2 * Math.PI * at) / outer.length);
    y[point] = Math.cos((2 * Math.PI * at) / outer.length);
    neighbours[point].clear();
  });
  balance(
    sketch,
    neighbours.map((set) => [...set]),
  );
  x.length = y.length = count;
  return sketch;
}

/** Long edges pull harder in each round, which opens out the places where plain means crowd the points together. */
function balance({ x, y }: Sketch, neighbours: readonly number[][]): void {
  let weights = neighbours.map((list) => list.map(() => 1));
  for (let round = 0; round <= REWEIGHTINGS; round++) {
    const sweeps = Math.ceil(Math.sqrt(x.length)) * (round === REWEIGHTINGS ? 20 : 3);
    for (let sweep = 0; sweep < sweeps; sweep++)
      neighbours.forEach((list, point) => moveToMean(point, list, weights[point]));
    weights = neighbours.map((list, point) =>
      list.map(
        (other, at) =>
          Math.sqrt(weights[point][at] * Math.hypot(x[other] - x[point], y[other] - y[point])) + 1e-9,
      ),
    );
  }

  function moveToMean(point: number, list: readonly number[], pulls: readonly number[]): void {
    if (list.length === 0) return;
    let total = 0;
    let sumX = 0;
    let sumY = 0;
    for (let at = 0; at < list.length; at++) {
      total += pulls[at];
      sumX += pulls[at] * x[list[at]];
      sumY += pulls[at] * y[list[at]];
    }
    // Overshooting makes it converge many times sooner.
    x[point] += 1.6 * (sumX / total - x[point]);
    y[point] += 1.6 * (sumY / total - y[point]);
  }
}

/** For a virtual diagram: the crossings stand on a circle, each turned the right way, and arcs meet where they must. */
export function virtualSketch(diagram: LinkDiagram): Sketch {
  const sketch = emptySketch(diagram, 3);
  const { x, y, paths } = sketch;
  const { length } = diagram.signs;
  const radius = 2 + length;
  endsAround(diagram).forEach((ends, crossing) => {
    const bearing = (2 * Math.PI * crossing) / length;
    [x[crossing], y[crossing]] = [radius * Math.cos(bearing), radius * Math.sin(bearing)];
    ends.forEach((end, at) => {
      const [near] = pointsFrom(sketch, end);
      const angle = bearing + (Math.PI * (2 * at + 1)) / 4;
      [x[near], y[near]] = [x[crossing] + 1.5 * Math.cos(angle), y[crossing] + 1.5 * Math.sin(angle)];
    });
  });
  for (const [start, first, middle, last, stop] of paths)
    for (const axis of [x, y])
      axis[middle] = 1.25 * (axis[first] + axis[last]) - 0.75 * (axis[start] + axis[stop]);
  return sketch;
}
