/** Every call of the library is made once properly, and then with each argument, or part of one, spoilt in turn. */
import { expect, test } from "vitest";
import * as facetry from "./index.ts";

const { FacetryError, Packet, ProgressTracker } = facetry;
const knot = facetry.fromSignature("cPcbbbiht");
const lens = await facetry.construct("lens", { p: 8, q: 3 });
const ball = await facetry.construct("ball", { dimension: 3 });
const link = facetry.fromLinkCode("dabcabcv-");
const skeleton = facetry.skeleton(knot);
const tree = facetry.treeDecomposition(lens);
const [surface] = facetry.normalSurfaces(lens);
const fibred = facetry.seifertSpace({ punctures: 1 }, [[2, 1]]);
const { region, triangulation: prism } = facetry.buildFromBlocks([{ block: { kind: "prism" } }]);
const torus = facetry.puncturedSurface("S_1_2");
const [curve, arc, twist] = [torus.lamination("a"), torus.lamination("s_0"), torus.mappingClass("ab")];
const packet = new Packet("Filter", { type: "filter", filter: "and" });
const tracked = { progress: new ProgressTracker() };
const [point, side] = [[1, 2, 3], { block: 0, annulus: 0 }];
const [segment, matrix] = [
  [point, [0, 0, 0]],
  [point, [0, 1, 0], [0, 0, 1]],
];
const costs = tree.bags.map(() => 1);
const maker = { packet: (label, content) => facetry.writePackets(new Packet(label, content)) };
const setter = { label: (label) => (new Packet().label = label), tags: (tags) => (new Packet().tags = tags) };

const CALLS = [
  [facetry, "fromGluings", 3, 1, [[0, 0, 0, [1, 2, 3, 0]]]],
  [facetry, "fromSignature", "baa", 3],
  [facetry, "fromDehydration", "cabbbbaei"],
  [facetry, "signatureSize", "baa"],
  [facetry, "fromLinkCode", "dabcabcv-"],
  [facetry, "linkComplement", link, tracked],
  [facetry, "construct", "lens", { p: 8, q: 3 }],
  [facetry, "construct", "ballBundle", { dimension: 3, twisted: true }],
  [facetry, "compute", knot, "homology:1", tracked],
  [facetry, "compute", link, "jones"],
  [facetry, "edit", ball, "join", { simplex: 0, facet: 0, neighbour: 0, images: [1, 0, 2, 3] }],
  [facetry, "edit", knot, "move", { kind: "pachner", faceDimension: 2, face: 0, variant: 0 }],
  [facetry, "edit", knot, "lockFacet", { simplex: 0, facet: 0, locked: true }],
  [facetry, "edit", knot, "describeSimplex", { simplex: 0, text: "note" }],
  [facetry, "edit", knot, "isolateSimplex", { simplex: 0 }],
  [facetry, "edit", knot, "unjoin", { simplex: 0, facet: 0 }],
  [facetry, "edit", knot, "simplifyExhaustively", { height: 1 }],
  [facetry, "edit", knot, "randomise", { seed: 1, ...tracked }],
  [facetry, "edit", knot, "connectedSum", { other: lens }],
  [facetry, "skeleton", knot],
  [facetry, "areIdentical", knot, lens],
  [facetry, "isomorphisms", knot, knot, tracked],
  [facetry, "embeddings", ball, knot, tracked],
  [facetry, "relabel", ball, { simplices: [0], vertices: [[1, 0, 2, 3]] }],
  [
    facetry,
    "readPackets",
    "x,baa",
    { holds: 3, column: 1, labelColumn: 0, skip: 0, separator: "comma", recover: true },
  ],
  [facetry, "readPackets", new TextEncoder().encode("baa"), { encoding: "utf-8" }],
  [facetry, "writePackets", packet, { format: "rga", compress: true }],
  [facetry, "treeDecomposition", { order: 2, edges: [[0, 1]] }, { exact: true }],
  [
    facetry,
    "treeDecomposition",
    [
      [0, 1],
      [0, 0],
    ],
  ],
  [facetry, "readTreeDecomposition", tree.toPace(), lens],
  [facetry, "namedManifold", "S3"],
  [facetry, "seifertSpace", { fibring: "n2", genus: 1, punctures: 1 }, [[2, 1]]],
  [facetry, "recognise", lens, tracked],
  [facetry, "saturatedRegion", lens, tracked],
  [
    facetry,
    "buildFromBlocks",
    [
      { block: { kind: "reflector", length: 3, twisted: false } },
      { block: { kind: "solid-torus", alpha: 3, beta: 1 }, on: side },
      { from: { block: 0, annulus: 1 }, to: { block: 0, annulus: 2 }, reflected: false, backwards: true },
    ],
  ],
  [facetry, "blockAt", prism, region.blocks[0].annuli[0], { kind: "prism", avoid: [0] }],
  [facetry, "relabelBlock", region.blocks[0], facetry.isomorphisms(prism, prism).next().value],
  [facetry, "withGroup", lens, { generators: 1, relations: [[[0, 8]]] }, tracked],
  [facetry, "fromDecoratedSignature", "cPcbbbiht_BaCB(5,1)"],
  [facetry, "toSnapPea", knot, { fillings: [[5, 1]], seed: 1 }],
  [facetry, "areIsometric", knot, knot, tracked],
  [facetry, "normalSurfaces", lens, { coordinates: "quad", which: "vertex" }],
  [facetry, "normalSurface", ball, [1, 0, 0], "quad"],
  [facetry, "primeSummands", lens, tracked],
  [
    facetry,
    "puncturedSurface",
    [
      [0, 1, 2],
      [-1, -2, -3],
    ],
  ],
  [knot, "adjacent", 0, 0],
  [knot, "description", 0],
  [knot, "isLocked", 0, 0],
  [knot, "toCode", "python"],
  [skeleton, "faces", 1],
  [skeleton, "numbering", 1],
  [skeleton, "faceAt", 0, 1, 0],
  [skeleton, "orientation", 0],
  [skeleton, "dualEdges", 0],
  [skeleton, "movesAt", 2, 0],
  [skeleton.faces(2)[0], "subface", 1, 0],
  [tree, "compareBags", 0, 0],
  [tree, "makeNice", [0, 1]],
  [tree, "reroot", { same: costs, reverse: costs, root: costs }],
  [surface, "vector", "quad"],
  [surface, "sidesOf", [...surface.discs()][0]],
  [fibred, "addFibre", 3, 1],
  [fibred, "addHandle", true],
  [fibred, "addCrosscap", true],
  [fibred, "addBoundaries", { twistedPunctures: 2 }],
  [fibred, "reduce", true],
  [fibred, "compare", fibred],
  [region, "nextOpen", side, "left"],
  [torus, "lamination", curve.weights],
  [torus, "mappingClass", "ab"],
  [torus, "decompose", "ab"],
  [torus, "withNames", [curve, ["f", twist]]],
  [torus, "randomWord", 3, { positive: true, letters: ["a"], seed: 1 }],
  [
    torus,
    "words",
    1,
    {
      equivalence: "none",
      exact: true,
      prefix: "a",
      letters: ["a"],
      skip: ["b"],
      prefilter: () => true,
      share: { index: 0, count: 2, depth: 1 },
    },
  ],
  [torus, "redundantWords", 1, ["a"]],
  [curve, "equals", arc],
  [curve, "intersection", arc, tracked],
  [curve, "dehnTwist", 2],
  [arc, "halfTwist", 2],
  [arc, "exploreBall", 1, tracked],
  [arc.shorten(), "forward", curve],
  [twist, "act", curve],
  [twist, "compose", twist],
  [twist, "power", 2],
  [twist, "equals", twist],
  [new Packet(), "insert", new Packet(), 0],
  [packet, "contains", packet],
  [packet, "find", "Filter"],
  [packet, "sortChildren", () => 0],
  [packet, "clone", true],
  [packet, "accepts", surface],
  [packet, "listen", () => {}],
  [setter, "label", "name"],
  [setter, "tags", ["tag"]],
  [maker, "packet", "name", { type: "text", text: "words" }],
  [maker, "packet", "name", { type: "snappea", triangulation: knot }],
  [maker, "packet", "name", { type: "link", link }],
  [maker, "packet", "name", { type: "spatial-link", components: [matrix], radius: 1 }],
  [maker, "packet", "name", { type: "attachment", filename: "a.pdf", bytes: new Uint8Array(2) }],
  [maker, "packet", "name", { type: "script", lines: ["pass"], variables: { other: packet } }],
  [
    maker,
    "packet",
    "name",
    { type: "surfaces", triangulation: lens, coordinates: "quad", which: "other", surfaces: [surface] },
  ],
  [maker, "packet", "name", { type: "filter", filter: { euler: [0], orientable: [true] } }],
  [
    maker,
    "packet",
    "name",
    { type: "angles", triangulation: ball, tautOnly: true, structures: [["1", "0", "0"]] },
  ],
  [facetry.space, "pointAlong", segment, 1],
  [facetry.space, "closestParameter", segment, point],
  [facetry.space, "translate", segment, point],
  [facetry.space, "length", segment],
  [facetry.space, "transform", matrix, point],
  [facetry.space, "compose", matrix, matrix],
  [facetry.space, "invert", matrix],
].map(([owner, name, ...given]) => ({ owner, name, given }));

const JUNK = [
  undefined,
  null,
  -1,
  0.5,
  NaN,
  1e300,
  1n,
  "1",
  "",
  true,
  [],
  [null],
  {},
  () => {},
  Promise.resolve(knot),
  link,
];

/** Copies of a value, each with junk in place of one of its parts. */
function* spoilings(value) {
  if (!Array.isArray(value) && value?.constructor !== Object) return;
  for (const [key, part] of Object.entries(value))
    for (const spoilt of [...JUNK, ...spoilings(part)])
      yield Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: spoilt });
}

async function call({ owner, name }, given) {
  const result = await owner[name](...given);
  return result?.next ? [...result] : result;
}

test.each(CALLS)("$name refuses a bad argument with a reason, and never crashes", async (entry) => {
  await call(entry, entry.given);
  const crashes = [];
  for (const given of spoilings(entry.given))
    await call(entry, given).catch(
      (error) => error instanceof FacetryError || crashes.push([given, error.message]),
    );
  expect(crashes).toEqual([]);
});

test("the calls above take in every exported function", () => {
  const called = CALLS.filter(({ owner }) => owner === facetry).map(({ name }) => name);
  const others = Object.keys(facetry).filter((name) => !called.includes(name));
  expect(others.toSorted()).toEqual(["FacetryError", "Packet", "ProgressTracker", "space"]);
});

test.each([
  [() => facetry.compute(facetry.construct("weeks"), "size"), "not a promise, which needs an await"],
  [() => facetry.compute("cPcbbbiht", "size"), 'must be a triangulation, not "cPcbbbiht"'],
  [() => facetry.compute(knot, "size", tracked.progress), "passed as { progress }"],
  [() => facetry.compute(knot, "turaevViro"), "need a valid, closed"],
  [async () => facetry.skeleton(await facetry.edit(knot, "reflect")), 'with a field "triangulation"'],
  [() => new ProgressTracker({ onProgress: () => {} }), "onReport"],
  [() => new ProgressTracker(() => {}), "onReport"],
  [() => new ProgressTracker({ cancelFlag: new SharedArrayBuffer(4) }), "Int32Array"],
  [() => facetry.construct("lens", { p: 8 }), "The parameter q must be given"],
  [() => facetry.construct("lens", { p: 2 ** 60, q: 1 }), "must be a whole number"],
  [() => facetry.normalSurfaces(knot, { coords: "quad" }), 'but not "coords"'],
  [() => facetry.edit(knot, "toString"), "must be one of"],
  [() => facetry.fromGluings(3, "1", []), "The size must be a whole number"],
  [() => facetry.relabel(knot, { simplices: [0, 0], vertices: [] }), "all different"],
  [() => facetry.normalSurface(ball, [1, 1, 0], "quad"), "not embedded"],
  [() => facetry.normalSurface(knot, [1, ...Array(13).fill(0)]), "do not match up"],
  [() => curve.intersection(facetry.puncturedSurface("S_1_1").lamination("a")), "different triangulations"],
  [
    () =>
      torus.withNames([
        ["x", curve],
        ["x", arc],
      ]),
    "twice",
  ],
  [() => facetry.fromSignature("cPcbbbiht_BaCB(5,1)"), "fromDecoratedSignature"],
  [() => fibred.addBoundaries({ twistedPunctures: 1 }), "even numbers"],
  [
    () =>
      new Packet("", {
        type: "triangulation",
        triangulation: facetry.toSnapPea(knot, { fillings: [[5, 1]] }),
      }),
    "keep fillings",
  ],
  [
    () => facetry.edit(facetry.toSnapPea(knot, { fillings: [[5, 1]] }), "truncate"),
    "cannot keep a Dehn filling",
  ],
])("a likely mistake is named: %#", async (mistake, words) => {
  await expect(async () => mistake()).rejects.toThrow(words);
});
