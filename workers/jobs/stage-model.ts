/** All that the stage needs in order to draw a triangulation: a first picture at once, and then the settled one. */
import { identity } from "../../engine/maths/permutation.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import type { Side } from "../../engine/shapes/polygon/sides.ts";
import { polyhedron } from "../../engine/shapes/polyhedron/polyhedron.ts";
import type { Shape } from "../../engine/shapes/shape.ts";
import { vertexKinds } from "../../engine/topology/manifold-conditions.ts";
import { adjacentSimplices } from "../../engine/triangulation/dual-graph.ts";
import { isSelfIdentified, type FaceTable } from "../../engine/triangulation/skeleton/face-table.ts";
import { facesOf } from "../../engine/triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { arranged } from "../layout/arrangement.ts";
import { holdsStill, layOutGraph, ticksFor } from "../layout/graph-layout.ts";
import { netOf, numberPairs, type SolidMemory } from "../layout/net.ts";
import { faceTarget, type Cell } from "../shared/target.ts";

export interface StageMemory extends SolidMemory {
  /** The x and y of each node of the dual graph, with NaN for a new simplex. */
  readonly graph: Float32Array;
  readonly pinned: readonly number[];
}

export interface SolidModel {
  /** The polygon or polyhedron. It is null above dimension 3. */
  readonly shape: Shape | null;
  /** A sentence that says what is shown instead, if the shape is not one round whole. */
  readonly shortfall: string | null;
  /** The sides of a polygon. The list is empty in other dimensions. */
  readonly sides: readonly Side[];
  /** For each port, the number of its pair of glued facets or sides, or −1. */
  readonly pairs: Int32Array;
}

export interface StageModel extends SolidModel {
  /** The x and y of each node of the dual graph. */
  readonly graph: Float32Array;
  /** Whether the graph is only a first picture, which `settledGraph` would improve. */
  readonly isGraphRough: boolean;
  readonly vertices: FaceTable;
  readonly edges: FaceTable;
  /** Whether each vertex is ideal. The list is empty except in dimension 3. */
  readonly ideal: readonly boolean[];
  /** Every place where an invalid edge or vertex appears. */
  readonly faults: readonly Cell[];
}

/** The most work on the first picture of a dual graph, counted as nodes times ticks. */
const ROUGH_GRAPH_WORK = 10_000;

export function stageModel(
  triangulation: Triangulation,
  memory: StageMemory | null,
  progress: ProgressTracker,
): StageModel {
  const { dimension, size } = triangulation;
  progress.stage("Laying out the dual graph", 0.7);
  const ticks = Math.min(ticksFor(size), Math.ceil(ROUGH_GRAPH_WORK / size));
  const graph = layOutGraph(
    adjacentLists(triangulation),
    memory?.graph ?? null,
    memory?.pinned,
    progress,
    ticks,
  );
  const [vertices, edges] = [facesOf(triangulation, 0), facesOf(triangulation, 1)];
  const kinds = dimension === 3 ? vertexKinds(triangulation) : [];
  const reversed = identity(edges.count).filter((edge) => isSelfIdentified(edges, edge));
  // A reversed edge is the cause to show, so the vertices are marked only if there is none.
  const faults = reversed.length
    ? reversed.flatMap((edge) => faceTarget(edges, edge).cells)
    : kinds.flatMap((kind, vertex) => (kind === "invalid" ? faceTarget(vertices, vertex).cells : []));
  return {
    ...solidModel(triangulation, "first", memory, progress),
    graph,
    isGraphRough: ticks < ticksFor(size) && !(memory && holdsStill(memory.graph)),
    vertices,
    edges,
    ideal: kinds.map((kind) => kind === "ideal"),
    faults,
  };
}

function adjacentLists(triangulation: Triangulation): number[][] {
  return Array.from({ length: triangulation.size }, (_, simplex) =>
    [...new Set(adjacentSimplices(triangulation, simplex))].filter((other) => other !== simplex),
  );
}

/** The dual graph, laid out afresh and with full care. */
export function settledGraph(triangulation: Triangulation, _: null, progress: ProgressTracker): Float32Array {
  return layOutGraph(adjacentLists(triangulation), null, [], progress);
}

export interface Settling {
  /** The first picture, which is on the stage now. */
  readonly first: SolidMemory;
  /** After an edit the shape keeps what it can. Otherwise it is made afresh, as the property `polyhedron` makes it. */
  readonly isEdit: boolean;
}

/** The polyhedron that takes the place of the first picture, turned to lie as that does. */
export function settledSolid(
  triangulation: Triangulation,
  { first, isEdit }: Settling,
  progress: ProgressTracker,
): SolidModel {
  return solidModel(triangulation, "settled", isEdit ? first : null, progress, first.shape);
}

function solidModel(
  triangulation: Triangulation,
  effort: "first" | "settled",
  memory: SolidMemory | null,
  progress: ProgressTracker,
  onStage = memory?.shape,
): SolidModel {
  const { dimension, neighbours } = triangulation;
  const previous = memory?.shape ?? undefined;
  const withPairs = (shape: Shape | null, shortfall: string | null): SolidModel => ({
    shape,
    shortfall,
    sides: [],
    pairs: numberPairs(triangulation, shape?.stuck ?? new Uint8Array(neighbours.length), memory?.pairs),
  });
  if (dimension > 3) return withPairs(null, null);
  if (dimension === 2) return netOf(triangulation, memory, progress);
  const solid = polyhedron(triangulation, { effort, previous }, progress);
  return withPairs(arranged(triangulation, solid, onStage ?? undefined), solid.shortfall);
}
