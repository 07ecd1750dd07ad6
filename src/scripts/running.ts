/** Runs scripts and lines of the console, one at a time, in the open document's own Python. */
import { create } from "zustand";
import { isRefusal } from "../../engine/errors.ts";
import { untilAborted, type Watcher } from "../../workers/client/connection.ts";
import type { DocumentConnection } from "../../workers/client/document.ts";
import { PythonSandbox } from "../../workers/client/python.ts";
import type { Run } from "../../workers/python/messages.ts";
import { applyUpdate, openDocument } from "../state/changes.ts";
import { currentDocument, labelOf, useDocumentStore } from "../state/document.ts";
import { describeError } from "../state/notices.ts";
import { runTask } from "../state/tasks.ts";
import { EMPTY_TRANSCRIPT, extended, type Passage, type Transcript } from "./transcript.ts";

/** What runs code: a script packet, given by its id, or the console. */
export type Runner = number | "console";

interface ScriptsState {
  readonly running: {
    readonly runner: Runner;
    readonly stop: () => void;
    readonly isStarting: boolean;
  } | null;
  readonly transcripts: ReadonlyMap<Runner, Transcript>;
}

interface RunRequest {
  readonly runner: Runner;
  readonly title: string;
  readonly program: Run["program"];
  readonly variables: readonly (readonly [name: string, id: number | null])[];
}

export const useScripts = create<ScriptsState>(() => ({ running: null, transcripts: new Map() }));

const NOTES = {
  unchanged: "Finished.",
  changed: "Finished. Undo takes back all that it changed.",
  failed: "The script failed. The document is as it was.",
  stopped: "Stopped. The document is as it was.",
  ended: "Stopped, by ending Python. The document is as it was.",
  forgotten: "Python will start again, without the names that were set here.",
};

let sandbox: PythonSandbox | null = null;
let consoleLines = 0;

useDocumentStore.subscribe(({ document }, before) => {
  if (document?.connection === before.document?.connection) return;
  useScripts.getState().running?.stop();
  sandbox?.end();
  consoleLines = 0;
  useScripts.setState({ transcripts: new Map() });
});

function setTranscript(runner: Runner, next: (transcript: Transcript) => Transcript): void {
  useScripts.setState(({ transcripts }) => ({
    transcripts: new Map(transcripts).set(runner, next(transcripts.get(runner) ?? EMPTY_TRANSCRIPT)),
  }));
}

function write(runner: Runner, passage: Passage): void {
  setTranscript(runner, (transcript) => extended(transcript, passage));
}

export function clearTranscript(runner: Runner): void {
  setTranscript(runner, () => EMPTY_TRANSCRIPT);
}

export async function runScript(id: number): Promise<void> {
  const document = openDocument();
  const view = await document.connection.call((remote) => remote.view(id));
  if (view.type !== "script" || useScripts.getState().running) return;
  const label = labelOf(document, id);
  clearTranscript(id);
  await run({
    runner: id,
    title: `Run ${label}`,
    program: { code: view.code, name: label, kind: "script" },
    variables: [
      ["root", document.outline.ids[0]],
      ...view.variables.map(({ name, id: bound }) => [name, bound] as const),
    ],
  });
}

export async function runInConsole(code: string): Promise<void> {
  const { outline, selectedId } = openDocument();
  write("console", { kind: "input", text: code });
  await run({
    runner: "console",
    title: "Run in the console",
    program: { code, name: `input ${++consoleLines}`, kind: "console" },
    variables: [
      ["root", outline.ids[0]],
      ["item", selectedId],
      ["selected", selectedId],
    ],
  });
}

async function run(request: RunRequest): Promise<void> {
  const { connection } = openDocument();
  const controller = new AbortController();
  const { runner, title } = request;
  const print = (passage: Passage, to = runner): void => {
    if (currentDocument()?.connection === connection) write(to, passage);
  };
  useScripts.setState({
    running: { runner, stop: () => controller.abort(), isStarting: !sandbox || sandbox.ended },
  });
  try {
    const outcome = await runTask(
      title,
      (watcher) => exchange(request, connection, watcher, print),
      controller,
    );
    if (runner !== "console" || outcome === "stopped") print({ kind: "note", text: NOTES[outcome] });
  } catch (error) {
    // The two copies of the tree may no longer agree, so Python starts again.
    sandbox?.end();
    if (isRefusal(error, "cancelled")) print({ kind: "note", text: NOTES.ended });
    else print({ kind: "error", text: `${describeError(error)}\n` });
    if (consoleLines > 0) print({ kind: "note", text: NOTES.forgotten }, "console");
  } finally {
    useScripts.setState({ running: null });
  }
}

async function exchange(
  { title, program, variables }: RunRequest,
  connection: DocumentConnection,
  watcher: Watcher,
  print: (passage: Passage) => void,
): Promise<keyof typeof NOTES> {
  const isFresh = !sandbox || sandbox.ended;
  const python = (sandbox = isFresh ? new PythonSandbox() : sandbox!);
  const [lent] = await untilAborted(
    watcher.signal,
    Promise.all([
      connection.call((remote) => remote.lendToScript(variables, isFresh)),
      isFresh && python.start(),
    ]),
  );
  useScripts.setState(({ running }) => ({ running: running && { ...running, isStarting: false } }));
  const patch = await python.run({ kind: "run", program, ...lent }, watcher, print);
  if (!patch) return watcher.signal.aborted ? "stopped" : "failed";
  if (patch.packets.length === 0) return "unchanged";
  await applyUpdate(connection, (remote) => remote.takeFromScript(title, patch));
  return "changed";
}
