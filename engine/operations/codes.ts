/** Triangulations and links as text: writing their codes, and reading what a person has typed. */
import { MAX_DIMENSION, MIN_DIMENSION } from "../limits.ts";
import * as json from "./json.ts";
import { computation } from "./operation.ts";
import { choice, integer, optional } from "./parameters.ts";

const gluingLists = () => import("../formats/triangulation/gluing-list.ts");

export const signature = computation({
  title: "Signature",
  summary: "The isomorphism signature, up to dimension 9.",
  survives: "relabelling",
  load: () => import("../triangulation/signatures/signature.ts"),
  run: ({ isoSig }, triangulation, { progress }) => isoSig(triangulation, progress),
  properties: { isoSig: { type: json.code, project: (code) => code } },
  example: { of: "cabbbbaei", gives: { isoSig: "cPcbbbiht" }, source: "Regina" },
});

export const dehydration = computation({
  title: "Dehydration",
  summary: "The dehydration of a connected triangulation of up to 25 tetrahedra without boundary faces.",
  whyNot: ({ dimension, size }) =>
    dimension === 3 && size <= 25 ? null : "This needs a triangulation of at most 25 tetrahedra.",
  load: () => import("../formats/triangulation/dehydration.ts"),
  run: ({ dehydrate }, triangulation) => dehydrate(triangulation),
  properties: { dehydration: { type: json.code, project: (code) => code } },
  example: { of: "cPcbbbiht", gives: { dehydration: "cabbbbtqi" }, source: "Regina" },
});

export const gluingList = computation({
  title: "Gluing list",
  summary: "Source code that builds the triangulation with the same numbering.",
  parameters: { language: choice("Language", { typescript: "TypeScript", python: "Regina's Python" }) },
  load: gluingLists,
  run: ({ writeGluingList }, triangulation, { language }) => writeGluingList(triangulation, language),
  example: {
    of: "bGaj",
    with: { language: "typescript" },
    value: "const triangulation = fromGluings(3, 1, [\n  [0, 2, 0, [1, 2, 3, 0]],\n]);\n",
    source: "Regina's list of the same gluings",
  },
});

export const readGluingList = computation({
  title: "Reading gluings",
  summary: "The triangulation that a call of fromGluings builds, with notes on what was assumed.",
  subject: "text",
  load: gluingLists,
  run({ readGluingList }, text) {
    const notes: string[] = [];
    return { triangulation: readGluingList(text, (note) => notes.push(note)), notes };
  },
  example: {
    of: "fromGluings(3, 1, [[0, 2, 0, [1, 2, 3, 0]]])",
    gives: { isoSig: "bGaj" },
    source: "Regina",
  },
});

export const readSignature = computation({
  title: "Reading the signature",
  summary:
    "The triangulation of a typed signature or dehydration, in the likeliest dimension unless one is given.",
  subject: "text",
  parameters: { dimension: optional(integer("Dimension", { min: MIN_DIMENSION, max: MAX_DIMENSION }), null) },
  load: () => import("../formats/typed-codes.ts"),
  run: ({ readTypedSignature }, text, { dimension }) => readTypedSignature(text, dimension),
  example: { of: "cMkabbb+aAa3blb", gives: { dim: 4, homology: "Z" }, source: "Regina" },
});

export const readLinks = computation({
  title: "Reading the code",
  summary: "The diagrams of a typed code, list or table, with notes on what the codes left open.",
  subject: "text",
  load: () => import("../formats/typed-codes.ts"),
  run: ({ readTypedLinks }, text) => readTypedLinks(text),
  example: {
    of: "BR[2, {1,1,1}]",
    value: { links: [{ diagram: { signs: [1, 1, 1] } }] },
    source: "Each letter of a positive braid is a positive crossing",
  },
});
