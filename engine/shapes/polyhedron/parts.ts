/** Cuts a triangulation into connected parts, each of which can be given a solid of its own. */
import { BOUNDARY, Triangulation } from "../../triangulation/triangulation.ts";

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
