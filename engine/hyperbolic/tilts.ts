/**
 * Tilts, for cusps of equal area (Weeks 1993, "Convex hulls and isometries of cusped hyperbolic 3-manifolds"). The tilt
 * of a tetrahedron at face f is R_f − Σ R_v cos θ_vf, where R_v is the circumradius of the cusp's triangle at v. The
 * shapes must be those of the complete structure, with none negatively oriented. The cost is linear.
 */
import { minus, modulus, ONE, type Complex } from "../maths/complex.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { edgeKind, edgeParameter } from "./shape.ts";

/** This stands in for the height of a flat tetrahedron's triangles, whose circumradius is infinite. */
const LEAST_HEIGHT = 1e-10;

/** What a triangulation and an editor have in common. */
type Gluings = Pick<Triangulation, "neighbour" | "image">;

/** Returns the function that adds up the tilts on the two sides of a face. */
export function tiltSums(
  gluings: Gluings,
  tetrahedra: readonly number[],
  shapes: readonly Complex[],
): (tetrahedron: number, face: number) => number {
  const scales = cuspScales(gluings, tetrahedra, shapes);
  const tilt = (tetrahedron: number, face: number): number => {
    const shape = shapes[tetrahedron];
    let sum = scales[4 * tetrahedron + face];
    for (let kind = 0; kind < 3; kind++) {
      const parameter = edgeParameter(shape, kind);
      sum -= (scales[4 * tetrahedron + (face ^ (kind + 1))] * parameter.re) / modulus(parameter);
    }
    return (sum * sideLength(shape, 0) * sideLength(shape, 1)) / (2 * Math.max(shape.im, LEAST_HEIGHT));
  };
  return (tetrahedron, face) =>
    tilt(tetrahedron, face) +
    tilt(gluings.neighbour(tetrahedron, face), gluings.image(tetrahedron, face, face));
}

/** The length of the side of the triangle 0, 1, z that is opposite the corner of the given kind. */
function sideLength(shape: Complex, kind: number): number {
  return kind === 0 ? modulus(minus(ONE, shape)) : kind === 1 ? modulus(shape) : 1;
}

/** How many times larger than 0, 1, z the triangle at 4 × tetrahedron + vertex is, in a cusp of area 1. */
function cuspScales(
  gluings: Gluings,
  tetrahedra: readonly number[],
  shapes: readonly Complex[],
): Float64Array {
  const scales = new Float64Array(4 * shapes.length).fill(-1);
  for (const root of tetrahedra.flatMap((tetrahedron) =>
    [0, 1, 2, 3].map((vertex) => 4 * tetrahedron + vertex),
  )) {
    if (scales[root] !== -1) continue;
    scales[root] = 1;
    const corners = [root];
    let area = 0;
    for (const corner of corners) {
      const [tetrahedron, vertex] = [corner >> 2, corner & 3];
      area += (scales[corner] ** 2 * shapes[tetrahedron].im) / 2;
      for (let kind = 0; kind < 3; kind++) {
        const face = vertex ^ (kind + 1);
        const [neighbour, image] = [
          gluings.neighbour(tetrahedron, face),
          gluings.image(tetrahedron, face, vertex),
        ];
        if (scales[4 * neighbour + image] !== -1) continue;
        const there = sideLength(shapes[neighbour], edgeKind(image, gluings.image(tetrahedron, face, face)));
        scales[4 * neighbour + image] = (scales[corner] * sideLength(shapes[tetrahedron], kind)) / there;
        corners.push(4 * neighbour + image);
      }
    }
    for (const corner of corners) scales[corner] /= Math.sqrt(area);
  }
  return scales;
}
