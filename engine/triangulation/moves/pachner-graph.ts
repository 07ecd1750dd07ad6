/**
 * The Pachner graph has a node for each triangulation up to isomorphism, and an arc for each Pachner move (Burton 2011,
 * "Simplification paths in the Pachner graphs of closed orientable 3-manifold triangulations"). Each arc costs a
 * signature, and the number of nodes grows at least exponentially with the height, so a search has a budget of memory.
 */
import { checkCount } from "../../checks.ts";
import { LimitError } from "../../errors.ts";
import { identity } from "../../maths/permutation.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { followedBy, inPlace, type Edited } from "../edit.ts";
import { maskOf, simplexMask } from "../skeleton/face-numbering.ts";
import { degree, firstEmbedding } from "../skeleton/face-table.ts";
import { fromIsoSig } from "../signatures/signature-reader.ts";
import { isoSig } from "../signatures/signature.ts";
import { facesOf } from "../skeleton/skeleton.ts";
import type { Triangulation } from "../triangulation.ts";
import { attempt, Editor } from "./editor.ts";
import { planPachner } from "./pachner.ts";

/** The result of each legal Pachner move on the faces of the given dimensions, which may include its own. */
function* pachnerMoves(source: Triangulation, faceDimensions: readonly number[]): Generator<Edited> {
  let editor: Editor | null = null;
  for (const faceDimension of faceDimensions) {
    for (const { simplex, mask } of candidates(source, faceDimension)) {
      editor ??= new Editor(source);
      if (!attempt(planPachner(editor, simplex, mask))) continue;
      yield editor.finish();
      editor = null;
    }
  }
}

function candidates(source: Triangulation, faceDimension: number): { simplex: number; mask: number }[] {
  const { dimension, size } = source;
  if (faceDimension === dimension)
    return identity(size).map((simplex) => ({ simplex, mask: simplexMask(dimension) }));
  const faces = facesOf(source, faceDimension);
  return identity(faces.count)
    .filter((face) => degree(faces, face) === dimension + 1 - faceDimension)
    .map((face) => {
      const { simplex, mapping } = firstEmbedding(faces, face);
      return { simplex, mask: maskOf(mapping.slice(0, faceDimension + 1)) };
    });
}

/** The signatures of the triangulations that are one Pachner move away, sorted and without repeats. */
export function neighbours(source: Triangulation, progress?: ProgressTracker): string[] {
  const signatures = new Set<string>();
  progress?.openStage("Trying every move");
  for (const { triangulation } of pachnerMoves(source, identity(source.dimension + 1))) {
    progress?.count();
    signatures.add(isoSig(triangulation));
  }
  return [...signatures].sort();
}

export interface SearchOptions {
  /** How many simplices more than the source's a triangulation on the way may have. */
  readonly height: number;
  /** The most that the record of visited triangulations may take. */
  readonly memoryBytes?: number;
}

export interface Nearby {
  /** The triangulation comes in a labelling of the search's choosing. */
  readonly triangulation: Triangulation;
  readonly signature: string;
  /** Makes the moves that lead here on the source itself, which keeps its orientation and descriptions. */
  readonly retrace: () => Edited;
}

/** The default budget is one that a browser tab can be expected to grant. */
const SEARCH_MEMORY_BYTES = 500_000_000;
/** Besides its signature's characters, a node takes a string's header, an entry in a map and one in a queue. */
const BYTES_PER_NODE = 100;

/**
 * Yields once each triangulation that Pachner moves reach without adding a vertex or passing the height, the source
 * first. It explores from the smallest first, and goes only as far as it is read. Each step is counted in the
 * tracker's current stage. Past the memory budget it throws `LimitError`.
 */
export function* nearbyTriangulations(
  source: Triangulation,
  { height, memoryBytes = SEARCH_MEMORY_BYTES }: SearchOptions,
  progress?: ProgressTracker,
): Generator<Nearby> {
  checkCount("The height", height);
  const { dimension } = source;
  const parents = new Map<string, string | null>();
  const frontier = new Frontier();
  let bytes = 0;
  const visit = (triangulation: Triangulation, signature: string, parent: string | null): Nearby => {
    if ((bytes += signature.length + BYTES_PER_NODE) > memoryBytes)
      throw outOfMemory(memoryBytes, parents.size);
    parents.set(signature, parent);
    frontier.add(signature, triangulation.size);
    progress?.count();
    return { triangulation, signature, retrace: () => retrace(source, signature, parents, progress) };
  };
  yield visit(source, isoSig(source), null);
  for (let parent = frontier.take(); parent !== null; parent = frontier.take()) {
    const current = fromIsoSig(parent, dimension);
    const room = source.size + height - current.size;
    const faceDimensions = identity(dimension).filter(
      (faceDimension) => 2 * faceDimension - dimension <= room,
    );
    for (const { triangulation } of pachnerMoves(current, faceDimensions)) {
      progress?.poll();
      const signature = isoSig(triangulation);
      if (!parents.has(signature)) yield visit(triangulation, signature, parent);
    }
  }
}

function outOfMemory(memoryBytes: number, visited: number): LimitError {
  const budget = `${(memoryBytes / 1e6).toLocaleString("en")} MB`;
  const count = visited.toLocaleString("en");
  return new LimitError(
    `The search filled its ${budget} of memory after ${count} triangulations. Try a lower height.`,
  );
}

function retrace(
  source: Triangulation,
  target: string,
  parents: ReadonlyMap<string, string | null>,
  progress?: ProgressTracker,
): Edited {
  const path: string[] = [];
  for (let node = target; parents.get(node) !== null; node = parents.get(node)!) path.push(node);
  return path.reduceRight(
    (reached, signature) => {
      for (const step of pachnerMoves(reached.triangulation, identity(source.dimension))) {
        progress?.poll();
        if (isoSig(step.triangulation) === signature) return followedBy(reached, step);
      }
      throw new Error(`No move leads to ${signature}.`);
    },
    inPlace(source, source),
  );
}

/** Signatures that wait their turn: the smallest triangulation first, and among equals the earliest. */
class Frontier {
  readonly #queues = new Map<number, { signatures: string[]; next: number }>();

  add(signature: string, size: number): void {
    const queue = this.#queues.get(size);
    if (queue) queue.signatures.push(signature);
    else this.#queues.set(size, { signatures: [signature], next: 0 });
  }

  take(): string | null {
    const size = Math.min(...this.#queues.keys());
    const queue = this.#queues.get(size);
    if (!queue) return null;
    if (queue.next === queue.signatures.length - 1) this.#queues.delete(size);
    return queue.signatures[queue.next++];
  }
}
