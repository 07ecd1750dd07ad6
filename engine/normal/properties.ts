import { multiply, type Integer } from "../maths/integer.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { embeddingsOf, firstEmbedding, slotAt } from "../triangulation/skeleton/face-table.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { DISC_TYPES, FIRST_QUAD, splitJoining, type NormalSurface } from "./coordinates.ts";
import { isCompact, isEmbedded } from "./discs.ts";
import { arcPlaces, arcsAt, eulerForm, evaluateSpun, weightForms } from "./matching-equations.ts";
import { topologyOf } from "./topology.ts";
import { linkWalks } from "./triangles.ts";
import { evaluate } from "./vectors.ts";

/** A property is null where a spun or immersed surface does not have it. */
export interface SurfaceProperties {
  readonly compact: boolean;
  readonly euler: Integer | null;
  readonly orientable: boolean | null;
  readonly twoSided: boolean | null;
  readonly connected: boolean | null;
  readonly realBoundary: boolean;
  /** The vertex whose link is a positive multiple of the surface. */
  readonly vertexLink: number | null;
  /** The edges of whose thin link the surface is a multiple: none, one or two. */
  readonly edgeLinks: readonly number[];
}

export function propertiesOf(surface: NormalSurface, progress?: ProgressTracker): SurfaceProperties {
  const compact = isCompact(surface);
  const topology = compact && isEmbedded(surface) ? topologyOf(surface, progress) : null;
  return {
    compact,
    euler: eulerOf(surface),
    orientable: topology && topology.orientable,
    twoSided: topology && topology.twoSided,
    connected: topology && topology.components <= 1,
    realBoundary: hasRealBoundary(surface),
    vertexLink: linkedVertex(surface),
    edgeLinks: linkedEdges(surface),
  };
}

export function eulerOf(surface: NormalSurface): Integer | null {
  return isCompact(surface) ? evaluate(eulerForm(surface.triangulation), surface.discs) : null;
}

/** How often the surface meets each edge; `Infinity` at an edge that runs into a cusp where it spins. */
export function edgeWeights({ triangulation, discs }: NormalSurface): Integer[] {
  return weightForms(triangulation).map((form) => evaluateSpun(form, discs));
}

export function hasRealBoundary({ triangulation, discs }: NormalSurface): boolean {
  return arcPlaces(triangulation).some(([near, far]) => !far && evaluateSpun(arcsAt(near), discs) > 0);
}

export function linkedVertex(surface: NormalSurface): number | null {
  const used = [...surface.discs.keys()].filter((place) => surface.discs[place] !== 0);
  if (!isCompact(surface) || used.some((place) => place % DISC_TYPES >= FIRST_QUAD)) return null;
  const { faceAt } = facesOf(surface.triangulation, 0);
  const vertices = new Set(
    used.map((place) => faceAt[4 * Math.floor(place / DISC_TYPES) + (place % DISC_TYPES)]),
  );
  return vertices.size === 1 ? [...vertices][0] : null;
}

function linkedEdges(surface: NormalSurface): number[] {
  const { triangulation, discs } = surface;
  const place = discs.findIndex((count, at) => count !== 0 && at % DISC_TYPES >= FIRST_QUAD);
  if (place < 0 || !isCompact(surface)) return [];
  const edges = facesOf(triangulation, 1);
  const ends = 1 | (2 << (((place % DISC_TYPES) - FIRST_QUAD) % 3));
  const parallel = [ends, 15 ^ ends].map(
    (mask) => edges.faceAt[slotAt(edges, Math.floor(place / DISC_TYPES), mask)],
  );
  return [...new Set(parallel)]
    .filter((edge) =>
      thinLink(triangulation, edge)?.every(
        (count, at, link) => multiply(count, discs[place]) === multiply(link[place], discs[at]),
      ),
    )
    .sort((first, second) => first - second);
}

/** Returns the frontier of a neighbourhood of an edge, or null if that is not normal, as a triangle has the edge twice. */
function thinLink(triangulation: Triangulation, edge: number): number[] | null {
  const edges = facesOf(triangulation, 1);
  const discs = new Array<number>(DISC_TYPES * triangulation.size).fill(0);
  const first = firstEmbedding(edges, edge);
  for (const end of first.mapping.slice(0, 2)) {
    const vertex = facesOf(triangulation, 0).faceAt[4 * first.simplex + end];
    for (const place of linkWalks(triangulation)[vertex].places) discs[place] = 1;
  }
  for (const { simplex, mapping } of embeddingsOf(edges, edge)) {
    const start = simplex * DISC_TYPES;
    discs[start + FIRST_QUAD + splitJoining(mapping[0], mapping[1])]++;
    if (--discs[start + mapping[0]] < 0 || --discs[start + mapping[1]] < 0) return null;
  }
  return discs;
}
