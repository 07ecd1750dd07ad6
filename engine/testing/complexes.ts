/** Surfaces that are simplicial complexes, many of them hard to draw. Each is given by the vertices of its triangles. */
import { identity } from "../maths/permutation.ts";
import type { Random } from "../maths/random.ts";
import { TriangulationBuilder } from "../triangulation/builder.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";

export function complexOf(triangles: readonly (readonly number[])[]): Triangulation {
  const builder = new TriangulationBuilder(2, triangles.length);
  const met = new Map<string, number>();
  triangles.forEach((vertices, triangle) => {
    for (const facet of [0, 1, 2]) {
      const edge = vertices
        .toSpliced(facet, 1)
        .toSorted((first, second) => first - second)
        .join();
      const other = met.get(edge);
      if (other === undefined) {
        met.set(edge, triangle);
        continue;
      }
      const gluing = vertices.map((vertex) => triangles[other].indexOf(vertex));
      builder.join(
        triangle,
        facet,
        other,
        gluing.with(facet, 3 - gluing[(facet + 1) % 3] - gluing[(facet + 2) % 3]),
      );
    }
  });
  return builder.build();
}

export function strip(length: number): number[][] {
  return identity(length).map((at) => [at, at + 1, at + 2]);
}

/** A disc round one vertex, which is numbered `hub`. */
export function wheel(spokes: number, hub = spokes): number[][] {
  return identity(spokes).map((at) => [hub, at, (at + 1) % spokes]);
}

/** A grid of squares, in which `vertexAt` may identify the sides. */
export function grid(width: number, height: number, vertexAt: (x: number, y: number) => number): number[][] {
  return identity(width * height).flatMap((square) => {
    const [x, y] = [square % width, Math.floor(square / width)];
    return [vertexAt(x + 1, y), vertexAt(x, y + 1)].map((apex) => [
      vertexAt(x, y),
      vertexAt(x + 1, y + 1),
      apex,
    ]);
  });
}

/** A disc of triangles inside triangles, which Tutte's drawing shrinks exponentially. */
export function nestedTriangles(depth: number): number[][] {
  return [[0, 1, 2], ...grid(3, depth, (x, y) => 3 * y + (x % 3))];
}

/** A triangle in which, again and again, one of the latest triangles is cut into three. */
export function stackedDisc(random: Random, innerVertices: number, latest = Infinity): number[][] {
  const triangles = [[0, 1, 2]];
  for (let vertex = 3; vertex < 3 + innerVertices; vertex++) {
    const [chosen] = triangles.splice(-1 - random.below(Math.min(latest, triangles.length)), 1);
    triangles.push(...chosen.map((_, corner) => chosen.with(corner, vertex)));
  }
  return triangles;
}
