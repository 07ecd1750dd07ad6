import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin, type ViteUserConfig } from "vitest/config";
import { ISOLATION_HEADERS } from "./cli/headers.ts";
import { app } from "./packaging/app.ts";
import { declarations } from "./packaging/declarations.ts";
import { licences, noteLicences } from "./packaging/licences.ts";
import { pythonSandbox } from "./packaging/python-sandbox.ts";

/** What nearly every command needs, and all that this imports, goes into one file: Node takes a millisecond for each. */
const CORE =
  /(operations.(properties|typed-edits)|formats.open|algebra.first-homology|signatures.signature)\.ts$/;

function declareFormat(format: "cjs" | "es"): Plugin {
  const source = JSON.stringify({ type: format === "cjs" ? "commonjs" : "module" });
  return {
    name: "declare-format",
    generateBundle() {
      this.emitFile({ type: "asset", fileName: "package.json", source });
    },
  };
}

/** A bundle for Node with its libraries inside, since finding them one by one slows start-up. */
function nodeProgram(outDir: string, input: Record<string, string>, format: "cjs" | "es"): ViteUserConfig {
  return {
    publicDir: false,
    logLevel: "warn",
    plugins: [licences(), declareFormat(format)],
    ssr: { noExternal: true, external: ["pyodide", "@playwright/test", "@sparticuz/chromium"] },
    build: {
      ssr: true,
      target: "node20",
      outDir,
      rolldownOptions: {
        input,
        checks: { ineffectiveDynamicImport: false },
        output: {
          format,
          comments: false,
          entryFileNames: "[name].js",
          chunkFileNames: "[name]-[hash].js",
          codeSplitting: { groups: [{ name: "core", test: CORE }] },
        },
      },
    },
  };
}

/** For Node and for bundlers alike, so it imports nothing from outside itself. */
const library: ViteUserConfig = {
  publicDir: false,
  logLevel: "warn",
  plugins: [declarations(), licences()],
  build: {
    target: "es2023",
    outDir: "dist/library",
    minify: false,
    lib: { entry: "library/index.ts", formats: ["es"] },
    rolldownOptions: {
      checks: { ineffectiveDynamicImport: false },
      // A file for each module lets a bundler drop what is not used. npm would leave out a folder `node_modules`.
      output: {
        preserveModules: true,
        entryFileNames: ({ name }) => `${name.replace(/^.*node_modules/, "vendor")}.js`,
      },
    },
  },
};

const page: ViteUserConfig = {
  base: "./",
  plugins: [react(), pythonSandbox(), licences(), app()],
  // A module that the command line loads late may always be needed here, in the page or in a worker.
  worker: {
    format: "es",
    plugins: () => [noteLicences()],
    rolldownOptions: { checks: { ineffectiveDynamicImport: false } },
  },
  // Found late, a worker's library would make the development server reload the page.
  optimizeDeps: { entries: ["index.html", "workers/{compute,document}.worker.ts"] },
  server: { headers: ISOLATION_HEADERS },
  build: {
    outDir: "dist/web",
    chunkSizeWarningLimit: 1400,
    reportCompressedSize: false,
    rolldownOptions: { checks: { ineffectiveDynamicImport: false } },
  },
  test: { include: ["{engine,workers,src,cli,library,python}/**/*.test.ts"], testTimeout: 60_000 },
};

export default defineConfig(({ mode }) => {
  // Node starts CommonJS about 30 ms sooner.
  if (mode === "cli")
    return nodeProgram(
      "dist/cli",
      {
        facetry: "cli/main.ts",
        job: "cli/job.ts",
        "words-job": "cli/words-job.ts",
      },
      "cjs",
    );
  if (mode === "library") return library;
  if (mode === "bench")
    return nodeProgram("dist/bench", { bench: "bench/main.ts", probe: "bench/probe.ts" }, "es");
  if (mode === "package") return { test: { ...page.test, include: ["packaging/*.test.ts"] } };
  return page;
});
