/** The shapes of a drawing as triangles and lines, in a part for each colour. */
import { add, cross, distance, scaled, withLength, type Point } from "../../engine/maths/point.ts";
import type { PlainBatch, PlainDrawing } from "../shared/solid-picture.ts";
import { instancesIn, linesIn, trianglesIn, type Axis, type Channels } from "./batches.ts";

/** A part without normals is shaded flat, and one without indices takes its points in turn. */
export interface Part {
  readonly channels: Channels;
  readonly positions: number[];
  readonly normals: number[];
  readonly indices: number[];
}

/** A circle of a surface of revolution: its place along the axis, its radius, and its normal's slope up the axis. */
type Ring = readonly [share: number, radius: number, rise: number];

const SIDES = 10;
const ROD: readonly Ring[] = [
  [0, 1, 0],
  [1, 1, 0],
];
const CONE: readonly Ring[] = [
  [0, 0, -1],
  [0, 1, -1],
  [0, 1, 0.4],
  [1, 0, 0.4],
];
/** The axis of a ball is as long as its radius. */
const BALL = [-3, -2, -1, 0, 1, 2, 3].map((step): Ring => {
  const rise = Math.sin((step * Math.PI) / 6);
  return [0.5 + rise, Math.sqrt(1 - rise ** 2), rise];
});

export function meshesOf({ solid, glass, lines, rods, cones, balls }: PlainDrawing): Record<string, Part[]> {
  const flat = (batch: PlainBatch): Part[] =>
    byColour(trianglesIn(batch), (part, { points }) => part.positions.push(...points.flat()));
  const turned = (batch: PlainBatch, rings: readonly Ring[]): Part[] =>
    byColour(
      instancesIn(batch).filter(({ from, to, radius }) => radius > 0 && distance(from, to) > 0),
      (part, axis) => revolve(part, axis, rings),
    );
  return {
    faces: flat(solid),
    glass: flat(glass),
    lines: byColour(linesIn(lines), (part, { from, to }) => part.positions.push(...from, ...to)),
    rods: turned(rods, ROD),
    arrowheads: turned(cones, CONE),
    balls: turned(balls, BALL),
  };
}

function byColour<Item extends { channels: Channels }>(
  items: readonly Item[],
  addTo: (part: Part, item: Item) => void,
): Part[] {
  const parts = new Map<string, Part>();
  for (const item of items) {
    const key = item.channels.join();
    if (!parts.has(key)) parts.set(key, { channels: item.channels, positions: [], normals: [], indices: [] });
    addTo(parts.get(key)!, item);
  }
  return [...parts.values()];
}

function revolve(
  { positions, normals, indices }: Part,
  { from, to, radius }: Axis,
  rings: readonly Ring[],
): void {
  const axis = add(to, from, -1);
  const up = withLength(axis, 1);
  const side = withLength(cross(up, Math.abs(up[0]) < 0.7 ? [1, 0, 0] : [0, 1, 0]), 1);
  const spokes = Array.from({ length: SIDES }, (_, at): Point => {
    const angle = (2 * Math.PI * at) / SIDES;
    return add(scaled(side, Math.cos(angle)), cross(up, side), Math.sin(angle));
  });
  rings.forEach(([share, reach, rise], ring) => {
    const start = positions.length / 3;
    for (const [at, spoke] of spokes.entries()) {
      positions.push(...add(add(from, axis, share), spoke, reach * radius));
      normals.push(...add(scaled(up, rise), spoke, Math.sqrt(1 - rise ** 2)));
      const [here, next] = [start + at, start + ((at + 1) % SIDES)];
      // Two rings in one place make a crease, and a ring of no radius is a point.
      if (ring === 0 || (rings[ring - 1][0] === share && rings[ring - 1][1] === reach)) continue;
      if (rings[ring - 1][1] > 0) indices.push(here - SIDES, next - SIDES, next);
      if (reach > 0) indices.push(here - SIDES, next, here);
    }
  });
}

/** The least and greatest x, y and z in some lists of coordinates. */
export function boundsOf(lists: readonly ArrayLike<number>[]): { min: number[]; max: number[] } {
  const min = [Infinity, Infinity, Infinity];
  const max = [-Infinity, -Infinity, -Infinity];
  for (const list of lists)
    for (let at = 0; at < list.length; at++) {
      min[at % 3] = Math.min(min[at % 3], list[at]);
      max[at % 3] = Math.max(max[at % 3], list[at]);
    }
  return { min, max };
}
