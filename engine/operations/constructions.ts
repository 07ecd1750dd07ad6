/** The named constructions behind "New triangulation". */
import { MAX_DIMENSION, MAX_SIMPLICES, MIN_DIMENSION } from "../limits.ts";
import { addProduct } from "../maths/integer.ts";
import { counted, superscript } from "../words.ts";
import { construction } from "./operation.ts";
import { bigInteger, flag, integer, optional } from "./parameters.ts";

const ANY_DIMENSION = {
  group: "Any dimension",
  load: () => import("../triangulation/examples/every-dimension.ts"),
} as const;
const SURFACE = { group: "Surfaces", load: () => import("../triangulation/examples/surfaces.ts") } as const;
const LAYERED = { group: "Layered", load: () => import("../triangulation/examples/layered.ts") } as const;

const dimension = integer("Dimension", { min: MIN_DIMENSION, max: MAX_DIMENSION, example: 3 });
const twisted = optional(flag("Twisted"), false);
const punctures = optional(integer("Punctures", { max: Math.floor(MAX_SIMPLICES / 3) }), 0);

const TEXTBOOK = "Its homology, as in any textbook";

function bundleLabel(fibre: string, dimension: number, twisted: boolean): string {
  return `${fibre}${superscript(dimension - 1)} ${twisted ? "×~" : "×"} S¹`;
}

function surfaceLabel(title: string, { genus, punctures }: { genus: number; punctures: number }): string {
  return `${title} of genus ${genus}${punctures > 0 ? ` with ${counted(punctures, "puncture")}` : ""}`;
}

export const looseSimplices = construction({
  title: "Glue it yourself",
  summary: "Nothing, or some loose simplices, to be glued by hand.",
  group: "By hand",
  parameters: { dimension, size: optional(integer("Loose simplices", { max: MAX_SIMPLICES }), 0) },
  label: () => "Triangulation",
  load: () => import("../triangulation/builder.ts"),
  run: ({ TriangulationBuilder }, _, { dimension, size }) =>
    new TriangulationBuilder(dimension, size).build(),
  example: {
    with: { dimension: 2, size: 2 },
    gives: { fVector: [6, 6, 2] },
    source: "These are the faces of two triangles",
  },
});

export const sphere = construction({
  title: "Sphere",
  summary: "Two simplices glued along their whole boundaries.",
  ...ANY_DIMENSION,
  parameters: { dimension },
  label: ({ dimension }) => `S${superscript(dimension)}`,
  run: ({ sphere }, _, { dimension }) => sphere(dimension),
  example: {
    with: { dimension: 4 },
    gives: { euler: 2, homology: "0", "homology:4": "Z" },
    source: TEXTBOOK,
  },
});

export const simplicialSphere = construction({
  title: "Simplicial sphere",
  summary: "The boundary of a simplex of one dimension more.",
  ...ANY_DIMENSION,
  parameters: { dimension },
  label: ({ dimension }) => `Simplicial S${superscript(dimension)}`,
  run: ({ simplicialSphere }, _, { dimension }) => simplicialSphere(dimension),
  example: {
    with: { dimension: 3 },
    gives: { fVector: [5, 10, 10, 5] },
    source: "These are the subsets of five vertices",
  },
});

export const ball = construction({
  title: "Ball",
  summary: "One simplex, glued to nothing.",
  ...ANY_DIMENSION,
  parameters: { dimension },
  label: ({ dimension }) => `B${superscript(dimension)}`,
  run: ({ ball }, _, { dimension }) => ball(dimension),
  example: {
    with: { dimension: 3 },
    gives: { fVector: [4, 6, 4, 1] },
    source: "These are the subsets of four vertices",
  },
});

export const sphereBundle = construction({
  title: "Sphere bundle",
  summary: "A bundle of spheres over the circle, in two simplices.",
  ...ANY_DIMENSION,
  parameters: { dimension, twisted },
  label: ({ dimension, twisted }) => bundleLabel("S", dimension, twisted),
  run: ({ sphereBundle }, _, { dimension, twisted }) => sphereBundle(dimension, twisted),
  example: {
    with: { dimension: 3, twisted: true },
    gives: { homology: "Z", "homology:2": "Z_2" },
    source: TEXTBOOK,
  },
});

export const ballBundle = construction({
  title: "Ball bundle",
  summary: "A bundle of balls over the circle, in one simplex or two.",
  ...ANY_DIMENSION,
  parameters: { dimension, twisted },
  label: ({ dimension, twisted }) => bundleLabel("B", dimension, twisted),
  run: ({ ballBundle }, _, { dimension, twisted }) => ballBundle(dimension, twisted),
  example: {
    with: { dimension: 2, twisted: true },
    gives: { surface: "Möbius band" },
    source: "The definition",
  },
});

export const torus = construction({
  title: "Torus",
  summary: "A cube with its opposite sides glued.",
  ...ANY_DIMENSION,
  // The cube of dimension d has d! simplices.
  parameters: { dimension: integer("Dimension", { min: MIN_DIMENSION, max: 10, example: 3 }) },
  label: ({ dimension }) => `T${superscript(dimension)}`,
  run: ({ torus }, _, { dimension, progress }) => torus(dimension, progress),
  example: { with: { dimension: 4 }, gives: { homology: "4 Z", "homology:2": "6 Z" }, source: TEXTBOOK },
});

export const projectiveSpace = construction({
  title: "Real projective space",
  summary: "A sphere cut into orthants, with opposite points identified.",
  ...ANY_DIMENSION,
  parameters: { dimension },
  label: ({ dimension }) => `RP${superscript(dimension)}`,
  run: ({ projectiveSpace }, _, { dimension }) => projectiveSpace(dimension),
  example: { with: { dimension: 4 }, gives: { homology: "Z_2", "homology:3": "Z_2" }, source: TEXTBOOK },
});

export const orientableSurface = construction({
  title: "Orientable surface",
  summary: "A sphere with handles and punctures.",
  ...SURFACE,
  parameters: { genus: integer("Genus", { max: MAX_SIMPLICES / 4, example: 2 }), punctures },
  label: (parameters) => surfaceLabel("Orientable surface", parameters),
  run: ({ orientableSurface }, _, { genus, punctures }) => orientableSurface(genus, punctures),
  example: {
    with: { genus: 2, punctures: 3 },
    gives: { homology: "6 Z", boundaryComponents: 3 },
    source: TEXTBOOK,
  },
});

export const nonOrientableSurface = construction({
  title: "Non-orientable surface",
  summary: "A sphere with cross-caps, which the genus counts, and punctures.",
  ...SURFACE,
  parameters: { genus: integer("Genus", { min: 1, max: MAX_SIMPLICES / 2, example: 2 }), punctures },
  label: (parameters) => surfaceLabel("Non-orientable surface", parameters),
  run: ({ nonOrientableSurface }, _, { genus, punctures }) => nonOrientableSurface(genus, punctures),
  example: { with: { genus: 3 }, gives: { homology: "2 Z + Z_2" }, source: TEXTBOOK },
});

export const puncturedSurface = construction({
  title: "Surface with generators",
  summary: "Its vertices are the punctures, and the Curves lens names generators of its mapping class group.",
  group: SURFACE.group,
  parameters: {
    genus: integer("Genus", { max: 16, example: 2 }),
    punctures: integer("Punctures", { min: 1, max: 20, example: 1 }),
  },
  label: ({ genus, punctures }) => `S_${genus}_${punctures}`,
  load: () => import("../mapping-class/standard-surfaces.ts"),
  run: ({ standardTriangulation }, _, { genus, punctures }) => standardTriangulation(genus, punctures),
  example: { with: { genus: 2, punctures: 1 }, gives: { fVector: [1, 9, 6] }, source: "Euler's formula" },
});

export const lens = construction({
  title: "Lens space",
  summary: "A layered solid torus with its boundary folded shut; p and q must be coprime.",
  ...LAYERED,
  parameters: { p: bigInteger("p", { example: 8 }), q: bigInteger("q", { example: 3 }) },
  label: ({ p, q }) => `L(${p},${q})`,
  run: ({ layeredLensSpace }, _, { p, q, progress }) => layeredLensSpace(p, q, progress),
  example: { with: { p: 8, q: 3 }, gives: { isoSig: "cMcabbjqs" }, source: "Regina" },
});

export const layeredSolidTorus = construction({
  title: "Layered solid torus",
  summary: "Its meridian disc meets the boundary edges a, b and a + b times; a and b must be coprime.",
  ...LAYERED,
  parameters: { a: bigInteger("a", { example: 3 }), b: bigInteger("b", { example: 4 }) },
  label: ({ a, b }) => `LST(${a < b ? `${a},${b}` : `${b},${a}`},${addProduct(a, 1, b)})`,
  run: ({ layeredSolidTorus }, _, { a, b, progress }) => layeredSolidTorus(a, b, progress),
  example: { with: { a: 3, b: 4 }, gives: { isoSig: "dHKcbcchqn" }, source: "Regina" },
});

export const layeredLoop = construction({
  title: "Layered loop",
  summary: "A ring of tetrahedra: the lens space L(n,1), or with a twist a prism manifold.",
  ...LAYERED,
  parameters: { length: integer("Length", { min: 1, max: MAX_SIMPLICES, example: 5 }), twisted },
  label: ({ length, twisted }) => `${twisted ? "C~" : "C"}(${length})`,
  run: ({ layeredLoop }, _, { length, twisted }) => layeredLoop(length, twisted),
  example: { with: { length: 2, twisted: true }, gives: { manifold: "S3/Q8" }, source: "Regina" },
});

export const handlebody = construction({
  title: "Handlebody",
  summary: "A ball with solid handles, in as few tetrahedra as possible.",
  ...LAYERED,
  parameters: { genus: integer("Genus", { max: Math.floor((MAX_SIMPLICES + 2) / 3), example: 2 }) },
  label: ({ genus }) => `Handlebody of genus ${genus}`,
  run: ({ handlebody }, _, { genus }) => handlebody(genus),
  example: { with: { genus: 2 }, gives: { homology: "2 Z", euler: -1 }, source: TEXTBOOK },
});
