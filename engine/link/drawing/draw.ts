import { LimitError } from "../../errors.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import {
  crossingOf,
  diagramFromWalks,
  isClassical,
  isOver,
  piecesOf,
  strandAt,
  walksOf,
  type LinkDiagram,
} from "../diagram.ts";
import { relax } from "./relax.ts";
import { planarSketch, virtualSketch } from "./sketch.ts";

/** A point of a drawing, in which y runs upwards. */
export type PlanePoint = readonly [x: number, y: number];

export interface DrawnComponent {
  /** The points of a closed curve, in the direction of the link. Neighbouring points are about one unit apart. */
  readonly points: readonly PlanePoint[];
  /** The strands in order, each with the point where it lies. */
  readonly passages: readonly { readonly strand: number; readonly point: number }[];
}

export interface LinkDrawing {
  readonly components: readonly DrawnComponent[];
  readonly crossings: readonly PlanePoint[];
}

/** Choosing the outer region takes time in the square of the number of crossings. */
const MAX_CROSSINGS = 1000;
const GAP_BETWEEN_PIECES = 2;
const CIRCLE: readonly PlanePoint[] = Array.from({ length: 12 }, (_, at) => [
  2 * Math.cos((Math.PI * at) / 6),
  2 * Math.sin((Math.PI * at) / 6),
]);

/** The pieces of a split diagram stand side by side. In a virtual one, arcs also meet where there is no crossing. */
export function drawLink(diagram: LinkDiagram, progress?: ProgressTracker): LinkDrawing {
  if (diagram.signs.length > MAX_CROSSINGS) throw new LimitError("Diagrams are drawn up to 1,000 crossings.");
  progress?.stage("Drawing the diagram");
  const walks = walksOf(diagram);
  const components: DrawnComponent[] = [];
  const crossings: PlanePoint[] = [];
  let left = 0;
  const setInLine = (points: readonly PlanePoint[]): PlanePoint[] => {
    const [[west, east], [south, north]] = [0, 1].map((axis) => extent(points, axis));
    const shift = left - west;
    left += east - west + GAP_BETWEEN_PIECES;
    return points.map(([x, y]) => [x + shift, y - (south + north) / 2]);
  };
  for (const piece of piecesOf(diagram)) {
    const numbers = new Map(piece.map((crossing, number) => [crossing, number]));
    const local = (strand: number): number => strandAt(numbers.get(crossingOf(strand))!, isOver(strand));
    const own = walks.filter((walk) => walk.length > 0 && numbers.has(crossingOf(walk[0])));
    const part = diagramFromWalks(
      piece.map((crossing) => diagram.signs[crossing]),
      own.map((walk) => walk.map(local)),
    );
    const classical = isClassical(part);
    const sketch = classical ? planarSketch(part, progress) : virtualSketch(part);
    if (classical) relax(part, sketch, progress);
    const points = setInLine(lyingFlat(sketch.x.map((x, point) => [x, sketch.y[point]])));
    piece.forEach((crossing, number) => (crossings[crossing] = points[number]));
    for (const walk of own) {
      const along: PlanePoint[] = [];
      const passages = walk.map((strand) => {
        const path = sketch.paths[local(strand)].slice(0, -1);
        return { strand, point: along.push(...path.map((point) => points[point])) - path.length };
      });
      components[walks.indexOf(walk)] = { points: along, passages };
    }
  }
  return {
    components: walks.map((_, at) => components[at] ?? { points: setInLine(CIRCLE), passages: [] }),
    crossings,
  };
}

function extent(points: readonly PlanePoint[], axis: number): [number, number] {
  return points.reduce<[number, number]>(
    ([least, most], point) => [Math.min(least, point[axis]), Math.max(most, point[axis])],
    [Infinity, -Infinity],
  );
}

/** The points, turned so that their longest axis is level. */
function lyingFlat(points: readonly PlanePoint[]): PlanePoint[] {
  const mean = (of: (point: PlanePoint) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [centreX, centreY] = [mean(([x]) => x), mean(([, y]) => y)];
  const skew = mean(([x, y]) => 2 * (x - centreX) * (y - centreY));
  const angle =
    Math.atan2(
      skew,
      mean(([x, y]) => (x - centreX) ** 2 - (y - centreY) ** 2),
    ) / 2;
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  return points.map(([x, y]) => [x * cosine + y * sine, y * cosine - x * sine]);
}
