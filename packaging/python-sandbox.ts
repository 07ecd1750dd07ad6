/**
 * This plugin builds the sandbox's worker as one text, engine and all. Vite's own workers are split into files, which
 * it could not load.
 */
import { build, type Plugin, type Rolldown } from "vite";
import { noteLicences } from "./licences.ts";

const NAME = "virtual:python-sandbox";

/** A sandboxed frame starts only classic workers, which Pyodide refuses unless this fails as it does in a module. */
const PRELUDE = "self.importScripts = () => { throw new TypeError(); };\n";

export function pythonSandbox(): Plugin {
  return {
    name: "python-sandbox",
    resolveId: (id) => (id === NAME ? `\0${NAME}` : null),
    async load(id) {
      if (id !== `\0${NAME}`) return null;
      const [{ output }] = (await build({
        configFile: false,
        publicDir: false,
        logLevel: "error",
        plugins: [noteLicences()],
        build: {
          write: false,
          target: "es2023",
          lib: { entry: "workers/python/sandbox.worker.ts", formats: ["iife"], name: "sandbox" },
          // Pyodide imports these only under Node.
          rolldownOptions: { external: [/^node:/, "ws"] },
        },
      })) as Rolldown.RolldownOutput[];
      return `export default ${JSON.stringify(PRELUDE + output[0].code)};`;
    },
  };
}
