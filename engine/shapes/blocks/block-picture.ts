/**
 * The picture of a recognised structure: every tetrahedron placed with straight edges and without overlap, and the
 * marks that explain them. The kinds of block and the families are Burton's (2003, "Minimal triangulations and normal
 * surfaces"). It takes time about linear in the number of tetrahedra.
 */
import { crossings } from "../../manifold/blocks/annulus.ts";
import { portOf } from "../../manifold/blocks/frame.ts";
import { identity } from "../../maths/permutation.ts";
import { distance, scaled, type Point } from "../../maths/point.ts";
import { Explorer } from "../../recognition/explorer.ts";
import { layerStages } from "../../recognition/layered.ts";
import type { Part, Recognised } from "../../recognition/recognised.ts";
import { BOUNDARY, type Triangulation } from "../../triangulation/triangulation.ts";
import { TYPICAL_EDGE, type Shape } from "../shape.ts";
import { graphPicture } from "./graph-picture.ts";
import { CLOSE, inLine, type Maquette, type Mark } from "./maquette.ts";
import { facesOf } from "./stack.ts";
import { finished, markFibring, standRegion, turnToShow } from "./standing-region.ts";
import { centred, pile, torusBundlePicture } from "./tori.ts";
import { chainTower, looseTetrahedra, markLinks, solidTorusTower } from "./towers.ts";
import { triangularPicture } from "./triangular-picture.ts";

/** A whole recognised triangulation, or only some regions and parts of one. */
export type Pictured = Pick<Recognised, "regions" | "parts"> &
  Partial<Pick<Recognised, "manifold" | "between">>;

/** An edge of a layered solid torus's boundary, and how often the meridian crosses it. */
export interface WeightedEdge {
  readonly ends: readonly [Point, Point];
  readonly weight: string;
  /** Whether the edge came with the last layer, and goes when that is peeled off. */
  readonly isNewest: boolean;
}

/** The groups are the blocks of each region, then the parts, and then whatever else has to move. */
export interface BlockPicture {
  readonly shape: Shape;
  readonly groupOf: Int32Array;
  readonly spread: readonly Point[];
  readonly marks: readonly Mark[];
  /** A group that is a layered solid torus has the three edges that each layer leaves on top, from the base outwards. */
  readonly layers: ReadonlyMap<number, readonly (readonly WeightedEdge[])[]>;
}

/** Past these sizes the blocks would be slivers. */
export const MOST_BLOCKS_PICTURED = 150;
const MOST_TETRAHEDRA_PICTURED = 2000;

/** The result is null if there is no structure to show, or if it is past the limits. */
export function pictureBlocks(triangulation: Triangulation, found: Pictured): BlockPicture | null {
  const { regions, parts } = found;
  const elements = [...regions.flatMap((region) => region.blocks), ...parts];
  const isTooLarge =
    triangulation.size > MOST_TETRAHEDRA_PICTURED ||
    regions.some(({ blocks }) => blocks.length > MOST_BLOCKS_PICTURED);
  if (isTooLarge || elements.every(({ kind }) => kind === "whole")) return null;
  const explorer = new Explorer(triangulation);
  const maquette = compose(explorer, found, elements.length).transform((point) =>
    scaled(point, TYPICAL_EDGE),
  );
  const stuck = stuckPorts(explorer, maquette);
  const tetrahedra = identity(triangulation.size);
  const groups = 1 + Math.max(elements.length, ...maquette.spread.keys());
  const layers = elements.flatMap(({ kind, tetrahedra: own }, group) =>
    kind === "solid-torus" ? [[group, weightedEdges(explorer, maquette, stuck, own)] as const] : [],
  );
  return {
    shape: {
      corners: Float64Array.from(tetrahedra.flatMap((at) => maquette.corners.get(at)!.flat())),
      stuck,
    },
    groupOf: Int32Array.from(tetrahedra, (at) => maquette.groupOf.get(at)!),
    spread: identity(groups).map((group) => maquette.spreadOf(group)),
    marks: maquette.marks,
    layers: new Map(layers),
  };
}

function compose(explorer: Explorer, found: Pictured, freeGroup: number): Maquette {
  const { regions, parts, manifold } = found;
  const groupOf = (part: Part): number => freeGroup - parts.length + parts.indexOf(part);
  let firstGroup = 0;
  const sites = regions.map((region, piece) => {
    const site = standRegion(explorer, region, firstGroup);
    markFibring(site, manifold ? piece : 0);
    firstGroup += region.blocks.length;
    return site;
  });
  if (manifold?.kind === "graph")
    return graphPicture(explorer, sites, { graph: manifold, between: found.between!, groupOf, freeGroup });
  if (manifold?.kind === "torus-bundle")
    return torusBundlePicture(pile(explorer, parts, groupOf), manifold.monodromy, freeGroup);
  if (parts[0]?.kind === "prism") return triangularPicture(explorer, parts);
  const standing = inRows([
    ...sites.map((site) => finished(site).turn(turnToShow(site))),
    ...parts.map((part) =>
      (part.kind === "chain" ? chainTower : solidTorusTower)(explorer, part, groupOf(part)),
    ),
  ]);
  const rest = identity(explorer.size).filter((tetrahedron) => !standing.corners.has(tetrahedron));
  if (manifold && parts.length === 2) markLinks(standing, freeGroup);
  if (rest.length === 0) return standing;
  return inLine([centred(standing), centred(looseTetrahedra(rest, freeGroup))], [0, 0, -1], 0.5);
}

/** Sets things out in rows from front to back, more of them across than deep. */
function inRows(maquettes: readonly Maquette[]): Maquette {
  const length = Math.ceil(Math.sqrt(3 * maquettes.length));
  const rows = identity(Math.ceil(maquettes.length / length)).map((row) =>
    centred(inLine(maquettes.slice(row * length, (row + 1) * length), [1, 0, 0], 0.4)),
  );
  return inLine(rows, [0, 0, -1], 0.8);
}

/** A gluing is made wherever its two triangles have come to lie on each other. */
function stuckPorts(explorer: Explorer, maquette: Maquette): Uint8Array {
  const stuck = new Uint8Array(4 * explorer.size);
  for (const face of identity(explorer.size).flatMap(facesOf)) {
    if (explorer.triangulation.neighbours[portOf(face)] === BOUNDARY) continue;
    const theirs = maquette.triangleOf(explorer.across(face));
    stuck[portOf(face)] = Number(
      maquette.triangleOf(face).every((point, role) => distance(point, theirs[role]) < CLOSE),
    );
  }
  return stuck;
}

/** Of the two triangles that a layer leaves on the boundary, the next layer lies on one, which peeling uncovers. */
function weightedEdges(
  explorer: Explorer,
  maquette: Maquette,
  stuck: Uint8Array,
  tetrahedra: readonly number[],
): WeightedEdge[][] {
  return layerStages(explorer, tetrahedra).map(({ boundary: { first, second }, meridian, newestEdge }) => {
    const triangle = maquette.triangleOf(stuck[portOf(second)] ? second : first);
    return crossings(meridian).map((weight, edge) => ({
      ends: [triangle[(edge + 1) % 3], triangle[(edge + 2) % 3]],
      weight: `${weight}`,
      isNewest: edge === newestEdge,
    }));
  });
}
