/** How the places where one face appears are matched: the corners of a pair of facets, and the copies of an edge. */
import { between, type Point } from "../../../engine/maths/point.ts";
import { facetAt } from "../../../engine/triangulation/dual-graph.ts";
import { facetVertices } from "../../../engine/triangulation/facet-names.ts";
import { embeddingsOf, slotAt } from "../../../engine/triangulation/skeleton/face-table.ts";
import { portsContaining, type Cell } from "../../../workers/shared/target.ts";
import { cornersOf } from "./placement.ts";
import { facetAnchor, type Sketch } from "./sketch.ts";

/** The share of the way from a corner to the middle of its facet at which the corner's mark stands. */
const INSET = 0.36;

export interface MatchedFacet {
  readonly port: number;
  readonly simplex: number;
  /** The facet's corners, in an order that agrees with its partner's, each with the place for its mark. */
  readonly corners: readonly { readonly corner: number; readonly point: Point }[];
}

/** The facet that some cells are, and its partner if that is drawn elsewhere. Other cells give none. */
export function matchedFacets(sketch: Sketch, cells: readonly Cell[]): MatchedFacet[] {
  const { triangulation } = sketch.scene;
  const { dimension } = triangulation;
  const ports = cells.length <= 2 ? cells.map((cell) => portsContaining(dimension, cell)) : [];
  if (dimension > 3 || ports.length === 0 || ports.some(({ length }) => length !== 1)) return [];
  const [[port], [other] = []] = ports;
  if (other !== undefined && triangulation.partnerPort(port) !== other) return [];
  const { simplex, facet } = facetAt(triangulation, port);
  const own = facetVertices(dimension, facet);
  const sides = [marked(sketch, port, own)];
  if (other === undefined || sketch.meets[port]) return sides;
  const images = own.map((corner) => triangulation.image(simplex, facet, corner));
  return [...sides, marked(sketch, other, images)];
}

function marked(sketch: Sketch, port: number, order: readonly number[]): MatchedFacet {
  const { simplex } = facetAt(sketch.scene.triangulation, port);
  const corners = cornersOf(sketch.placement, simplex);
  const middle = facetAnchor(sketch, port).point;
  return {
    port,
    simplex,
    corners: order.map((corner) => ({ corner, point: between(corners[corner], middle, INSET) })),
  };
}

/** One of the segments where an edge appears, with the facets by which a walk round the edge comes in and goes out. */
export interface EdgeCopy {
  readonly simplex: number;
  readonly tail: Point;
  readonly head: Point;
  readonly entry: number;
  exit: number;
}

/** The copies of the edge of a 3-manifold that some cells are, in the order of a walk round it. Other cells give none. */
export function edgeCopies(
  sketch: Sketch,
  { cells, faceDimension }: { cells: readonly Cell[]; faceDimension?: number },
): EdgeCopy[] {
  const { edges } = sketch.scene.model;
  if (edges.dimension !== 3 || faceDimension !== 1 || cells.length === 0) return [];
  const copies: EdgeCopy[] = [];
  const edge = edges.faceAt[slotAt(edges, cells[0].simplex, cells[0].mask)];
  for (const { simplex, mapping } of embeddingsOf(edges, edge)) {
    const [exit, entry] = [4 * simplex + mapping[2], 4 * simplex + mapping[3]];
    const corners = cornersOf(sketch.placement, simplex);
    if (copies.length > 0 && sketch.meets[entry]) copies.at(-1)!.exit = exit;
    else copies.push({ simplex, tail: corners[mapping[0]], head: corners[mapping[1]], entry, exit });
  }
  // The walk may have set out from the middle of a copy, and then it ends in that one too.
  if (copies.length > 1 && sketch.meets[copies[0].entry])
    copies[0] = { ...copies[0], entry: copies.pop()!.entry };
  return copies;
}
