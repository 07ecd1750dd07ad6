/** All that the stage needs in order to draw a triangulation. */
import { vertexKinds } from "../../engine/topology/manifold-conditions.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { adjacentSimplices } from "../../engine/triangulation/dual-graph.ts";
import type { FaceTable } from "../../engine/triangulation/skeleton/face-table.ts";
import { facesOf } from "../../engine/triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { componentLists, layAcross, sideBySide } from "../layout/arrangement.ts";
import { layOutGraph } from "../layout/graph-layout.ts";
import { numberPairs } from "../layout/net.ts";
import { unfold } from "../layout/unfolding.ts";
import { add, centroid } from "../../engine/maths/point.ts";
import { referenceCorners } from "../shared/geometry.ts";

/** What the stage showed before an edit, in the new numbering, so that it can hold still. */
export interface StageMemory {
  /** The x and y of each node of the dual graph, with NaN for a new simplex. */
  readonly graph: Float32Array;
  readonly pinned: readonly number[];
  readonly stuck: Uint8Array;
  readonly pairs: Int32Array;
}

export interface StageModel {
  /** The x and y of each node of the dual graph. */
  readonly graph: Float32Array;
  /** The x, y and z of each corner of each simplex, measured from its centre. */
  readonly offsets: Float32Array;
  /** The centres of the simplices when stuck together, and when drawn apart. It is null above dimension 3. */
  readonly centres: { readonly unfolded: Float32Array; readonly exploded: Float32Array } | null;
  /** For each port, 1 if the facet is stuck to its partner in the unfolded shape. */
  readonly stuck: Uint8Array;
  /** For each port, the number of its pair of glued facets, or −1. */
  readonly pairs: Int32Array;
  readonly vertices: FaceTable;
  readonly edges: FaceTable;
  /** Whether each vertex is ideal. The list is empty except in dimension 3. */
  readonly ideal: readonly boolean[];
}

export function stageModel(
  triangulation: Triangulation,
  memory: StageMemory | null,
  progress: ProgressTracker,
): StageModel {
  const { dimension, size } = triangulation;
  progress.stage("Laying out the dual graph", 0.9);
  const adjacent = Array.from({ length: size }, (_, simplex) =>
    [...new Set(adjacentSimplices(triangulation, simplex))].filter((other) => other !== simplex),
  );
  const graph = layOutGraph(adjacent, memory?.graph ?? null, memory?.pinned, progress);
  progress.stage("Unfolding");
  const solids = dimension <= 3 ? unfoldSolids(triangulation, memory?.stuck) : projectSolids(triangulation);
  return {
    ...solids,
    graph,
    pairs: numberPairs(triangulation, solids.stuck, memory?.pairs),
    vertices: facesOf(triangulation, 0),
    edges: facesOf(triangulation, 1),
    ideal: dimension === 3 ? vertexKinds(triangulation).map((kind) => kind === "ideal") : [],
  };
}

type Solids = Pick<StageModel, "offsets" | "centres" | "stuck">;

function unfoldSolids(triangulation: Triangulation, preferred: Uint8Array | undefined): Solids {
  const { corners, stuck } = unfold(triangulation, preferred);
  const components = componentLists(triangulation);
  for (const simplices of components) layAcross(corners, simplices);
  const middles = corners.map(centroid);
  const offsets = new Float32Array(3 * stuck.length);
  corners.forEach((points, simplex) => {
    points.forEach((point, corner) =>
      offsets.set(add(point, middles[simplex], -1), 3 * (simplex * points.length + corner)),
    );
  });
  const blownUp = triangulation.dimension === 2 ? 1.75 : 3;
  return {
    offsets,
    stuck,
    centres: {
      unfolded: sideBySide(middles, components, 1),
      exploded: sideBySide(middles, components, blownUp),
    },
  };
}

function projectSolids({ dimension, size, neighbours }: Triangulation): Solids {
  const reference = referenceCorners(dimension).flat();
  const offsets = new Float32Array(size * reference.length).map((_, at) => reference[at % reference.length]);
  return { offsets, centres: null, stuck: new Uint8Array(neighbours.length) };
}
