import type { OperationName, ParametersOf, SubjectOf, ValueOf } from "../engine/operations/operations.ts";
import type { ProgressTracker } from "../engine/progress/progress-tracker.ts";
import type { PacketDrafts } from "./packet-drafts.ts";

/** The calls of one interpreter share a context. */
export interface Context {
  /** The tracker of the script that is running. */
  progress: ProgressTracker | undefined;
  readonly drafts: PacketDrafts;
}

/** This is the engine's `run`, under the script's tracker. Python cannot wait, so every operation is loaded first. */
export type Run = <Name extends OperationName>(
  name: Name,
  subject: SubjectOf<Name>,
  parameters: ParametersOf<Name>,
) => ValueOf<Name>;

/** Python calls these functions by name, with arguments that `Wire` can carry. */
export type Calls = Record<string, (...parameters: never[]) => unknown>;
