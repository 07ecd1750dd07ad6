/** The sides of a polygon: the longest runs of edges round its rim that are glued to other runs as wholes. */
import { BOUNDARY, type Triangulation } from "../../triangulation/triangulation.ts";
import { cornerAcross, headOf, tailOf } from "./corners.ts";
import type { Disc } from "./disc.ts";

/** A run of edges on the rim. Sides 2k and 2k + 1 are glued to each other, edge by edge and corner by corner. */
export interface Side {
  readonly ports: readonly number[];
  /** The corners along the side, which are one more than its edges. Their order is the direction of its arrow. */
  readonly corners: readonly number[];
}

/** Up to this many triangles, each edge is a side of its own, as it is an entry of the table of gluings. */
export const MOST_WITH_SINGLE_EDGES = 12;

/**
 * Free edges belong to no side. Pairs come in the order in which they are met going anticlockwise, from the side that
 * holds edge number `first` of the rim. The side that is met first points anticlockwise.
 */
export function sidesOf(surface: Triangulation, { rim, turns }: Disc, first = 0): Side[] {
  const places = new Map(rim.map((port, place) => [port, place]));
  const portAt = (place: number): number => rim.at(place % rim.length)!;
  /** The partner of an edge runs on round the rim if the gluing reverses orientation, and otherwise back. */
  const direction = (port: number): number =>
    cornerAcross(surface, port, tailOf(turns, port)) === tailOf(turns, surface.partnerPort(port)) ? 1 : -1;
  const runsOn = (place: number): boolean => {
    const [port, next] = [portAt(place), portAt(place + 1)];
    const other = surface.partnerPort(port);
    if (surface.size <= MOST_WITH_SINGLE_EDGES || other === BOUNDARY || other === next) return false;
    const beyond = portAt(places.get(other)! + direction(port));
    return surface.partnerPort(next) === beyond && direction(next) === direction(port);
  };
  // The rim of a projective plane has no corner, so the search for one may go right round.
  let start = first;
  while (start > first - rim.length && runsOn(start - 1)) start--;
  const taken = new Set<number>();
  const isLeft = (port: number): boolean => surface.neighbours[port] !== BOUNDARY && !taken.has(port);
  const sides: Side[] = [];
  for (let place = start; place < start + rim.length;) {
    const ports: number[] = [];
    do {
      const port = portAt(place++);
      if (!isLeft(port)) break;
      ports.push(port);
      taken.add(port).add(surface.partnerPort(port));
    } while (runsOn(place - 1));
    if (ports.length > 0) sides.push(...withPartner(surface, turns, ports));
  }
  return sides;
}

function withPartner(surface: Triangulation, turns: Int8Array, ports: number[]): Side[] {
  const corners = [tailOf(turns, ports[0]), ...ports.map((port) => headOf(turns, port))];
  return [
    { ports, corners },
    {
      ports: ports.map((port) => surface.partnerPort(port)),
      corners: corners.map((corner, at) => cornerAcross(surface, ports[Math.max(0, at - 1)], corner)),
    },
  ];
}
