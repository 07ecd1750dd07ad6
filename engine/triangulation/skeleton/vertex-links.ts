/** Classifies every vertex link of a 3-dimensional triangulation by counting its cells, without building it. */
import { PreconditionError } from "../../errors.ts";
import { degree, inBoundaryFacet, isLinkOrientable, isSelfIdentified } from "./face-table.ts";
import { facesOf } from "./skeleton.ts";
import { BOUNDARY, type Triangulation } from "../triangulation.ts";

/** A link with boundary is "invalid" unless it is a disc; a closed one other than a sphere makes its vertex ideal. */
export type LinkType = "sphere" | "disc" | "torus" | "klein-bottle" | "non-standard-cusp" | "invalid";

export interface VertexLink {
  readonly type: LinkType;
  readonly euler: number;
  readonly orientable: boolean;
  readonly closed: boolean;
}

export function vertexLinks(triangulation: Triangulation): VertexLink[] {
  if (triangulation.dimension !== 3)
    throw new PreconditionError("Vertex links are surfaces only in dimension 3.");
  return triangulation.derived("vertex links", () => {
    const vertices = facesOf(triangulation, 0);
    return Array.from(doubledEulerCharacteristics(triangulation), (doubled, vertex) => {
      const euler = doubled / 2;
      const orientable = isLinkOrientable(vertices, vertex);
      const closed = !inBoundaryFacet(vertices, vertex);
      return { type: linkType(euler, orientable, closed), euler, orientable, closed };
    });
  });
}

export function isCusp({ type, closed }: VertexLink): boolean {
  return closed && type !== "sphere";
}

function linkType(euler: number, orientable: boolean, closed: boolean): LinkType {
  if (!closed) return euler === 1 ? "disc" : "invalid";
  if (euler === 2) return "sphere";
  return euler !== 0 ? "non-standard-cusp" : orientable ? "torus" : "klein-bottle";
}

/** A link with F triangles and B boundary edges has (3F + B) / 2 edges, so 2χ = 2V − F − B. */
function doubledEulerCharacteristics(triangulation: Triangulation): Int32Array {
  const vertices = facesOf(triangulation, 0);
  const edges = facesOf(triangulation, 1);
  const doubled = new Int32Array(vertices.count).map((_, vertex) => -degree(vertices, vertex));
  for (let edge = 0; edge < edges.count; edge++) {
    const slot = edges.embeddings[edges.starts[edge]];
    // An edge that is glued to itself backwards has only one end.
    for (let end = isSelfIdentified(edges, edge) ? 1 : 0; end < 2; end++) {
      doubled[vertices.faceAt[Math.floor(slot / 6) * 4 + edges.mappings[slot * 4 + end]]] += 2;
    }
  }
  triangulation.neighbours.forEach((neighbour, port) => {
    if (neighbour !== BOUNDARY) return;
    for (let step = 1; step < 4; step++) doubled[vertices.faceAt[port ^ step]]--;
  });
  return doubled;
}
