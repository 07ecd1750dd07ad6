/** Reads the batches of a drawing back into polygons and segments. */
import { add, cross, distance, dot, pointAt, withLength, type Point } from "../../engine/maths/point.ts";
import type { PlainBatch } from "../shared/solid-picture.ts";
import { areaVector } from "./pieces.ts";

/** Linear red, green, blue and opacity. */
export type Channels = readonly [number, number, number, number];

export interface ColouredPolygon {
  readonly points: readonly Point[];
  readonly channels: Channels;
}

/** A line, or the axis of a rod, a cone or a ball. A line's radius is 0. */
export interface Axis {
  readonly from: Point;
  readonly to: Point;
  readonly radius: number;
  readonly channels: Channels;
}

/** Points this close, as a share of the size of what they belong to, differ only by single precision's rounding. */
const ROUNDING = 2e-5;

function channelsAt(colours: Float32Array, at: number, opacity = colours[at + 3]): Channels {
  return [colours[at], colours[at + 1], colours[at + 2], opacity];
}

export function areEqual(first: readonly number[], second: readonly number[]): boolean {
  return first.every((value, at) => value === second[at]);
}

export function trianglesIn({ numbers, colours }: PlainBatch): ColouredPolygon[] {
  return Array.from({ length: numbers.length / 9 }, (_, triangle) => ({
    points: [0, 1, 2].map((corner) => pointAt(numbers, 3 * triangle + corner)),
    channels: channelsAt(colours, 12 * triangle),
  }));
}

/** The triangles of a batch, with each fan that is flat and convex made one polygon again. */
export function polygonsIn(batch: PlainBatch): ColouredPolygon[] {
  const fans: ColouredPolygon[][] = [];
  for (const triangle of trianglesIn(batch)) {
    const fan = fans.at(-1);
    if (fan && continuesFan(fan.at(-1)!, triangle)) fan.push(triangle);
    else fans.push([triangle]);
  }
  return fans.flatMap((fan) => {
    if (fan.length === 1) return fan;
    const [hub, first] = fan[0].points;
    const rim = fan.map(({ points }) => points[2]);
    const points = areEqual(first, rim.at(-1)!) ? rim : [hub, first, ...rim];
    // Backwards, the halves of a ribbon's bent quadrilaterals each have a side in common with the next.
    return isFlatAndConvex(points) ? [{ points, channels: fan[0].channels }] : fan.toReversed();
  });
}

function continuesFan(last: ColouredPolygon, next: ColouredPolygon): boolean {
  return (
    areEqual(last.points[0], next.points[0]) &&
    areEqual(last.points[2], next.points[1]) &&
    areEqual(last.channels, next.channels)
  );
}

function isFlatAndConvex(points: readonly Point[]): boolean {
  const normal = withLength(areaVector(points), 1);
  const slack = ROUNDING * Math.max(...points.map((point) => distance(point, points[0])));
  return points.every((from, at) => {
    const inwards = withLength(cross(normal, add(points[(at + 1) % points.length], from, -1)), 1);
    return (
      Math.abs(dot(normal, add(from, points[0], -1))) <= slack &&
      points.every((point) => dot(inwards, add(point, from, -1)) >= -slack)
    );
  });
}

export function linesIn({ numbers, colours }: PlainBatch): Axis[] {
  return distinct(
    Array.from({ length: numbers.length / 6 }, (_, line) => ({
      from: pointAt(numbers, 2 * line),
      to: pointAt(numbers, 2 * line + 1),
      radius: 0,
      channels: channelsAt(colours, 8 * line),
    })),
  );
}

export function instancesIn({ numbers, colours }: PlainBatch): Axis[] {
  return distinct(
    Array.from({ length: numbers.length / 16 }, (_, instance) => {
      const [side, axis, middle] = [0, 4, 12].map((column) =>
        pointAt(numbers.subarray(16 * instance + column), 0),
      );
      return {
        from: add(middle, axis, -0.5),
        to: add(middle, axis, 0.5),
        radius: Math.hypot(...side),
        channels: channelsAt(colours, 3 * instance, 1),
      };
    }),
  );
}

/** Each simplex round an edge or a vertex may have drawn it, and once is enough. */
function distinct(axes: readonly Axis[]): Axis[] {
  const byPlace = new Map<string, Axis>();
  for (const axis of axes) {
    const { from, to, radius } = axis;
    const ends = [from, to].map((end) => [...end, radius].map((value) => Math.round(value * 1e4)).join());
    byPlace.set(ends.toSorted().join(), axis);
  }
  return [...byPlace.values()];
}

/** A wire is drawn as rods that each run a little past the start of the next. This cuts them back to meet it. */
export function withoutOverruns(rods: readonly Axis[]): Axis[] {
  return rods.map((rod, at) => {
    const start = rods[at + 1]?.from;
    if (!start) return rod;
    const [kept, over, whole] = [
      distance(rod.from, start),
      distance(start, rod.to),
      distance(rod.from, rod.to),
    ];
    return over < 0.1 * whole && kept + over - whole < 1e-3 * whole ? { ...rod, to: start } : rod;
  });
}

/** The colour as `#rrggbb`, by the transfer function of sRGB, when it is lit with some strength. */
export function hexOf(channels: Channels, strength = 1): string {
  const digits = channels.slice(0, 3).map((channel) => {
    const linear = Math.min(1, channel * strength);
    const encoded = linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055;
    return Math.round(255 * encoded)
      .toString(16)
      .padStart(2, "0");
  });
  return `#${digits.join("")}`;
}
