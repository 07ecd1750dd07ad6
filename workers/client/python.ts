/** The page's end of the sandbox in which Python runs. */
import lockAddress from "pyodide/pyodide-lock.json?url";
import wasmAddress from "pyodide/pyodide.asm.wasm?url";
import libraryAddress from "pyodide/python_stdlib.zip?url";
import { CancelledError, LimitError, PreconditionError } from "../../engine/errors.ts";
import type { TreePatch } from "../../python/tree-link.ts";
import { FRAME_PAGE } from "../python/frame.ts";
import type { FromSandbox, Run, Start, Stream, ToSandbox } from "../python/messages.ts";
import type { Watcher } from "./connection.ts";

/** A program that has not answered Stop by then is in one long step, or is catching the interruption. */
const PATIENCE_MILLISECONDS = 3000;

export type Print = (
  printed: { kind: Stream; text: string } | { kind: "file"; text: string; file: File },
) => void;

async function download(address: string): Promise<Blob> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(response.statusText);
  return response.blob();
}

async function downloadAll(): Promise<Start> {
  try {
    const [{ default: worker }, { default: runtime }, wasm, library, lock] = await Promise.all([
      import("virtual:python-sandbox"),
      // The runtime comes as text, since the development server would rewrite it as a module.
      import("pyodide/pyodide.asm.mjs?raw"),
      download(wasmAddress),
      download(libraryAddress),
      download(lockAddress),
    ]);
    return { kind: "start", worker, runtime, wasm, library, lock };
  } catch {
    throw new PreconditionError("Python could not be downloaded. Check the connection, and try again.");
  }
}

export class PythonSandbox {
  readonly #frame = document.createElement("iframe");
  readonly #channel = new MessageChannel();
  #failure: Error | null = null;
  #hear: (message: FromSandbox) => void = () => undefined;
  #reject: (reason: Error) => void = () => undefined;

  get ended(): boolean {
    return this.#failure !== null;
  }

  async start(): Promise<void> {
    const start = await downloadAll();
    const frame = this.#frame;
    frame.sandbox.add("allow-scripts");
    Object.assign(frame, { hidden: true, title: "Python", srcdoc: FRAME_PAGE });
    frame.addEventListener("load", () => frame.contentWindow?.postMessage(null, "*", [this.#channel.port2]));
    this.#channel.port1.onmessage = ({ data }: MessageEvent<FromSandbox>) => {
      if (data.kind === "broken") this.end(new LimitError(`Python had to be ended: ${data.message}`));
      else this.#hear(data);
    };
    if (!this.ended) document.body.append(frame);
    await this.#ask<void>(start, (message, resolve) => message.kind === "ready" && resolve());
  }

  /** Runs a program and gives its changes to the tree, or null if it failed or was stopped. */
  async run(run: Run, { signal, onReport }: Watcher, print: Print): Promise<TreePatch | null> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = (): void => {
      this.#send({ kind: "stop" });
      timer = setTimeout(() => this.end(), PATIENCE_MILLISECONDS);
    };
    const ending = this.#ask<TreePatch | null>(run, (message, resolve) => {
      if (message.kind === "printed")
        print({ kind: message.stream === "error" ? "error" : "output", text: String(message.text) });
      else if (message.kind === "wrote") print({ kind: "file", text: message.file.name, file: message.file });
      else if (message.kind === "progress") onReport(message.report);
      else if (message.kind === "ended") resolve(message.patch);
    });
    if (signal.aborted) stop();
    else signal.addEventListener("abort", stop);
    try {
      return await ending;
    } finally {
      clearTimeout(timer);
      signal.removeEventListener("abort", stop);
    }
  }

  end(reason: Error = new CancelledError()): void {
    this.#failure ??= reason;
    this.#frame.remove();
    this.#channel.port1.close();
    this.#reject(reason);
  }

  #send(message: ToSandbox): void {
    this.#channel.port1.postMessage(message);
  }

  #ask<Value>(
    question: ToSandbox,
    hear: (message: FromSandbox, resolve: (value: Value) => void) => unknown,
  ): Promise<Value> {
    if (this.#failure) return Promise.reject(this.#failure);
    return new Promise((resolve, reject) => {
      this.#reject = reject;
      this.#hear = (message) => void hear(message, resolve);
      this.#send(question);
    });
  }
}
