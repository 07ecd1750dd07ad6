import type { OperationName, ParametersOf, SubjectOf, ValueOf } from "../engine/operations/operations.ts";
import type { ProgressTracker } from "../engine/progress/progress-tracker.ts";
import type { PacketDrafts } from "./packet-drafts.ts";

/** What the calls of one interpreter share. */
export interface Context {
  /** The tracker of the script that is running. */
  progress: ProgressTracker | undefined;
  readonly drafts: PacketDrafts;
}

/** The engine's `run`, under the script's tracker. Python cannot wait, so every operation is loaded beforehand. */
export type Run = <Name extends OperationName>(
  name: Name,
  subject: SubjectOf<Name>,
  parameters: ParametersOf<Name>,
) => ValueOf<Name>;

/** Functions that Python calls by name, on what `Wire` can carry. */
export type Calls = Record<string, (...parameters: never[]) => unknown>;
