/** `npm run test:package`: installs Facetry outside the checkout, in each way that users do, and tries it. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, expect as expectOnPage } from "@playwright/test";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchOptions } from "../e2e/browser.ts";
import { SAMPLE } from "../e2e/sample.ts";

const scratch = mkdtempSync(join(tmpdir(), "facetry-package-"));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Without what npm and the test runner add, as in a user's shell. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_registry)|VITEST|NODE_ENV)/.test(name)),
  ),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.endsWith("node_modules/.bin"))
    .join(":"),
};

function run(cwd, program, ...words) {
  return execFileSync(program, words, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

function packed() {
  run(process.cwd(), "npm", "pack", "--pack-destination", scratch);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith(".tgz")),
  );
}

/** Of the last commit. */
function gitUrl() {
  run(scratch, "git", "clone", "--quiet", process.cwd(), "clone");
  return `git+${pathToFileURL(join(scratch, "clone")).href}`;
}

describe.each([
  ["npm pack", packed],
  ["a git URL", gitUrl],
])("installed from %s", (name, source) => {
  const project = join(scratch, name);
  const facetry = join(project, "node_modules/.bin/facetry");
  const installed = join(project, "node_modules/facetry");

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    writeFileSync(join(project, "sample.rga"), SAMPLE);
    run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source());
  }, 600_000);

  test("facetry compute works, on threads too", () => {
    expect(run(project, facetry, "compute", "homology", "sample.rga", "--jobs", "2", "--csv")).toBe(
      "label,homology\r\nFigure eight,Z\r\nLens space,Z_5\r\n",
    );
  });

  test("facetry run works", () => {
    writeFileSync(join(project, "script.py"), 'print(root.findPacketLabel("Lens space").homology())');
    expect(run(project, facetry, "run", "script.py", "sample.rga")).toBe("Z_5\n");
  });

  test("the library can be imported", () => {
    const code =
      'import { compute, fromSignature } from "facetry"; console.log(await compute(fromSignature("bkaajn"), "homology"));';
    writeFileSync(join(project, "use.js"), code);
    expect(run(project, process.execPath, "use.js")).toBe("Z_5\n");
  });

  test("facetry FILE opens the workbench", async () => {
    const server = spawn(facetry, ["sample.rga", "--no-browser", "--port", "0"], { cwd: project, env });
    const browser = await chromium.launch(await launchOptions());
    try {
      const [greeting] = await once(server.stdout, "data");
      const page = await browser.newPage({ serviceWorkers: "block" });
      await page.goto(/http\S+/.exec(greeting)[0]);
      const summary = page.getByRole("region", { name: "Summary" });
      await expectOnPage(summary).toContainText("cPcbbbiht", { timeout: 30_000 });
    } finally {
      server.kill();
      await browser.close();
    }
  });

  test("what is bundled is not installed again, and its licences come along", () => {
    const notices = ["web", "cli"].map((part) =>
      readFileSync(join(installed, "dist", part, "licences.txt"), "utf8"),
    );
    for (const bundled of ["react", "three", "comlink", "d3-force", "commander"]) {
      expect(readdirSync(join(project, "node_modules"))).not.toContain(bundled);
      expect(notices.join("")).toMatch(new RegExp(`^${bundled} \\d`, "m"));
    }
    expect(notices[0]).toContain("Python Software Foundation");
  });
});
