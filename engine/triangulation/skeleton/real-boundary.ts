/** The part of the boundary that is made of unglued facets, as opposed to ideal vertices. */
import { PreconditionError } from "../../errors.ts";
import { inverse } from "../../maths/permutation.ts";
import { UnionFind } from "../../maths/union-find.ts";
import { TriangulationBuilder } from "../builder.ts";
import type { Included } from "./face-link.ts";
import { embeddingAt, inBoundaryFacet, slotsOf, type FaceEmbedding } from "./face-table.ts";
import { spellFace } from "../facet-names.ts";
import { facesOf } from "./skeleton.ts";
import { BOUNDARY, type Triangulation } from "../triangulation.ts";

/** The ports of each component, where boundary facets are adjacent if they share a face of codimension two. */
export function realBoundaryComponents(triangulation: Triangulation): number[][] {
  return triangulation.derived("real boundary", () => {
    if (!triangulation.neighbours.includes(BOUNDARY)) return [];
    const classes = new UnionFind(triangulation.neighbours.length);
    for (const { frontPort, backPort } of boundaryRidges(triangulation)) classes.unite(frontPort, backPort);
    const components = new Map<number, number[]>();
    for (const port of boundaryPorts(triangulation)) {
      const root = classes.find(port);
      if (!components.get(root)?.push(port)) components.set(root, [port]);
    }
    return [...components.values()];
  });
}

/** The unglued ports, in the order of their facets' numbers in the skeleton. */
function boundaryPorts(triangulation: Triangulation): number[] {
  const { dimension, size } = triangulation;
  const ports: number[] = [];
  for (let simplex = 0; simplex < size; simplex++) {
    for (let facet = dimension; facet >= 0; facet--) {
      if (triangulation.neighbour(simplex, facet) === BOUNDARY) ports.push(simplex * (dimension + 1) + facet);
    }
  }
  return ports;
}

/** A face of codimension two in the boundary, with the two ends of its link and the boundary facets there. */
export interface BoundaryRidge {
  readonly front: FaceEmbedding;
  readonly back: FaceEmbedding;
  readonly frontPort: number;
  readonly backPort: number;
}

export function* boundaryRidges(triangulation: Triangulation): Generator<BoundaryRidge> {
  const { dimension } = triangulation;
  const ridges = facesOf(triangulation, dimension - 2);
  for (let ridge = 0; ridge < ridges.count; ridge++) {
    if (!inBoundaryFacet(ridges, ridge)) continue;
    const slots = slotsOf(ridges, ridge);
    const [front, back] = [embeddingAt(ridges, slots[0]), embeddingAt(ridges, slots[slots.length - 1])];
    const frontPort = front.simplex * (dimension + 1) + front.mapping[dimension];
    const backPort = back.simplex * (dimension + 1) + back.mapping[dimension - 1];
    yield { front, back, frontPort, backPort };
  }
}

/** One of `realBoundaryComponents` as a triangulation of one dimension less. */
export function buildBoundary(triangulation: Triangulation, ports: readonly number[]): Included {
  const { dimension } = triangulation;
  if (dimension < 3)
    throw new PreconditionError("The boundary of a surface is made of circles, not a triangulation.");
  const facets = facesOf(triangulation, dimension - 1);
  const inclusion = ports
    .map((port) => embeddingAt(facets, port))
    .map(({ simplex, mapping }) => ({ simplex, vertices: mapping }));
  const pieceAt = new Map(ports.map((port, piece) => [port, piece]));
  const builder = new TriangulationBuilder(dimension - 1, ports.length);
  inclusion.forEach(({ simplex, vertices }, piece) =>
    builder.describe(piece, spellFace(simplex, vertices.slice(0, -1))),
  );
  for (const { front, back, frontPort, backPort } of boundaryRidges(triangulation)) {
    const [piece, other] = [pieceAt.get(frontPort), pieceAt.get(backPort)];
    if (piece === undefined || other === undefined) continue;
    const [toPiece, toOther] = [inverse(inclusion[piece].vertices), inverse(inclusion[other].vertices)];
    const gluing: number[] = [];
    for (let at = 0; at < dimension; at++) {
      gluing[toPiece[front.mapping[at]]] = toOther[back.mapping[at === dimension - 1 ? dimension : at]];
    }
    builder.join(piece, toPiece[front.mapping[dimension - 1]], other, gluing);
  }
  return { triangulation: builder.build(), inclusion };
}
