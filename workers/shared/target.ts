import { portOf } from "../../engine/triangulation/dual-graph.ts";
import {
  faceNumbering,
  facetMask,
  simplexMask,
  verticesOf,
} from "../../engine/triangulation/skeleton/face-numbering.ts";
import { degree, slotsOf, type FaceTable } from "../../engine/triangulation/skeleton/face-table.ts";
import { nameFacet, spellDestination } from "../../engine/triangulation/facet-names.ts";
import type { Facet, Triangulation } from "../../engine/triangulation/triangulation.ts";
import { capitalised, faceWord, simplexWord } from "../../engine/words.ts";

/** A face of one simplex, as the mask of its vertices. */
export interface Cell {
  readonly simplex: number;
  readonly mask: number;
}

/** Something that can be hovered or selected, with every place where it appears. */
export interface Target {
  /** The key is the same wherever the target was picked, so that each view can tell whether it is showing it. */
  readonly key: string;
  readonly label: string;
  readonly cells: readonly Cell[];
  /** The dimension is given if the target is one face or one simplex. Then any of its cells identifies it. */
  readonly faceDimension?: number;
  /** The side that was picked, if the target is a facet. */
  readonly facet?: Facet;
}

export function simplexKey(simplex: number): string {
  return `simplex ${simplex}`;
}

export function simplexTarget(triangulation: Triangulation, simplex: number): Target {
  const { dimension } = triangulation;
  const description = triangulation.description(simplex);
  return {
    key: simplexKey(simplex),
    label: `${capitalised(simplexWord(dimension))} ${simplex}${description && `: ${description}`}`,
    cells: [{ simplex, mask: simplexMask(dimension) }],
    faceDimension: dimension,
  };
}

/** A target made of several whole simplices, such as a component. */
export function regionTarget(
  dimension: number,
  key: string,
  label: string,
  simplices: ArrayLike<number>,
): Target {
  return {
    key,
    label,
    cells: Array.from(simplices, (simplex) => ({ simplex, mask: simplexMask(dimension) })),
  };
}

export function facetCell(dimension: number, { simplex, facet }: Facet): Cell {
  return { simplex, mask: facetMask(dimension, facet) };
}

/** The ports of the facets of a simplex that contain one of its cells: none for the simplex, and one for a facet. */
export function portsContaining(dimension: number, { simplex, mask }: Cell): number[] {
  return verticesOf(simplexMask(dimension) & ~mask).map((facet) => simplex * (dimension + 1) + facet);
}

export function facetKey(triangulation: Triangulation, port: number): string {
  const other = triangulation.partnerPort(port);
  return `facet ${other < 0 ? port : Math.min(port, other)}`;
}

/** The target for a facet, together with the one that it is glued to. */
export function facetTarget(triangulation: Triangulation, facet: Facet): Target {
  const { dimension } = triangulation;
  const partner = triangulation.partner(facet.simplex, facet.facet);
  const state = partner
    ? `glued to ${spellDestination(facet.facet, partner.simplex, triangulation.gluing(facet.simplex, facet.facet))}`
    : "free";
  return {
    key: facetKey(triangulation, portOf(triangulation, facet)),
    label: `${capitalised(nameFacet(dimension, facet))}, ${state}`,
    cells: (partner ? [facet, partner] : [facet]).map((side) => facetCell(dimension, side)),
    faceDimension: dimension - 1,
    facet,
  };
}

export function faceKey(table: FaceTable, face: number): string {
  const isFacet = table.faceDimension === table.dimension - 1;
  return isFacet ? `facet ${Math.min(...slotsOf(table, face))}` : `face ${table.faceDimension} ${face}`;
}

export function faceTarget(table: FaceTable, face: number): Target {
  const { dimension, faceDimension, perSimplex } = table;
  const { masks } = faceNumbering(dimension, faceDimension);
  const slots = slotsOf(table, face);
  const cells = Array.from(slots, (slot) => ({
    simplex: Math.floor(slot / perSimplex),
    mask: masks[slot % perSimplex],
  }));
  return {
    key: faceKey(table, face),
    label: `${capitalised(faceWord(faceDimension))} ${face}, of degree ${degree(table, face)}`,
    cells,
    faceDimension,
    facet:
      faceDimension === dimension - 1
        ? { simplex: cells[0].simplex, facet: slots[0] % perSimplex }
        : undefined,
  };
}
