/**
 * What the page and the sandbox say to each other. These are plain messages: a Comlink proxy would let a script walk
 * from a callback to the page's own `Function`.
 */
import type { ProgressReport } from "../../engine/progress/progress-tracker.ts";
import type { Program } from "../../python/interpreter.ts";
import type { TreePatch } from "../../python/tree-link.ts";

export type Stream = "output" | "error";

/** The sandbox can fetch nothing, so the page hands it Pyodide's files. */
export interface Start {
  readonly kind: "start";
  readonly worker: string;
  readonly runtime: string;
  readonly wasm: Blob;
  readonly library: Blob;
  readonly lock: Blob;
}

export interface Run {
  readonly kind: "run";
  readonly program: Omit<Program, "variables">;
  /** The patch brings the sandbox's tree up to date. */
  readonly patch: TreePatch;
  /** Each variable gives its packet by the number that it has in the patch. */
  readonly variables: readonly (readonly [name: string, packet: number | null])[];
}

export type ToSandbox = Start | Run | { readonly kind: "stop" };

export type FromSandbox =
  | { readonly kind: "ready" }
  | { readonly kind: "printed"; readonly stream: Stream; readonly text: string }
  | { readonly kind: "wrote"; readonly file: File }
  | { readonly kind: "progress"; readonly report: ProgressReport }
  /** There is no patch if the program failed or was stopped. */
  | { readonly kind: "ended"; readonly patch: TreePatch | null }
  | { readonly kind: "broken"; readonly message: string };
