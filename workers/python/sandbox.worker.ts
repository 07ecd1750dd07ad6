/** Runs scripts on a copy of the document's tree. It is bundled into one file, since it can load no other. */
import { loadPyodide, type PyodideConfig, type PyodideInterface } from "pyodide";
import { messageOf } from "../../engine/errors.ts";
import { Packet } from "../../engine/packet/packet.ts";
import { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { startInterpreter, type Interpreter } from "../../python/interpreter.ts";
import { TreeLink } from "../../python/tree-link.ts";
import type { FromSandbox, Run, Start } from "./messages.ts";
import { Printer } from "./printer.ts";
import { StopSignal } from "./stop-signal.ts";
import { watchFiles } from "./written-files.ts";

const SIGINT = 2;
/** Pyodide is told that its files are here. Nothing is fetched from this address, since `start` answers the request. */
const FOLDER = "https://pyodide.invalid/";

const send = (message: FromSandbox): void => postMessage(message);
const printer = new Printer((stream, text) => send({ kind: "printed", stream, text }));
const link = new TreeLink(new Packet(), "script");
let interpreter: Interpreter;
let writtenFiles: () => File[];
let canPoll = false;
/** The signal is null unless a program's own code is running. */
let signal: StopSignal | null = null;

async function start({ runtime, wasm, library, lock, token }: Start & { token: string }): Promise<void> {
  canPoll = StopSignal.works(token);
  const address = (contents: BlobPart, type: string): string =>
    URL.createObjectURL(new Blob([contents], { type }));
  // Pyodide takes no address for its WebAssembly, so its one request to the folder is answered here.
  const { fetch } = globalThis;
  globalThis.fetch = (request) =>
    fetch(new Request(request).url.startsWith(FOLDER) ? address(wasm, "application/wasm") : request);
  const module = (await import(/* @vite-ignore */ address(runtime, "text/javascript"))) as {
    default: PyodideConfig["createPyodideModule"];
  };
  const pyodide = await loadPyodide({
    indexURL: FOLDER,
    createPyodideModule: module.default,
    stdLibURL: address(library, "application/zip"),
    lockFileContents: await lock.text(),
    packageBaseUrl: FOLDER,
  });
  globalThis.fetch = fetch;
  connect(pyodide);
  writtenFiles = watchFiles(pyodide);
  interpreter = await startInterpreter(pyodide);
  send({ kind: "ready" });
}

function connect(pyodide: PyodideInterface): void {
  pyodide.setStdout(printer.writer("output"));
  pyodide.setStderr(printer.writer("error"));
  pyodide.setStdin({ stdin: () => null });
  // Python reads this often as it runs, and raises KeyboardInterrupt on seeing the signal.
  const interrupts = Object.defineProperty({}, 0, {
    get: () => (isAskedToStop() ? SIGINT : 0),
    set() {},
  });
  pyodide.setInterruptBuffer(interrupts as Int32Array);
}

function isAskedToStop(): boolean {
  if (!signal?.isDue) return false;
  printer.flush();
  return canPoll && signal.isStopped;
}

function run({ program, patch, variables, token }: Run & { token: string }): void {
  link.receive(patch);
  const stop = (signal = new StopSignal(token));
  const progress: ProgressTracker = new ProgressTracker({
    onReport(report) {
      send({ kind: "progress", report });
      if (isAskedToStop()) progress.cancel();
    },
  });
  const bound = variables.map(([name, id]) => [name, link.packet(id)] as const);
  const status = interpreter.run({ ...program, variables: bound }, progress, () => (signal = null));
  printer.flush();
  for (const file of writtenFiles()) send({ kind: "wrote", file });
  // A program may catch the interruption and end well, but it was stopped all the same.
  const isKept = status === 0 && !(canPoll && stop.isStopped);
  if (!isKept) link.restore();
  send({ kind: "ended", patch: isKept ? link.send() : null });
}

addEventListener("message", ({ data }: MessageEvent<(Start | Run) & { token: string }>) => {
  (async () => (data.kind === "start" ? start(data) : run(data)))().catch((error: unknown) => {
    printer.flush();
    send({ kind: "broken", message: messageOf(error) });
  });
});
