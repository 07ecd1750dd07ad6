/**
 * Lets a sketch settle like a springy wire whose strands keep their distance. No point moves by more than a third of its
 * gap to any segment, and nor does that segment, so no crossing is ever made or lost (Bertault 2000, "A force-directed
 * algorithm that preserves edge-crossing properties"). The work is bounded, so a large diagram is left less settled.
 */
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { endsAround, walksOf, type LinkDiagram } from "../diagram.ts";
import type { Sketch } from "./sketch.ts";

/** These lengths are in units of a typical segment. They and the forces below affect only the look of a drawing. */
const REACH = 2.4;
const MAX_STEP = 0.25;
const LONGEST_SEGMENT = 1.7;
const TENSION = 0.011;
const STIFFNESS = 0.1;
const SQUARENESS = 0.12;
const REPULSION = 0.01;
const MOMENTUM = 0.9;
const STAGES = 6;
const MOST_STEPS_IN_STAGE = 150;
/** The most work to spend on a drawing, counted as points times steps. */
const MOST_WORK = 2_000_000;

export function relax(diagram: LinkDiagram, sketch: Sketch, progress?: ProgressTracker): void {
  rescale(sketch);
  const steps = Math.min(MOST_STEPS_IN_STAGE, Math.ceil(MOST_WORK / STAGES / sketch.x.length));
  for (let stage = 0; stage < STAGES; stage++) {
    splitLongSegments(sketch);
    const wire = new Wire(diagram, sketch);
    for (let step = 0; step < steps; step++) {
      progress?.advance(stage * steps + step, STAGES * steps);
      wire.step();
    }
  }
}

function rescale({ x, y, paths }: Sketch): void {
  const lengths = paths.flatMap((path) =>
    path.slice(1).map((point, at) => Math.hypot(x[point] - x[path[at]], y[point] - y[path[at]])),
  );
  const mean = lengths.reduce((sum, length) => sum + length) / lengths.length;
  for (const axis of [x, y]) axis.forEach((value, point) => (axis[point] = value / mean));
}

function splitLongSegments({ x, y, paths }: Sketch): void {
  paths.forEach((path, arc) => {
    paths[arc] = path.flatMap((point, at) => {
      if (at === 0) return [point];
      const [dx, dy] = [x[point] - x[path[at - 1]], y[point] - y[path[at - 1]]];
      const pieces = Math.ceil(Math.hypot(dx, dy) / LONGEST_SEGMENT);
      const added = Array.from({ length: pieces - 1 }, (_, piece) => {
        y.push(y[path[at - 1]] + (dy * (piece + 1)) / pieces);
        return x.push(x[path[at - 1]] + (dx * (piece + 1)) / pieces) - 1;
      });
      return [...added, point];
    });
  });
}

class Wire {
  readonly #x: number[];
  readonly #y: number[];
  /** The points of each component in order. */
  readonly #loops: number[][];
  /** For each crossing, the points next to it, anticlockwise. */
  readonly #arms: number[][];
  readonly #speedX: Float64Array;
  readonly #speedY: Float64Array;
  readonly #limits: Float64Array;

  constructor(diagram: LinkDiagram, { x, y, paths }: Sketch) {
    [this.#x, this.#y] = [x, y];
    this.#loops = walksOf(diagram).map((walk) => walk.flatMap((arc) => paths[arc].slice(1)));
    this.#arms = endsAround(diagram).map((ends) =>
      ends.map((end) => paths[end >> 1].at(end % 2 === 0 ? 1 : -2)!),
    );
    [this.#speedX, this.#speedY, this.#limits] = [0, 1, 2].map(() => new Float64Array(x.length));
  }

  step(): void {
    this.#limits.fill(MAX_STEP);
    for (const loop of this.#loops) {
      straighten(loop, this.#x, this.#speedX);
      straighten(loop, this.#y, this.#speedY);
    }
    for (const arms of this.#arms) this.#square(arms);
    this.#repelAll();
    for (let point = 0; point < this.#x.length; point++) {
      const speed = Math.sqrt(this.#speedX[point] ** 2 + this.#speedY[point] ** 2);
      const share = speed > this.#limits[point] ? this.#limits[point] / speed : 1;
      this.#x[point] += share * this.#speedX[point];
      this.#y[point] += share * this.#speedY[point];
      this.#speedX[point] *= share * MOMENTUM;
      this.#speedY[point] *= share * MOMENTUM;
    }
  }

  /** Turns the two strands of a crossing towards a right angle. */
  #square([south, east, north, west]: readonly number[]): void {
    const [x, y] = [this.#x, this.#y];
    const errorX = SQUARENESS * (x[east] - x[west] - (y[north] - y[south])) * 0.25;
    const errorY = SQUARENESS * (y[east] - y[west] + (x[north] - x[south])) * 0.25;
    this.#push(east, -errorX, -errorY);
    this.#push(west, errorX, errorY);
    this.#push(north, -errorY, errorX);
    this.#push(south, errorY, -errorX);
  }

  #repelAll(): void {
    const [x, y] = [this.#x, this.#y];
    const cells = new Map<number, number[]>();
    const cellOf = (value: number): number => Math.floor(value / REACH);
    for (let point = 0; point < x.length; point++) {
      const key = 4096 * cellOf(x[point]) + cellOf(y[point]);
      if (!cells.get(key)?.push(point)) cells.set(key, [point]);
    }
    for (const loop of this.#loops) {
      for (let at = 0, start = loop[loop.length - 1]; at < loop.length; start = loop[at++]) {
        const end = loop[at];
        const [top, right] = [cellOf(Math.max(y[start], y[end])) + 1, cellOf(Math.max(x[start], x[end])) + 1];
        for (let column = cellOf(Math.min(x[start], x[end])) - 1; column <= right; column++)
          for (let row = cellOf(Math.min(y[start], y[end])) - 1; row <= top; row++)
            for (const point of cells.get(4096 * column + row) ?? NO_POINTS) this.#repel(point, start, end);
      }
    }
  }

  #repel(point: number, start: number, end: number): void {
    if (point === start || point === end) return;
    const x = this.#x;
    const y = this.#y;
    const alongX = x[end] - x[start];
    const alongY = y[end] - y[start];
    const projection =
      ((x[point] - x[start]) * alongX + (y[point] - y[start]) * alongY) / (alongX * alongX + alongY * alongY);
    const share = Math.max(0, Math.min(1, projection));
    const awayX = x[point] - x[start] - share * alongX;
    const awayY = y[point] - y[start] - share * alongY;
    const gap = Math.sqrt(awayX * awayX + awayY * awayY);
    if (!(gap > 0 && gap < REACH)) return;
    // It grows without bound as the gap closes, so that a point is never jammed against a segment.
    const force = (REPULSION * (REACH - gap)) / (gap * Math.min(1, gap));
    this.#push(point, force * awayX, force * awayY);
    this.#push(start, (share - 1) * force * awayX, (share - 1) * force * awayY);
    this.#push(end, -share * force * awayX, -share * force * awayY);
    const limits = this.#limits;
    limits[point] = Math.min(limits[point], gap / 3);
    limits[start] = Math.min(limits[start], gap / 3);
    limits[end] = Math.min(limits[end], gap / 3);
  }

  #push(point: number, forceX: number, forceY: number): void {
    this.#speedX[point] += forceX;
    this.#speedY[point] += forceY;
  }
}

const NO_POINTS: readonly number[] = [];

/** Applies tension and stiffness along one component, in one coordinate. */
function straighten(loop: readonly number[], positions: readonly number[], speeds: Float64Array): void {
  for (let at = 0; at < loop.length; at++) {
    const before = loop[(at + loop.length - 1) % loop.length];
    const after = loop[(at + 1) % loop.length];
    const bend = positions[before] + positions[after] - 2 * positions[loop[at]];
    speeds[loop[at]] += (TENSION + 2 * STIFFNESS) * bend;
    speeds[before] -= STIFFNESS * bend;
    speeds[after] -= STIFFNESS * bend;
  }
}
