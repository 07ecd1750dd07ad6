/** Cuts a triangulation into connected parts, each of which can be given a solid of its own. */
import { BOUNDARY, Triangulation } from "../../triangulation/triangulation.ts";
import type { Shape } from "../shape.ts";

/** Some tetrahedra of a triangulation, and the triangulation that they make by themselves. */
export interface Part {
  readonly simplices: readonly number[];
  readonly triangulation: Triangulation;
}

/** The lists must not share a tetrahedron. */
export function partsOf(whole: Triangulation, lists: readonly (readonly number[])[]): Part[] {
  const numbers = new Int32Array(whole.size);
  return lists.map((simplices) => {
    simplices.forEach((simplex, number) => (numbers[simplex] = number));
    const neighbours = new Int32Array(4 * simplices.length).fill(BOUNDARY);
    const gluings = new Uint8Array(16 * simplices.length);
    for (let port = 0; port < neighbours.length; port++) {
      const source = 4 * simplices[port >> 2] + (port & 3);
      const neighbour = whole.neighbours[source];
      if (neighbour === BOUNDARY || simplices[numbers[neighbour]] !== neighbour) continue;
      neighbours[port] = numbers[neighbour];
      for (let corner = 0; corner < 4; corner++)
        gluings[4 * port + corner] = whole.gluings[4 * source + corner];
    }
    return { simplices, triangulation: new Triangulation({ dimension: 3, neighbours, gluings }) };
  });
}

/**
 * Divides the tetrahedra into connected clumps of about a given size, by breadth-first search. A crumb that is left
 * between clumps joins one of them, unless that has already grown to half as much again.
 */
export function clumpsOf({ size, neighbours }: Triangulation, clumpSize: number): number[][] {
  const clumps: number[][] = [];
  const clumpOf = new Int32Array(size).fill(-1);
  for (let seed = 0; seed < size; seed++) {
    if (clumpOf[seed] >= 0) continue;
    const clump = [seed];
    clumpOf[seed] = clumps.length;
    let host: number | undefined;
    for (const simplex of clump) {
      for (let port = 4 * simplex; port < 4 * simplex + 4 && clump.length < clumpSize; port++) {
        const neighbour = neighbours[port];
        if (neighbour === BOUNDARY || clumpOf[neighbour] === clumps.length) continue;
        if (clumpOf[neighbour] < 0) clumpOf[clump[clump.push(neighbour) - 1]] = clumps.length;
        else if (host === undefined || clumps[clumpOf[neighbour]].length < clumps[host].length)
          host = clumpOf[neighbour];
      }
    }
    if (host === undefined || clumps[host].length + clump.length > 1.5 * clumpSize) clumps.push(clump);
    else for (const simplex of clump) clumps[(clumpOf[simplex] = host)].push(simplex);
  }
  return clumps;
}

/** Lists the tetrahedra of each piece that the made gluings hold together, without those that have no place. */
export function stuckPieces({ size, neighbours }: Triangulation, { corners, stuck }: Shape): number[][] {
  const isSeen = new Uint8Array(size);
  const pieces: number[][] = [];
  for (let seed = 0; seed < size; seed++) {
    if (isSeen[seed] || Number.isNaN(corners[12 * seed])) continue;
    const piece = [seed];
    isSeen[seed] = 1;
    for (let next = 0; next < piece.length; next++)
      for (let port = 4 * piece[next]; port < 4 * piece[next] + 4; port++)
        if (stuck[port] && !isSeen[neighbours[port]]) isSeen[piece[piece.push(neighbours[port]) - 1]] = 1;
    pieces.push(piece);
  }
  return pieces;
}

/** The shape of a part, numbered as the part is. */
export function shapeOfPart({ corners, stuck }: Shape, { simplices }: Part): Shape {
  const shape = {
    corners: new Float64Array(12 * simplices.length),
    stuck: new Uint8Array(4 * simplices.length),
  };
  simplices.forEach((simplex, number) => {
    for (let at = 0; at < 12; at++) shape.corners[12 * number + at] = corners[12 * simplex + at];
    for (let facet = 0; facet < 4; facet++) shape.stuck[4 * number + facet] = stuck[4 * simplex + facet];
  });
  return shape;
}
