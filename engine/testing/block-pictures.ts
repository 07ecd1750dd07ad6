/** Checks of a picture of blocks, which read only its coordinates and marks, and not the layout that made it. */
import { portOf, tetrahedronOf, vertexOf, type Frame } from "../manifold/blocks/frame.ts";
import type { Join, Region, Side } from "../manifold/blocks/region.ts";
import { identity } from "../maths/permutation.ts";
import { add, type Point } from "../maths/point.ts";
import { SOLID_KINDS } from "../recognition/find-block.ts";
import type { BlockPicture, Pictured } from "../shapes/blocks/block-picture.ts";
import { cornersIn } from "../shapes/shape.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { faultOfShape, overlappingPair } from "./shapes.ts";

/** Says what is wrong with a picture, or returns null. */
export function faultOfPicture(
  triangulation: Triangulation,
  found: Pictured,
  picture: BlockPicture,
): string | null {
  const { shape, groupOf, spread, marks } = picture;
  const fault = faultOfShape(triangulation, shape);
  if (fault) return fault;
  const lost = marks.find(({ points }) => !points.flat().every(Number.isFinite));
  if (lost) return `A ${lost.kind} is not finite.`;
  for (const share of [0.05, 0.4, 1]) {
    const moved = identity(triangulation.size).map((tetrahedron) =>
      cornersIn(shape, 3, tetrahedron).map((point) => add(point, spread[groupOf[tetrahedron]], share)),
    );
    const pair = overlappingPair(moved);
    if (pair) return `Tetrahedra ${pair.join(" and ")} overlap as the blocks part.`;
  }
  let firstGroup = 0;
  for (const region of found.regions) {
    const faultInRegion = faultOfFibres(region, picture) ?? faultOfJoins(region, picture, firstGroup);
    if (faultInRegion) return faultInRegion;
    firstGroup += region.blocks.length;
  }
  for (const { kind, tetrahedra } of [...found.regions.flatMap((region) => region.blocks), ...found.parts]) {
    const liesOnLast = (tetrahedron: number, at: number): boolean =>
      at === 0 ||
      [0, 1, 2, 3].some(
        (facet) =>
          shape.stuck[4 * tetrahedron + facet] &&
          triangulation.neighbour(tetrahedron, facet) === tetrahedra[at - 1],
      );
    if (["solid-torus", "chain", "layers"].includes(kind) && !tetrahedra.every(liesOnLast))
      return `A layer of a ${kind} does not lie on the one before.`;
  }
  return null;
}

function isSolid({ blocks }: Region, block: number): boolean {
  return SOLID_KINDS.some((kind) => kind === blocks[block].kind);
}

function faultOfFibres(region: Region, { shape }: BlockPicture): string | null {
  const isUpright = (frame: Frame): boolean => {
    const corners = cornersIn(shape, 3, tetrahedronOf(frame));
    const [x, , z]: Point = add(corners[vertexOf(frame, 0)], corners[vertexOf(frame, 1)], -1);
    return Math.hypot(x, z) < 1e-6;
  };
  const leaning = region.blocks.findIndex(
    ({ annuli }, block) =>
      isSolid(region, block) && !annuli.every(({ first, second }) => isUpright(first) && isUpright(second)),
  );
  return leaning < 0 ? null : `A fibre of block ${leaning} is not upright.`;
}

/**
 * Each join is either marked as a pair on both sides, or made: along both triangles between solid blocks, and along one
 * with a layer, which would be flat otherwise. No more joins may be pairs than a spanning tree leaves over.
 */
function faultOfJoins(region: Region, { shape, marks }: BlockPicture, firstGroup: number): string | null {
  const pairAt = ({ block, annulus }: Side): number | undefined =>
    marks.find(
      (mark) => mark.kind === "paired side" && mark.group === firstGroup + block && mark.annulus === annulus,
    )?.number;
  const isPair = ({ from, to }: Join): boolean => pairAt(from) !== undefined && pairAt(from) === pairAt(to);
  const made = region.joins.filter((join) => !isPair(join));
  if (made.length !== region.blocks.length - 1) return "The joins that are made are not a spanning tree.";
  for (const { from, to } of made) {
    // A Möbius band has no tetrahedra to place.
    if (region.blocks[to.block].kind === "mobius") continue;
    const { first, second } = region.blocks[from.block].annuli[from.annulus];
    const wanted = isSolid(region, from.block) && isSolid(region, to.block) ? 2 : 1;
    if (shape.stuck[portOf(first)] + shape.stuck[portOf(second)] < wanted)
      return `The annuli between blocks ${from.block} and ${to.block} do not coincide.`;
  }
  return null;
}
