/** This step of the build writes the library's declarations, and of the engine's only those that they refer to. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, posix } from "node:path";
import { runnerImport, type Plugin } from "vite";

const IMPORT = /"(\.[^"]*)\.ts"/g;

export function declarations(): Plugin {
  return {
    name: "declarations",
    async generateBundle() {
      // Imported in the usual way, the whole engine would be bundled into every use of the build's configuration.
      const { module: written } = await runnerImport<{ operationTypes: string }>(
        "./packaging/operation-types.ts",
      );
      const folder = mkdtempSync(join(tmpdir(), "facetry-types-"));
      try {
        const compiler = join(
          dirname(createRequire(import.meta.url).resolve("typescript/package.json")),
          "bin/tsc",
        );
        execFileSync(process.execPath, [compiler, "-p", "library/tsconfig.build.json", "--outDir", folder], {
          stdio: "inherit",
        });
        writeFileSync(join(folder, "library/operation-types.d.ts"), written.operationTypes);
        const reached = new Set(["library/index"]);
        for (const module of reached) {
          const text = readFileSync(join(folder, `${module}.d.ts`), "utf8");
          for (const [, path] of text.matchAll(IMPORT)) reached.add(posix.join(posix.dirname(module), path));
          this.emitFile({
            type: "asset",
            fileName: `types/${module}.d.ts`,
            source: text.replace(IMPORT, '"$1.js"'),
          });
        }
      } finally {
        rmSync(folder, { recursive: true });
      }
    },
  };
}
