import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import type { StageMemory, StageModel } from "../../workers/jobs/stage-model.ts";
import { edgesOfFlip, edgesRoundNew, handOn } from "./net-memory.ts";

/** A triangulation with its layout. While the layout of an edit is on its way, the stage keeps the last scene. */
export interface Scene {
  readonly triangulation: Triangulation;
  readonly model: StageModel;
  /** The nodes that were dragged, and stay where they were put. */
  readonly pinned: ReadonlySet<number>;
  /** For each simplex of the scene before, its number in this one, or −1. Null if the two have nothing in common. */
  readonly destinations: Int32Array | null;
  /** Whether this is an earlier scene, brought back by undo or redo. */
  readonly isRestored?: boolean;
}

/** What a scene hands on to the next, given where the edit sent each simplex if that is `known`. It may be nothing. */
export function carriedOver(
  scene: Scene,
  after: Triangulation,
  known?: Int32Array,
): { destinations: Int32Array; memory: StageMemory } | null {
  const { triangulation: before, model } = scene;
  const flipped = known ? null : edgesOfFlip(before, after);
  const destinations =
    known ??
    (flipped ? new Int32Array(after.size).map((_, simplex) => simplex) : likelyDestinations(before, after));
  if (!destinations) return null;
  const memory = memoryOf(scene, after, destinations);
  if (after.dimension === 2) {
    const edges = flipped ?? edgesRoundNew(before, after, destinations);
    handOn(edges, { ...model, shape: model.shape! }, after, { ...memory, shape: memory.shape! });
  }
  return { destinations, memory };
}

/** Undo says nothing of where simplices went. If nearly all gluings are as they were, they kept their numbers. */
function likelyDestinations(before: Triangulation, after: Triangulation): Int32Array | null {
  const ports = Math.min(before.neighbours.length, after.neighbours.length);
  let differing = 0;
  for (let port = 0; port < ports; port++)
    if (before.neighbours[port] !== after.neighbours[port]) differing++;
  if (before.dimension !== after.dimension || differing > 2 * (before.dimension + 1)) return null;
  return new Int32Array(before.size).map((_, simplex) => (simplex < after.size ? simplex : -1));
}

/** What a scene showed, renumbered for the triangulation that comes after it. */
function memoryOf(scene: Scene, after: Triangulation, destinations: Int32Array): StageMemory {
  const { model, pinned } = scene;
  const corners = after.dimension + 1;
  function moved<List extends Float32Array | Float64Array | Int32Array>(
    from: List,
    into: List,
    width: number,
  ): List {
    destinations.forEach((to, old) => {
      for (let at = 0; to >= 0 && at < width; at++) into[to * width + at] = from[old * width + at];
    });
    return into;
  }
  return {
    graph: moved(model.graph, new Float32Array(2 * after.size).fill(NaN), 2),
    pairs: moved(model.pairs, new Int32Array(after.neighbours.length).fill(-1), corners),
    shape: model.shape && {
      corners: moved(
        model.shape.corners,
        new Float64Array(3 * after.neighbours.length).fill(NaN),
        3 * corners,
      ),
      stuck: stillStuck(scene, after, destinations),
    },
    pinned: [...pinned].map((simplex) => destinations[simplex]).filter((simplex) => simplex >= 0),
  };
}

/** The gluings that were made in the shape, and that the edit has left exactly as they were. */
function stillStuck(
  { triangulation, model }: Scene,
  after: Triangulation,
  destinations: Int32Array,
): Uint8Array {
  const corners = after.dimension + 1;
  const stuck = new Uint8Array(after.neighbours.length);
  model.shape!.stuck.forEach((wasStuck, port) => {
    const [from, facet] = [Math.floor(port / corners), port % corners];
    const [to, neighbour] = [destinations[from], destinations[triangulation.neighbours[port]]];
    if (!wasStuck || to < 0 || neighbour < 0 || after.neighbours[to * corners + facet] !== neighbour) return;
    for (let corner = 0; corner < corners; corner++)
      if (after.image(to, facet, corner) !== triangulation.image(from, facet, corner)) return;
    stuck[to * corners + facet] = 1;
  });
  return stuck;
}

export interface NodePlace {
  readonly simplex: number;
  readonly x: number;
  readonly y: number;
}

export function withNodeAt(scene: Scene, { simplex, x, y }: NodePlace): Scene {
  const graph = scene.model.graph.slice();
  graph[2 * simplex] = x;
  graph[2 * simplex + 1] = y;
  return { ...scene, model: { ...scene.model, graph }, pinned: new Set(scene.pinned).add(simplex) };
}
