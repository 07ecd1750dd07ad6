/**
 * How the faces of one simplex are numbered, as in Regina. A face is a mask of its vertices. Faces with at most half
 * of the vertices are in lexicographic order; a larger face has the number of the face opposite, so facet i is
 * opposite vertex i.
 */
export interface FaceNumbering {
  /** The mask of the face with each number. */
  readonly masks: readonly number[];
  /** The number of the face with each mask of this face dimension. */
  readonly numbers: Uint16Array;
}

const numberings = new Map<number, FaceNumbering>();

export function faceNumbering(dimension: number, faceDimension: number): FaceNumbering {
  const key = dimension * 16 + faceDimension;
  let numbering = numberings.get(key);
  if (!numbering) numberings.set(key, (numbering = numberFaces(dimension + 1, faceDimension + 1)));
  return numbering;
}

function numberFaces(corners: number, faceCorners: number): FaceNumbering {
  const inOrder = subsets(0, corners, faceCorners);
  const masks = 2 * faceCorners <= corners ? inOrder : inOrder.toReversed();
  const numbers = new Uint16Array(1 << corners);
  masks.forEach((mask, number) => (numbers[mask] = number));
  return { masks, numbers };
}

function subsets(from: number, to: number, size: number): number[] {
  if (size === 0) return [0];
  if (to - from < size) return [];
  return subsets(from + 1, to, size - 1)
    .map((rest) => rest | (1 << from))
    .concat(subsets(from + 1, to, size));
}

export function maskOf(vertices: ArrayLike<number>): number {
  let mask = 0;
  for (let at = 0; at < vertices.length; at++) mask |= 1 << vertices[at];
  return mask;
}

export function verticesOf(mask: number): number[] {
  const vertices: number[] = [];
  for (let vertex = 0; mask >> vertex; vertex++) if (mask & (1 << vertex)) vertices.push(vertex);
  return vertices;
}

export function simplexMask(dimension: number): number {
  return (1 << (dimension + 1)) - 1;
}

export function facetMask(dimension: number, facet: number): number {
  return simplexMask(dimension) ^ (1 << facet);
}

/** The image of a set of vertices. Higher bits stay as they are, such as the one that locks a whole simplex. */
export function imageOfMask(mask: number, map: ArrayLike<number>): number {
  let image = (mask >> map.length) << map.length;
  for (let vertex = 0; vertex < map.length; vertex++) image |= ((mask >> vertex) & 1) << map[vertex];
  return image;
}
