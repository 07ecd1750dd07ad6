/** Converts between 2-dimensional triangulations and punctured surfaces. */
import { LimitError, PreconditionError } from "../errors.ts";
import { inverse } from "../maths/permutation.ts";
import { TriangulationBuilder } from "../triangulation/builder.ts";
import { componentsOf } from "../triangulation/components.ts";
import { checkWhollyUnlocked } from "../triangulation/edit.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import { BOUNDARY, type Triangulation } from "../triangulation/triangulation.ts";
import { flipOf, surfaceAfter, type Move } from "./moves.ts";
import { previous, trianglesOf, type Surface } from "./surface.ts";

export const MAX_TRIANGLES = 200;

interface PortedSurface {
  readonly surface: Surface;
  /** For each side, its port in the triangulation: three times its triangle, plus the opposite corner. */
  readonly ports: readonly number[];
}

function checkSuitable(triangulation: Triangulation): void {
  const refuse = (reason: string): never => {
    throw new PreconditionError(reason);
  };
  if (triangulation.dimension !== 2) refuse("Curves and arcs need a 2-dimensional triangulation.");
  if (triangulation.size === 0) refuse("There are no triangles to draw curves on.");
  if (triangulation.size > MAX_TRIANGLES)
    throw new LimitError(`Curves and arcs need a surface with at most ${MAX_TRIANGLES} triangles.`);
  if (triangulation.neighbours.includes(BOUNDARY))
    refuse("This surface has boundary edges. Glue them all: the vertices are the punctures.");
  const { count, orientable } = componentsOf(triangulation);
  if (count > 1) refuse("This surface is not connected. Take one component at a time.");
  if (!orientable[0]) refuse("This surface is not orientable, so a twist has no right or left hand.");
}

/** Edges keep their numbers, and the corners 0, 1, 2 of triangle 0 run anticlockwise. */
export function surfaceOf(triangulation: Triangulation): PortedSurface {
  checkSuitable(triangulation);
  const { faceAt } = facesOf(triangulation, 1);
  const { orientations } = componentsOf(triangulation);
  const sideAt = (port: number): number =>
    2 * faceAt[port] + (triangulation.partnerPort(port) < port ? 1 : 0);
  const [next, ports] = [Array.from(faceAt), Array.from(faceAt)];
  faceAt.forEach((_, port) => {
    const triangle = Math.floor(port / 3);
    next[sideAt(port)] = sideAt(
      3 * triangle + ((port + (orientations[triangle] === orientations[0] ? 1 : 2)) % 3),
    );
    ports[sideAt(port)] = port;
  });
  return { surface: { next }, ports };
}

/** An oriented triangulation, in which side s has the port `ports[s]`. */
export function triangulationOf(surface: Surface): { triangulation: Triangulation; ports: number[] } {
  const ports = inverse(trianglesOf(surface).flat());
  return { triangulation: glued({ surface, ports }).build(), ports };
}

/** The corners of a side's triangle at its start, at its end, and opposite it. */
export function cornersOf({ surface, ports }: PortedSurface, side: number): number[] {
  return [surface.next[side], previous(surface, side), side].map((each) => ports[each] % 3);
}

function glued(ported: PortedSurface): TriangulationBuilder {
  const { ports } = ported;
  const builder = new TriangulationBuilder(2, ports.length / 3);
  for (let side = 0; side < ports.length; side += 2) {
    const [near, [start, end, apex]] = [cornersOf(ported, side), cornersOf(ported, side + 1)];
    const gluing = [0, 1, 2].map((corner) => [end, start, apex][near.indexOf(corner)]);
    builder.join(Math.floor(ports[side] / 3), near[2], Math.floor(ports[side + 1] / 3), gluing);
  }
  return builder;
}

/**
 * Flips an edge, leaving each triangle its number and orientation. The moves take weights to those on the result, whose
 * edges are numbered afresh.
 */
export function flipEdge(
  source: Triangulation,
  edge: number,
): { triangulation: Triangulation; moves: Move[] } {
  const before = surfaceOf(source);
  const flip = flipOf(before.surface, 2 * edge);
  const [e, a, b, c, d] = flip.sides;
  for (const side of [e, e ^ 1]) checkWhollyUnlocked(source, Math.floor(before.ports[side] / 3));
  const ports = [...before.ports];
  [ports[b], ports[c], ports[d], ports[a]] = [ports[a], ports[b], ports[c], ports[d]];
  const builder = glued({ surface: surfaceAfter(before.surface, flip), ports });
  for (let triangle = 0; triangle < source.size; triangle++)
    builder.describe(triangle, source.description(triangle)).setLockMask(triangle, source.lockMask(triangle));
  const triangulation = builder.build();
  const after = surfaceOf(triangulation);
  return {
    triangulation,
    moves: [flip, { kind: "relabel", images: ports.map((port) => after.ports.indexOf(port)) }],
  };
}
