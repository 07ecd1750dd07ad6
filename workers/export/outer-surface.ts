/**
 * The outer surface of convex solids that meet face to face, as triangles that go anticlockwise seen from outside.
 * Every edge is in exactly two triangles, as a printer needs, even where solids touch only along an edge.
 */
import {
  add,
  between,
  centroid,
  cross,
  distance,
  dot,
  withLength,
  type Point,
} from "../../engine/maths/point.ts";
import type { ConvexSolid } from "../shared/solid-picture.ts";
import { areaVector } from "./pieces.ts";

/** Corners this close are one, in millimetres. */
const WELD = 1e-4;
/** Where solids touch along an edge, its middle is moved this far into each, which no printer can show. */
const PARTING = 0.01;

/** The numbers of a face's corners. */
type Ring = readonly number[];

/** The solids are in millimetres. */
export function outerSurface(solids: readonly ConvexSolid[]): Point[][] {
  const corners = new Corners();
  const rings = unmatched(solids.flatMap((solid) => outwardRings(solid, corners)));
  const faces = rings.map((ring) => ring.map((corner) => corners.points[corner]));
  const middles = partingPoints(rings, faces);
  return faces.flatMap((face, at) => {
    const added = middles.get(at);
    if (!added) return face.slice(2).map((corner, before) => [face[0], face[before + 1], corner]);
    const rim = face.flatMap((corner, side) => (added.has(side) ? [corner, added.get(side)!] : [corner]));
    return rim.map((corner, side) => [centroid(face), corner, rim[(side + 1) % rim.length]]);
  });
}

/** Numbers points so that those which all but coincide have one number. */
class Corners {
  readonly points: Point[] = [];
  readonly #cubes = new Map<string, number>();

  numberOf(point: Point): number {
    const known = this.#cubes.get(point.map((length) => Math.round(length / WELD)).join());
    if (known !== undefined) return known;
    // A point claims the eight cubes round it, so that rounding cannot part it from its copies.
    const low = point.map((length) => Math.floor(length / WELD));
    for (let way = 0; way < 8; way++) {
      const cube = low.map((step, axis) => step + ((way >> axis) & 1)).join();
      if (!this.#cubes.has(cube)) this.#cubes.set(cube, this.points.length);
    }
    return this.points.push(point) - 1;
  }
}

function outwardRings(solid: ConvexSolid, corners: Corners): Ring[] {
  const middle = centroid(solid.flat());
  return solid
    .map((face) => (dot(areaVector(face), add(face[0], middle, -1)) > 0 ? face : face.toReversed()))
    .map((face) => [...new Set(face.map((point) => corners.numberOf(point)))])
    .filter((ring) => ring.length >= 3);
}

/** Two faces with the same corners lie on each other, and so are inside. */
function unmatched(rings: readonly Ring[]): Ring[] {
  const single = new Map<string, Ring>();
  for (const ring of rings) {
    const key = ring.toSorted((first, second) => first - second).join();
    if (!single.delete(key)) single.set(key, ring);
  }
  return [...single.values()];
}

/** The side of a face that starts at one of its corners. */
interface Side {
  readonly face: number;
  readonly start: number;
}

/** For each face and each side of it that more than two faces have, the point that is added in its middle. */
function partingPoints(rings: readonly Ring[], faces: readonly Point[][]): Map<number, Map<number, Point>> {
  const sides = new Map<string, Side[]>();
  rings.forEach((ring, face) =>
    ring.forEach((corner, start) => {
      const key = `${corner} ${ring[(start + 1) % ring.length]}`;
      sides.set(key, [...(sides.get(key) ?? []), { face, start }]);
    }),
  );
  const added = new Map<number, Map<number, Point>>();
  for (const [key, along] of sides) {
    const [tail, head] = key.split(" ").map(Number);
    const against = sides.get(`${head} ${tail}`);
    if (along.length === 1 || tail > head || !against) continue;
    for (const side of along) {
      const { partner, middle } = wedgeAt(side, against, faces);
      for (const { face, start } of [side, partner])
        added.set(face, (added.get(face) ?? new Map<number, Point>()).set(start, middle));
    }
  }
  return added;
}

/** Turns about a side through the inside of the solid, as far as the next face. */
function wedgeAt(
  side: Side,
  against: readonly Side[],
  faces: readonly Point[][],
): { partner: Side; middle: Point } {
  const face = faces[side.face];
  const [from, to] = [face[side.start], face[(side.start + 1) % face.length]];
  const inwards = withLength(areaVector(face), -1);
  const across = withLength(cross(add(to, from, -1), inwards), 1);
  const angles = against.map((other) => {
    const way = add(centroid(faces[other.face]), from, -1);
    const angle = Math.atan2(dot(way, inwards), dot(way, across));
    return angle > 1e-6 ? angle : angle + 2 * Math.PI;
  });
  const least = Math.min(...angles);
  const depth = Math.min(PARTING, distance(from, to) / 4);
  const middle = add(between(from, to, 0.5), across, depth * Math.cos(least / 2));
  return {
    partner: against[angles.indexOf(least)],
    middle: add(middle, inwards, depth * Math.sin(least / 2)),
  };
}
