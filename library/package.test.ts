/** The built package, as a project that has installed it meets it. */
import { execFileSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { writeGluingList } from "../engine/formats/triangulation/gluing-list.ts";
import { Random } from "../engine/maths/random.ts";
import { randomGluing } from "../engine/testing/arbitraries.ts";
import { listGluings } from "../engine/triangulation/from-gluings.ts";

const project = mkdtempSync(join(tmpdir(), "facetry-consumer-"));
const write = (name, text) => writeFileSync(join(project, name), text);

function run(...words) {
  try {
    return execFileSync(process.execPath, words, { cwd: project, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${error.stdout}${error.stderr}`);
  }
}

function compile(files, compilerOptions) {
  const strict = {
    strict: true,
    exactOptionalPropertyTypes: true,
    target: "ES2023",
    lib: ["ES2023"],
    types: [],
  };
  write("tsconfig.json", JSON.stringify({ files, compilerOptions: { ...strict, ...compilerOptions } }));
  return run(resolve("node_modules/typescript/bin/tsc"));
}

const STATED = /^(.*); \/\/ ([→≈]) (.*)$/gm;

/** Each stated result becomes an assertion; a rounded one must agree in all its places. */
function asserting(code) {
  const body = code.replace(STATED, (_, value, sign, stated) =>
    sign === "→"
      ? `same(${value}, ${stated});`
      : `assert.equal((${value})?.toFixed(${stated.split(".")[1].length}), "${stated}");`,
  );
  return `import assert from "node:assert/strict";\n${body}
    function same(actual: unknown, stated: unknown): void { assert.deepEqual(actual, stated); }`;
}

const manual = readFileSync("docs/library.md", "utf8");
const examples = Array.from(manual.matchAll(/^```ts\n(.*?)^```/gms), ([, code], at) => ({
  name: `example-${at + 1}`,
  code,
}));

beforeAll(() => {
  mkdirSync(join(project, "node_modules/@types"), { recursive: true });
  symlinkSync(resolve("."), join(project, "node_modules/facetry"), "junction");
  symlinkSync(resolve("node_modules/@types/node"), join(project, "node_modules/@types/node"), "junction");
  write("package.json", '{ "type": "module" }');
  for (const { name, code } of examples) write(`${name}.ts`, asserting(code));
  compile(
    examples.map(({ name }) => `${name}.ts`),
    { module: "NodeNext", types: ["node"], skipLibCheck: true },
  );
});
afterAll(() => rmSync(project, { recursive: true }));

test.each(examples)("$name of the manual gives its stated results", ({ name, code }) => {
  expect(code.match(STATED)?.length).toBe(code.match(/[→≈]/g).length);
  expect(run(`${name}.js`)).toBe("");
});

const VALUES =
  `FacetryError Packet ProgressTracker areIdentical areIsometric blockAt buildFromBlocks compute construct edit
  embeddings fromDecoratedSignature fromDehydration fromGluings fromLinkCode fromSignature isomorphisms linkComplement namedManifold
  normalSurface normalSurfaces primeSummands puncturedSurface readPackets readTreeDecomposition recognise relabel
  relabelBlock   saturatedRegion seifertSpace signatureSize skeleton space toSnapPea treeDecomposition withGroup writePackets`.split(
    /\s+/,
  );

const TYPES =
  `Alternative Annulus AnnulusTriangle Bag BaseOrbifold Block BlockChoice BlockOptions BoundaryComponent
  BuildStep Classification Component ComputeOptions Constructions Content Coordinates DecompositionOptions Disc
  DiscSide DualEdge Edited Edits Embedding EnumerationOptions ErrorKind Face Facet Fibre Filling
  Gluing Graph Included Integer Isomorphism Join Lamination LaminationComponent Link
  LinkProperties Manifold ManifoldParameters MappingClass Matching Matrix2 Matrix3 Move
  NormalSurface PacketEvent Point Presentation ProgressOptions ProgressReport PuncturedSurface
  RandomWordOptions ReadOptions ReadResult Recognised Region RootCosts Segment SeifertInvariants
  SeifertSpace Shortening Skeleton SnapPeaOptions SolutionType Subface SurfaceFilter
  SurfaceProperties Tracked TreeDecomposition Triangulation TriangulationProperties WordOptions
  WriteOptions WriteResult`.split(/\s+/);

test("these names are exported, and a release may add to them but never take one away", () => {
  const listing = 'console.log(Object.keys(await import("facetry")).join(" "))';
  expect(run("--input-type=module", "-e", listing).trim().split(" ")).toEqual(VALUES);
  const declared = readFileSync("dist/library/types/library/index.d.ts", "utf8").matchAll(/\{(.*?)\}/g);
  const names = Array.from(declared, ([, list]) => list.replaceAll("type ", "").match(/\w+/g)).flat();
  expect(new Set(names)).toEqual(new Set([...VALUES, ...TYPES]));
});

test("the manual names every exported value", () => {
  expect(VALUES.filter((name) => !new RegExp(`\\b${name}\\b`).test(manual))).toEqual([]);
});

test("of the engine, the declarations show only errors and progress, and nothing else can be imported", () => {
  const files = readdirSync("dist/library/types/engine", { recursive: true, withFileTypes: true });
  expect(
    files
      .filter((file) => file.isFile())
      .map(({ name }) => name)
      .toSorted(),
  ).toEqual(["errors.d.ts", "progress-tracker.d.ts"]);
  expect(() => run("-e", 'import("facetry/dist/library/engine/errors.js")')).toThrow(
    "ERR_PACKAGE_PATH_NOT_EXPORTED",
  );
});

const MISUSES = `
import { compute, construct, edit, fromLinkCode, fromSignature, type Triangulation } from "facetry";
const knot: Triangulation = fromSignature("cPcbbbiht");
export const answers: [string, number | null] = [await compute(knot, "homology:2"), await compute(knot, "volume")];
// @ts-expect-error: a volume may not be found.
export const volume: number = await compute(knot, "volume");
// @ts-expect-error: only a link has this property.
await compute(knot, "jones");
// @ts-expect-error: only a triangulation has this one.
await compute(fromLinkCode("dabcabcv-"), "homology");
// @ts-expect-error: the edit has a parameter.
await edit(knot, "removeSimplex");
// @ts-expect-error: q is missing.
await construct("lens", { p: 8 });
// @ts-expect-error: only the library makes triangulations.
export const forged: Triangulation = { ...knot };
// @ts-expect-error: the engine's arrays are hidden.
knot.neighbours;
`;

test.each([
  { module: "NodeNext", moduleResolution: "NodeNext" },
  { module: "Preserve", moduleResolution: "Bundler" },
])(
  "a strict project with $moduleResolution resolution, without the DOM's or Node's types, is told its mistakes",
  (options) => {
    write("misuses.ts", MISUSES);
    expect(compile(["misuses.ts"], { ...options, noEmit: true, noUncheckedIndexedAccess: true })).toBe("");
  },
);

test("CommonJS can require it", () => {
  expect(run("--no-warnings", "-p", 'require("facetry").fromSignature("cPcbbbiht").size').trim()).toBe("2");
});

/** The files of a bundle for the browser, its entry first. */
function bundled(name, code) {
  write(`${name}.js`, code);
  write(
    "vite.config.js",
    `export default { build: { outDir: "${name}", assetsDir: "", modulePreload: false, rolldownOptions: { input: "${name}.js", output: { entryFileNames: "0.js" } } } };`,
  );
  expect(run(resolve("node_modules/vite/bin/vite.js"), "build")).not.toContain("externalized");
  return readdirSync(join(project, name))
    .toSorted()
    .map((file) => join(project, name, file));
}

test("a bundle leaves out what is not used", () => {
  const files = bundled(
    "small",
    'import { fromSignature } from "facetry"; console.log(fromSignature("baa").size);',
  );
  expect([run(files[0]).trim(), files.length]).toEqual(["1", 1]);
  expect(readFileSync(files[0]).length).toBeLessThan(30_000);
});

test("a bundle of everything needs none of Node's modules, and finds what it loads late", () => {
  const code = `import * as facetry from "facetry";
    globalThis.facetry = facetry;
    facetry.construct("weeks").then((weeks) => facetry.compute(weeks, "homology")).then(console.log);`;
  expect(run(bundled("whole", code)[0]).trim()).toBe("2 Z_5");
});

test("the code that the workbench exports as a gluing list builds the same gluings", () => {
  const random = new Random(1);
  const sources = [2, 3, 4, 9, 15].flatMap((dimension) =>
    [0, 1, 5].map((size) => randomGluing(random, dimension, size)),
  );
  const blocks = sources.map(
    (source) => `{\n${writeGluingList(source, "typescript")}
      built.push([triangulation.dimension, triangulation.size, triangulation.gluings()]);\n}`,
  );
  write(
    "exported.ts",
    `import { fromGluings } from "facetry";\nconst built: unknown[] = [];\n${blocks.join("\n")}\nconsole.log(JSON.stringify(built));`,
  );
  compile(["exported.ts"], { module: "NodeNext", types: ["node"], skipLibCheck: true });
  expect(JSON.parse(run("exported.js"))).toEqual(
    sources.map((source) => [source.dimension, source.size, listGluings(source)]),
  );
});
