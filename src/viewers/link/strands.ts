/** A drawing as smooth SVG paths, broken where they pass under. */
import { isOver } from "../../../engine/link/diagram.ts";
import type { DrawnComponent, LinkDrawing, PlanePoint } from "../../../engine/link/drawing/draw.ts";

/** The length of a typical arc on the screen, beside which strands, gaps and the explorer's vertices have a good size. */
const TYPICAL_ARC = 80;
const GAP_PIXELS = 11;
const ARROW_PIXELS = 11;
const SAMPLES_PER_SEGMENT = 8;

/** The drawing at the screen's scale, with y downwards. */
export function onScreen({ components, crossings }: LinkDrawing): LinkDrawing {
  const lengths = components
    .flatMap((component) =>
      arcsOf(component).map(([start, end]) => lengthAlong(component.points, start, end)),
    )
    .sort((first, second) => first - second);
  const scale = TYPICAL_ARC / (lengths[Math.floor(0.4 * lengths.length)] ?? 3);
  const place = ([x, y]: PlanePoint): PlanePoint => [scale * x, -scale * y];
  return {
    crossings: crossings.map(place),
    components: components.map((component) => ({ ...component, points: component.points.map(place) })),
  };
}

/** Gives each arc of a component as the indices of the points where it starts and ends. */
function arcsOf({ points, passages }: DrawnComponent): number[][] {
  return passages.map(({ point }, at) => [point, passages[at + 1]?.point ?? points.length]);
}

function lengthAlong(points: readonly PlanePoint[], start: number, end: number): number {
  return points.slice(start, end).reduce((sum, [x, y], at) => {
    const [nextX, nextY] = points[(start + at + 1) % points.length];
    return sum + Math.hypot(nextX - x, nextY - y);
  }, 0);
}

/** Samples a Catmull–Rom curve, which passes through the points, so that both strands meet exactly at a crossing. */
function smoothed({ points }: DrawnComponent): [number, number][] {
  const at = (index: number): PlanePoint => points.at(index % points.length)!;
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
      for (let step = 0; step < 2 * SAMPLES_PER_SEGMENT; step++) {
        const index = (middle + direction * step + length) % length;
        if (
          Math.hypot(samples[index][0] - samples[middle][0], samples[index][1] - samples[middle][1]) >
          GAP_PIXELS
        )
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

function middleOfLongestArc(component: DrawnComponent): number {
  const [start, end] = arcsOf(component).reduce(
    (longest, arc) => (arc[1] - arc[0] > longest[1] - longest[0] ? arc : longest),
    [0, 0],
  );
  return ((start + end) * SAMPLES_PER_SEGMENT) / 2;
}

function arrowAt(samples: readonly (readonly number[])[], index: number): string {
  const [[x, y], [aheadX, aheadY]] = [samples[index], samples[(index + 1) % samples.length]];
  const heading = Math.atan2(aheadY - y, aheadX - x);
  const corner = (turn: number): string =>
    spell([x + ARROW_PIXELS * Math.cos(heading + turn), y + ARROW_PIXELS * Math.sin(heading + turn)]);
  return `M${corner(0)}L${corner(2.3)}L${corner(-2.3)}z`;
}
