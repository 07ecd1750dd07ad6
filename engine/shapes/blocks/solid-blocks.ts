/**
 * Stands the blocks of a region on their cells, with the fibres upright and of height one.
 *
 * A block is a solid torus that is cut open across its fibres, and the cut meets each annulus in its horizontal edge or
 * in its diagonal. A join that reflects the base or the fibres, but not both, exchanges those two edges. So each block
 * is cut where its neighbour was: some of its tetrahedra are moved a whole fibre up, which is always enough. Then every
 * join of the spanning tree between prisms, cubes and reflector strips is made along both its triangles.
 */
import type { Annulus } from "../../manifold/blocks/annulus.ts";
import {
  NO_FRAME,
  rolesOf,
  tetrahedronOf,
  turn,
  undo,
  vertexOf,
  type Frame,
} from "../../manifold/blocks/frame.ts";
import type { Region } from "../../manifold/blocks/region.ts";
import { MODELS } from "../../manifold/blocks/models.ts";
import { add, between, centroid, cross, distance, type Point } from "../../maths/point.ts";
import type { Explorer } from "../../recognition/explorer.ts";
import { claimModel } from "../../recognition/find-block.ts";
import { CORE_ROOM, stackDepth, type BaseLayout } from "./base-layout.ts";
import { over, type Maquette } from "./maquette.ts";
import { stack } from "./stack.ts";

/** The ways to cut a block open, as the number of fibres by which each tetrahedron of its model moves up. */
const CUTS = {
  prism: [
    [0, 0, 0],
    [1, 0, 0],
    [1, 1, 0],
  ],
  cube: [
    [0, 0, 0, 0, 0, 0],
    [0, 1, 0, 1, 1, 0],
  ],
};

/** A cube's sixth tetrahedron would be flat in a true cube, so the top is a saddle of this depth. */
const SADDLE = 0.14;
/** Points this close are one. */
const CLOSE = 1e-9;

/** A region that is being stood up, block by block. */
export interface Site {
  readonly explorer: Explorer;
  readonly region: Region;
  readonly layout: BaseLayout;
  readonly maquette: Maquette;
  /** The group of the region's first block. The others follow. */
  readonly firstGroup: number;
  /** The height at which the fibre over each corner of the base starts. */
  readonly footings: number[];
}

/** The blocks that lead to this one must be standing already. */
export function standBlock(site: Site, block: number): void {
  const { kind } = site.region.blocks[block];
  if (kind === "reflector") standReflector(site, block);
  else if (kind === "layering") standLayering(site, block);
  else if (kind === "solid-torus") standSolidTorus(site, block);
  else if (kind !== "mobius") standSolid(site, block, kind);
}

/** The foot of the fibre over a corner of the base, or its head. */
export function fibreEnd({ layout, footings }: Site, corner: number, isHead: boolean): Point {
  return over(layout.corners[corner], footings[corner] + Number(isHead));
}

/** A triangle of a block's entrance, with the places that its neighbour gives to its corners. */
interface Anchor {
  readonly frame: Frame;
  readonly points: readonly Point[];
}

/** The triangles of a block's entrance that stand on its wall: both, or only one after a layering. */
function anchorsOf(site: Site, block: number): Anchor[] {
  const { entrance, walls } = site.layout.cells[block];
  if (!entrance) return [];
  const { first, second } = site.region.blocks[block].annuli[entrance.to.annulus];
  const feet = walls[entrance.to.annulus].map((corner) => site.layout.corners[corner]);
  const isOnWall = (point: Point): boolean => feet.some((foot) => distance(foot, over(point, 0)) < CLOSE);
  return [first, second]
    .map((frame) => ({ frame, points: site.maquette.triangleOf(site.explorer.across(frame)) }))
    .filter(({ points }) => points.every(isOnWall));
}

/** Stands a block in a way that lies on all its anchors. Of those, it takes the one that suits most layers beyond. */
function standToFit<Way>(site: Site, block: number, ways: readonly Way[], stand: (way: Way) => void): void {
  const anchors = anchorsOf(site, block);
  const isMet = ({ frame, points }: Anchor): boolean =>
    site.maquette.triangleOf(frame).every((point, role) => distance(point, points[role]) < CLOSE);
  const merits = ways.map((way) => {
    stand(way);
    const { annuli } = site.region.blocks[block];
    return anchors.every(isMet)
      ? annuli.filter((annulus) => isLayeredOverDiagonal(site, annulus)).length
      : -1;
  });
  stand(ways[merits.indexOf(Math.max(...merits))]);
}

/** Whether a layer outside a standing annulus covers the edge that is drawn as its diagonal, and so needs no shear. */
function isLayeredOverDiagonal({ explorer, maquette }: Site, annulus: Annulus): boolean {
  const { first, second } = explorer.outside(annulus);
  if (first === NO_FRAME || tetrahedronOf(first) !== tetrahedronOf(second)) return false;
  const [ours, theirs] = [annulus.first, annulus.second].map((frame) => maquette.triangleOf(frame));
  return ours.every((point, role) =>
    theirs.every(
      (other, otherRole) =>
        vertexOf(first, role) !== vertexOf(second, otherRole) || distance(point, other) < CLOSE,
    ),
  );
}

function standSolid(site: Site, block: number, kind: keyof typeof CUTS): void {
  const { explorer, maquette, layout, region } = site;
  const { walls, isUpsideDown } = layout.cells[block];
  const { drawing, annuli } = MODELS[kind];
  const start = turn(region.blocks[block].annuli[0].first, undo(rolesOf(annuli[0].first)));
  const frames = claimModel(explorer, kind, start)!;
  explorer.release(0);
  standToFit(site, block, CUTS[kind], (cut) => {
    const lifted = drawing.map((points, at) =>
      points.map(({ corner, height }) => ({ corner, height: height + cut[at] })),
    );
    const feet = walls.map((_, corner) =>
      Math.min(...lifted.flat().flatMap((point) => (point.corner === corner ? [point.height] : []))),
    );
    if (kind === "cube") warpCube(site, block, (cut === CUTS.cube[0]) !== isUpsideDown);
    lifted.forEach((points, at) => {
      const corners = points.map(({ corner, height }) =>
        fibreEnd(site, walls[corner][0], height > feet[corner] !== isUpsideDown),
      );
      maquette.place(frames[at], corners, site.firstGroup + block);
    });
  });
}

/** Raises one diagonal of a cube's foot over the other, moving only the corners that no earlier block stands on. */
function warpCube({ layout, footings }: Site, block: number, isFirstHigher: boolean): void {
  const { walls, entrance } = layout.cells[block];
  const corners = walls.map(([left]) => left);
  const points = corners.map((corner) => layout.corners[corner]);
  // Each corner counts in the gap between the diagonals as the triangle of the other three does, with alternate signs.
  const areas = points.map((_, at) => {
    const [one, other, third] = points.toSpliced(at, 1);
    return Math.abs(cross(add(other, one, -1), add(third, one, -1))[1]);
  });
  const weights = areas.map((area, at) => (at % 2 === 0 ? area : -area) / (areas[0] + areas[2]));
  const isFixed = corners.map((corner) => entrance !== null && walls[entrance.to.annulus].includes(corner));
  let [lacking, freedom] = [isFirstHigher ? SADDLE : -SADDLE, 0];
  weights.forEach((weight, at) => {
    if (isFixed[at]) lacking -= weight * footings[corners[at]];
    else freedom += weight ** 2;
  });
  weights.forEach((weight, at) => {
    if (!isFixed[at]) footings[corners[at]] = (lacking * weight) / freedom;
  });
}

/**
 * Each segment of a reflector strip is a prism that lies on its side, with a face on the wall and the opposite edge on
 * the mirror, half way up. That edge's ends are on fibres of half the length.
 */
function standReflector(site: Site, block: number): void {
  const { explorer, maquette, layout, region, footings } = site;
  const { walls, mirror, isUpsideDown } = layout.cells[block];
  const group = site.firstGroup + block;
  standToFit(site, block, [true, false], (isRising) => {
    region.blocks[block].annuli.forEach(({ first, second }, annulus) => {
      const [left, right] = walls[annulus].map((corner, end) => ({
        top: fibreEnd(site, corner, !isUpsideDown),
        bottom: fibreEnd(site, corner, isUpsideDown),
        middle: over(between(...mirror!, (annulus + end) / walls.length), footings[corner] + 0.5),
      }));
      const [onLeft, onRight] = isRising ? [left.bottom, right.top] : [left.top, right.bottom];
      const outer = [left.top, left.bottom, onRight, left.middle];
      const leaving = isRising ? 0 : 1;
      maquette.place(first, outer, group);
      maquette.place(explorer.across(first, leaving), outer.with(leaving, right.middle), group);
      maquette.place(second, [right.bottom, right.top, onLeft, right.middle], group);
    });
  });
}

/**
 * A layering between two upright walls would be flat. So its cell is a wedge: it shares one vertical edge with both
 * walls and lies on each along a triangle, while its other vertical edge leans from one wall to the other.
 */
function standLayering(site: Site, block: number): void {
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
function standSolidTorus(site: Site, block: number): void {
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

/** The size of the far end of a stack on a wall, beside that of the wall. */
const TAPER = 0.6;

function stackOnWall(
  { explorer, maquette }: Site,
  { frame, points }: Anchor,
  tetrahedra: readonly number[],
  reach: Point,
  group: number,
): void {
  const middle = over(between(points[0], points[2], 0.5), 0.4);
  const ends = points.map((point) => add(over(reach, 0.4), add(point, middle, -1), TAPER));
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
  const isOnWall = (point: Point): boolean => ends.some((foot) => distance(foot, over(point, 0)) < CLOSE);
  const anchors = [first, second]
    .map((frame) => ({ frame: explorer.across(frame), points: maquette.triangleOf(frame) }))
    .filter(({ frame, points }) => tetrahedronOf(frame) === tetrahedra[0] && points.every(isOnWall));
  if (anchors.length === 0) return false;
  const reach = add(between(ends[0], ends[1], 0.5), outward, stackDepth(tetrahedra.length));
  stackOnWall(site, lowest(anchors), tetrahedra, reach, group);
  maquette.spread.set(group, add(maquette.spreadOf(site.firstGroup + side.block), outward, PULL));
  return true;
}

/** How far a block is pulled from the one before it. */
export const PULL = 0.55;
