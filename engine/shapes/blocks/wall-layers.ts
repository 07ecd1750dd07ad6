/** Stands the blocks that are made of layers against their walls. A layer can lie on only one triangle of a wall. */
import { tetrahedronOf, vertexOf } from "../../manifold/blocks/frame.ts";
import { add, between, centroid, type Point } from "../../maths/point.ts";
import { CORE_ROOM, stackDepth } from "./base-layout.ts";
import { over, PULL } from "./maquette.ts";
import { anchorsOf, isOnWall, type Anchor, type Site } from "./site.ts";
import { stack } from "./stack.ts";

/**
 * A layering between two upright walls would be flat. So its cell is a wedge: it shares one vertical edge with both
 * walls and lies on each along a triangle, while its other vertical edge leans from one wall to the other.
 */
export function standLayering(site: Site, block: number): void {
  const { layout, region, maquette, footings } = site;
  const { walls, entrance } = layout.cells[block];
  const [near, far] = [entrance!.to.annulus, 1 - entrance!.to.annulus];
  const hinge = walls[near].findIndex((corner) => walls[far].includes(corner));
  const { first, second } = region.blocks[block].annuli[near];
  const [frame, other] = hinge === 0 ? [first, second] : [second, first];
  const points = maquette.triangleOf(site.explorer.across(frame));
  // The second triangle is above the first if they share the edge from the top of the hinge.
  const shared = vertexOf(other, 3) === vertexOf(frame, 0) ? 1 : 0;
  const isRising = points[shared][1] > points[1 - shared][1];
  const corner = walls[far].find((candidate) => candidate !== walls[near][hinge])!;
  // A run of layerings would shear by a fibre each. Here it climbs from floor to ceiling at most.
  const [from, goal] = [points[2][1], footings[corner] + Number(isRising)];
  const height = from + (goal - from) / layeringsFrom(site, block);
  maquette.place(frame, [...points, over(layout.corners[corner], height)], site.firstGroup + block);
}

/** The length of the run of layerings that starts at a block. */
function layeringsFrom(site: Site, block: number): number {
  const next = site.layout.cells.findIndex(({ entrance }) => entrance?.from.block === block);
  return site.region.blocks[next]?.kind === "layering" ? 1 + layeringsFrom(site, next) : 1;
}

/** The last layer lies on the wall, and the stack narrows towards the core. */
export function standSolidTorus(site: Site, block: number): void {
  const { tetrahedra } = site.region.blocks[block];
  const { core, outline } = site.layout.cells[block];
  const middle = between(outline[0], outline.at(-1)!, 0.5);
  const depth = stackDepth(tetrahedra.length);
  const reach = between(middle, core!, depth / (depth + CORE_ROOM / 2));
  stackOnWall(site, lowest(anchorsOf(site, block)), tetrahedra.toReversed(), reach, site.firstGroup + block);
}

function lowest(anchors: readonly Anchor[]): Anchor {
  return anchors.toSorted((one, other) => centroid(one.points)[1] - centroid(other.points)[1])[0];
}

/** The size of the far end of a stack on a wall, beside that of the wall, and the height that it narrows towards. */
const [TAPER, TAPER_HEIGHT] = [0.6, 0.4];

function stackOnWall(
  { explorer, maquette }: Site,
  { frame, points }: Anchor,
  tetrahedra: readonly number[],
  reach: Point,
  group: number,
): void {
  const middle = over(between(points[0], points[2], 0.5), TAPER_HEIGHT);
  const ends = points.map((point) => add(over(reach, TAPER_HEIGHT), add(point, middle, -1), TAPER));
  stack(explorer, maquette, tetrahedra, { entrance: frame, starts: points, ends }, group);
}

/**
 * Stacks tetrahedra outside an open annulus, from the one that is glued to it. It says whether it could, which it cannot
 * if that one is not glued to a triangle of the wall.
 */
export function stackOutside(
  site: Site,
  open: number,
  tetrahedra: readonly number[],
  group: number,
): boolean {
  const { explorer, maquette, layout, region } = site;
  const { side, ends, outward } = layout.sides.find((one) => one.state === "open" && one.number === open)!;
  const { first, second } = region.blocks[side.block].annuli[side.annulus];
  const anchors = [first, second]
    .map((frame) => ({ frame: explorer.across(frame), points: maquette.triangleOf(frame) }))
    .filter(({ frame, points }) => tetrahedronOf(frame) === tetrahedra[0] && isOnWall(points, ends));
  if (anchors.length === 0) return false;
  const reach = add(between(ends[0], ends[1], 0.5), outward, stackDepth(tetrahedra.length));
  stackOnWall(site, lowest(anchors), tetrahedra, reach, group);
  maquette.spread.set(group, add(maquette.spreadOf(site.firstGroup + side.block), outward, PULL));
  return true;
}
