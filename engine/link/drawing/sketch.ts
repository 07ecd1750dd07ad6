/**
 * Makes a first drawing of a connected diagram, which is correct but not handsome. Each arc gets a few points, and each
 * region a centre, which triangulates the plane. With the outer region's points held on a circle, putting every other
 * point at a weighted mean of its neighbours gives a drawing with no false crossings (Tutte 1963, "How to draw a graph";
 * Floater 1997, "Parametrization and smooth approximation of surface triangulations"). The means of n points take n√n
 * steps to find. A diagram is refused if it is nested so deeply that a triangle is still flipped after them.
 */
import { LimitError } from "../../errors.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { crossingOf, endsAround, regionsOf, type LinkDiagram } from "../diagram.ts";

/** The points of a drawing, of which the first are the crossings. */
export interface Sketch {
  readonly x: number[];
  readonly y: number[];
  /** For each arc, its points from one crossing to the next. */
  readonly paths: number[][];
}

const ROUNDS = 30;
/** Up to this many crossings, a diagram can afford five points inside each arc instead of three. */
const MOST_FINELY_DRAWN = 24;
/** In the unit disc, rounding could have given a smaller area than this its sign. */
const LEAST_AREA = 1e-14;
/** Moving a point this far past its mean makes the sweeps converge many times sooner. */
const OVERSHOOT = 1.6;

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

/** The region that the others are fewest arcs away from. With that outside, the drawing is least deeply nested. */
function mostCentral(regions: readonly number[][]): number {
  const regionOf: number[] = [];
  regions.forEach((ends, region) => ends.forEach((end) => (regionOf[end] = region)));
  const totals = regions.map((_, start) => {
    const depths = new Map([[start, 0]]);
    let total = 0;
    for (const [region, depth] of depths) {
      total += depth;
      for (const end of regions[region])
        if (!depths.has(regionOf[end ^ 1])) depths.set(regionOf[end ^ 1], depth + 1);
    }
    return total;
  });
  return totals.indexOf(Math.min(...totals));
}

export function planarSketch(diagram: LinkDiagram, progress?: ProgressTracker): Sketch {
  const sketch = emptySketch(diagram, diagram.signs.length <= MOST_FINELY_DRAWN ? 5 : 3);
  const { x, y, paths } = sketch;
  const count = x.length;
  const regions = regionsOf(diagram);
  const rings = regions.map((region) => region.flatMap((end) => pointsFrom(sketch, end)));
  const outer = rings[mostCentral(regions)];
  const neighbours = x.map(() => new Set<number>());
  const join = (first: number, second: number): void => {
    neighbours[first].add(second);
    neighbours[second].add(first);
  };
  for (const path of paths) path.slice(1).forEach((point, at) => join(path[at], point));
  const inner = rings.filter((ring) => ring !== outer);
  for (const ring of inner) {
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
  const triangles = [
    ...inner.flatMap((ring, region) => ring.map((point, at) => [count + region, ring.at(at - 1)!, point])),
    ...endsAround(diagram).flatMap((ends, crossing) =>
      ends.map((end, at) => [crossing, pointsFrom(sketch, ends.at(at - 1)!)[0], pointsFrom(sketch, end)[0]]),
    ),
  ];
  const best = balance(
    sketch,
    neighbours.map((set) => [...set]),
    triangles,
    progress,
  );
  if (!best) throw new LimitError("The diagram is nested too deeply to be drawn.");
  return { x: best.x.slice(0, count), y: best.y.slice(0, count), paths };
}

/**
 * Long edges pull harder in each round, which opens out the places where plain means crowd the points together.
 * The means are only approximate, so this returns the round whose smallest triangle is largest, if that is not flipped.
 */
function balance(
  { x, y }: Sketch,
  neighbours: readonly number[][],
  triangles: readonly number[][],
  progress?: ProgressTracker,
): Pick<Sketch, "x" | "y"> | null {
  const area = ([a, b, c]: readonly number[]): number =>
    (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  const typical = 2 / Math.sqrt(x.length);
  const weights = neighbours.map((list) => list.map(() => 1));
  let [best, largest] = [null as Pick<Sketch, "x" | "y"> | null, LEAST_AREA];
  for (let round = 0; round < ROUNDS; round++) {
    for (let sweep = 0; sweep < 5 * Math.sqrt(x.length); sweep++) {
      progress?.poll();
      for (let point = 0; point < x.length; point++) moveToMean(point, neighbours[point], weights[point]);
    }
    const smallest = triangles.reduce((least, triangle) => Math.min(least, area(triangle)), Infinity);
    if (smallest > largest) [best, largest] = [{ x: [...x], y: [...y] }, smallest];
    neighbours.forEach((list, point) =>
      list.forEach((other, at) => {
        const stretch = Math.hypot(x[other] - x[point], y[other] - y[point]) / typical;
        weights[point][at] = weights[point][at] * Math.sqrt(Math.max(0.25, stretch));
      }),
    );
  }
  return best;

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
    x[point] += OVERSHOOT * (sumX / total - x[point]);
    y[point] += OVERSHOOT * (sumY / total - y[point]);
  }
}

/**
 * Sketches a virtual diagram: the crossings stand on a circle, each turned the right way, and arcs meet where they must.
 */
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
