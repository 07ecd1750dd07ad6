import type { ProgressTracker } from "../engine/progress/progress-tracker.ts";
import type { PacketDrafts } from "./packet-drafts.ts";

/** What the calls of one interpreter share. */
export interface Context {
  /** Of the run in hand. */
  progress: ProgressTracker | undefined;
  readonly drafts: PacketDrafts;
}

/** Functions that Python calls by name, on what `Wire` can carry. */
export type Calls = Record<string, (...parameters: never[]) => unknown>;
