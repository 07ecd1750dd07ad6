/** A drawing as smooth SVG paths, broken where they pass under. */
import { isOver } from "../../../engine/link/diagram.ts";
import type { DrawnComponent, PlanePoint } from "../../../engine/link/drawing/draw.ts";

/** Pixels to a unit of the drawing, at which the explorer's vertices have a good size. */
export const SCALE = 19;
const GAP = 11;
const ARROW = 11;
const SAMPLES_PER_SEGMENT = 8;

/** With y downwards. */
export function onScreen([x, y]: PlanePoint): [number, number] {
  return [SCALE * x, -SCALE * y];
}

/** A Catmull–Rom curve through the points, so that both strands meet exactly at a crossing. */
function smoothed({ points }: DrawnComponent): [number, number][] {
  const at = (index: number): [number, number] => onScreen(points.at(index % points.length)!);
  return points.flatMap((_, index) => {
    const [before, start, end, after] = [-1, 0, 1, 2].map((step) => at(index + step));
    return Array.from({ length: SAMPLES_PER_SEGMENT }, (_, sample): [number, number] => {
      const t = sample / SAMPLES_PER_SEGMENT;
      const along = (axis: number): number =>
        start[axis] +
        (t * (end[axis] - before[axis])) / 2 +
        t * t * (before[axis] - 2.5 * start[axis] + 2 * end[axis] - after[axis] / 2) +
        t * t * t * (1.5 * (start[axis] - end[axis]) + (after[axis] - before[axis]) / 2);
      return [along(0), along(1)];
    });
  });
}

const spell = ([x, y]: readonly number[]): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export function strandPaths(component: DrawnComponent): { line: string; arrow: string } {
  const samples = smoothed(component);
  const { length } = samples;
  const hidden = new Set<number>();
  for (const { strand, point } of component.passages) {
    if (isOver(strand)) continue;
    const middle = point * SAMPLES_PER_SEGMENT;
    for (const direction of [1, -1]) {
      // A gap never reaches further than the next point or two, however crowded the crossings are.
      for (let step = 0; step < 1.5 * SAMPLES_PER_SEGMENT; step++) {
        const index = (middle + direction * step + length) % length;
        if (Math.hypot(samples[index][0] - samples[middle][0], samples[index][1] - samples[middle][1]) > GAP)
          break;
        hidden.add(index);
      }
    }
  }
  const line = [...samples, samples[0]]
    .map((sample, index) =>
      hidden.has(index % length) ? "" : `${index === 0 || hidden.has(index - 1) ? "M" : "L"}${spell(sample)}`,
    )
    .join("");
  return { line, arrow: arrowAt(samples, middleOfLongestArc(component)) };
}

function middleOfLongestArc({ points, passages }: DrawnComponent): number {
  const arcs = passages.map(({ point }, at) => [point, passages[at + 1]?.point ?? points.length]);
  const [start, end] = arcs.reduce(
    (longest, arc) => (arc[1] - arc[0] > longest[1] - longest[0] ? arc : longest),
    [0, 0],
  );
  return ((start + end) * SAMPLES_PER_SEGMENT) / 2;
}

function arrowAt(samples: readonly (readonly number[])[], index: number): string {
  const [[x, y], [aheadX, aheadY]] = [samples[index], samples[(index + 1) % samples.length]];
  const heading = Math.atan2(aheadY - y, aheadX - x);
  const corner = (turn: number): string =>
    spell([x + ARROW * Math.cos(heading + turn), y + ARROW * Math.sin(heading + turn)]);
  return `M${corner(0)}L${corner(2.3)}L${corner(-2.3)}z`;
}
