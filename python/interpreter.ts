/** The interpreter is Python with the `regina` module. Its host loads Pyodide, and says where its output goes. */
import type { PyodideInterface } from "pyodide";
import type { Packet } from "../engine/packet/packet.ts";
import type { ProgressTracker } from "../engine/progress/progress-tracker.ts";
import { createBridge } from "./bridge.ts";
import { described } from "./calls/packets.ts";
import type { Context } from "./context.ts";
import { PacketDrafts } from "./packet-drafts.ts";
import { Wire } from "./wire.ts";

const SOURCES = import.meta.glob<string>("./regina/*.py", {
  query: "?raw",
  import: "default",
  eager: true,
});
const MODULE_FOLDER = "/lib/facetry";

export interface Program {
  readonly code: string;
  /** Tracebacks show the program under this name. */
  readonly name: string;
  /** A console line shows the values of its expressions, and keeps its names for the next. A script starts afresh. */
  readonly kind: "script" | "console";
  readonly variables: readonly (readonly [name: string, packet: Packet | null])[];
}

export interface Interpreter {
  /**
   * Returns the exit status, having written any traceback to standard error. `onEnding` is called when the program's
   * own code is over, after which it must not be interrupted.
   */
  readonly run: (program: Program, progress?: ProgressTracker, onEnding?: () => void) => number;
}

type Runner = (request: string, onEnding: () => void) => number;

export async function startInterpreter(pyodide: PyodideInterface): Promise<Interpreter> {
  const context: Context = { progress: undefined, drafts: new PacketDrafts() };
  const wire = new Wire();
  pyodide.registerJsModule("facetry_bridge", { call: await createBridge(context, wire) });
  pyodide.FS.mkdirTree(`${MODULE_FOLDER}/regina`);
  for (const [path, source] of Object.entries(SOURCES))
    pyodide.FS.writeFile(`${MODULE_FOLDER}/${path}`, source);
  const runner = pyodide.runPython(
    `import sys; sys.path.append("${MODULE_FOLDER}"); from regina.runner import run; run`,
  ) as Runner;
  return {
    run({ code, name, kind, variables }, progress, onEnding = () => undefined) {
      context.progress = progress;
      const bound = variables.map(([variable, packet]) => [variable, described(packet)]);
      try {
        return runner(wire.encode([code, name, kind, bound]), onEnding);
      } finally {
        context.drafts.flush();
      }
    },
  };
}
