import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import type { StageMemory, StageModel } from "../../workers/jobs/stage-model.ts";

/** A triangulation with its layout. While the layout of an edit is on its way, the stage keeps the last scene. */
export interface Scene {
  readonly triangulation: Triangulation;
  readonly model: StageModel;
  /** The nodes that were dragged, and stay where they were put. */
  readonly pinned: ReadonlySet<number>;
  /** For each simplex of the scene before, its number in this one, or −1. Null if the two have nothing in common. */
  readonly destinations: Int32Array | null;
}

/** Undo says nothing of where simplices went. If nearly all gluings are as they were, they kept their numbers. */
export function likelyDestinations(before: Triangulation, after: Triangulation): Int32Array | null {
  const ports = Math.min(before.neighbours.length, after.neighbours.length);
  let differing = 0;
  for (let port = 0; port < ports; port++)
    if (before.neighbours[port] !== after.neighbours[port]) differing++;
  if (before.dimension !== after.dimension || differing > 2 * (before.dimension + 1)) return null;
  return new Int32Array(before.size).map((_, simplex) => (simplex < after.size ? simplex : -1));
}

/** What a scene showed, renumbered for the triangulation that comes after it. */
export function memoryOf(
  { model, pinned }: Scene,
  after: Triangulation,
  destinations: Int32Array,
): StageMemory {
  const corners = after.dimension + 1;
  const graph = new Float32Array(2 * after.size).fill(NaN);
  const stuck = new Uint8Array(after.neighbours.length);
  const pairs = new Int32Array(after.neighbours.length).fill(-1);
  destinations.forEach((to, from) => {
    if (to < 0) return;
    graph.set(model.graph.subarray(2 * from, 2 * from + 2), 2 * to);
    stuck.set(model.stuck.subarray(from * corners, (from + 1) * corners), to * corners);
    pairs.set(model.pairs.subarray(from * corners, (from + 1) * corners), to * corners);
  });
  return {
    graph,
    stuck,
    pairs,
    pinned: [...pinned].map((simplex) => destinations[simplex]).filter((simplex) => simplex >= 0),
  };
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
