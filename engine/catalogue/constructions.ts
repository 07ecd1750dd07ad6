/** The named constructions behind "New triangulation". */
import { MAX_DIMENSION, MAX_SIMPLICES, MIN_DIMENSION } from "../limits.ts";
import { addProduct, type Integer } from "../maths/integer.ts";
import type { ClassicName } from "../triangulation/examples/classics.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { counted, superscript } from "../words.ts";
import {
  construction,
  type Construction,
  type ConstructionGroup,
  type Parameter,
} from "./construction-record.ts";
import { using } from "./record.ts";

const everyDimension = () => import("../triangulation/examples/every-dimension.ts");
const surfaces = () => import("../triangulation/examples/surfaces.ts");
const layered = () => import("../triangulation/examples/layered.ts");

function integer(name: string, title: string, initial: number, min: number, max: number): Parameter {
  return { name, title, kind: "integer", min, max, initial };
}

const dimensionUpTo = (max: number): Parameter => integer("dimension", "Dimension", 3, MIN_DIMENSION, max);
const twisted: Parameter = { name: "twisted", title: "Twisted", kind: "boolean", initial: false };
const punctures = integer("punctures", "Punctures", 0, 0, Math.floor(MAX_SIMPLICES / 3));

function family(
  name: "ball" | "sphere" | "simplicialSphere" | "torus" | "projectiveSpace",
  title: string,
  symbol: string,
  summary: string,
  highest = MAX_DIMENSION,
): Construction {
  return construction<{ dimension: number }>({
    title,
    summary,
    group: "Any dimension",
    parameters: [dimensionUpTo(highest)],
    label: ({ dimension }) => symbol + superscript(dimension),
    load: using(
      everyDimension,
      (module) =>
        ({ dimension }, progress) =>
          module[name](dimension, progress),
    ),
  });
}

function bundle(
  name: "ballBundle" | "sphereBundle",
  title: string,
  symbol: string,
  summary: string,
): Construction {
  return construction<{ dimension: number; twisted: boolean }>({
    title,
    summary,
    group: "Any dimension",
    parameters: [dimensionUpTo(MAX_DIMENSION), twisted],
    label: ({ dimension, twisted }) => `${symbol}${superscript(dimension - 1)} ${twisted ? "×~" : "×"} S¹`,
    load: using(
      everyDimension,
      (module) =>
        ({ dimension, twisted }) =>
          module[name](dimension, twisted),
    ),
  });
}

function surface(
  name: "orientableSurface" | "nonOrientableSurface",
  title: string,
  genus: Parameter,
  summary: string,
): Construction {
  return construction<{ genus: number; punctures: number }>({
    title,
    summary,
    group: "Surfaces",
    parameters: [genus, punctures],
    label: ({ genus, punctures }) =>
      `${title} of genus ${genus}${punctures > 0 ? ` with ${counted(punctures, "puncture")}` : ""}`,
    load: using(
      surfaces,
      (module) =>
        ({ genus, punctures }) =>
          module[name](genus, punctures),
    ),
  });
}

function single(
  group: ConstructionGroup,
  title: string,
  summary: string,
  load: () => Promise<() => Triangulation>,
): Construction {
  return construction({ title, summary, group, parameters: [], label: () => title, load });
}

function classic(name: ClassicName): () => Promise<() => Triangulation> {
  return using(
    () => import("../triangulation/examples/classics.ts"),
    (module) => () => module.classic(name),
  );
}

function dodecahedral(tenths: 1 | 3): () => Promise<() => Triangulation> {
  return using(
    () => import("../triangulation/examples/dodecahedral.ts"),
    (module) => () => module.dodecahedralSpace(tenths),
  );
}

const CLOSED = "Closed 3-manifolds";
const BOUNDED = "3-manifolds with boundary";
const FOUR = "4-manifolds";

/** In the order in which a list shows them. */
export const constructions = {
  sphere: family("sphere", "Sphere", "S", "Two simplices glued along their whole boundaries."),
  simplicialSphere: family(
    "simplicialSphere",
    "Simplicial sphere",
    "Simplicial S",
    "The boundary of a simplex of one dimension more.",
  ),
  ball: family("ball", "Ball", "B", "One simplex, glued to nothing."),
  sphereBundle: bundle(
    "sphereBundle",
    "Sphere bundle",
    "S",
    "A bundle of spheres over the circle, in two simplices.",
  ),
  ballBundle: bundle(
    "ballBundle",
    "Ball bundle",
    "B",
    "A bundle of balls over the circle, in one simplex or two.",
  ),
  torus: family("torus", "Torus", "T", "A cube with its opposite sides glued.", 10),
  projectiveSpace: family(
    "projectiveSpace",
    "Real projective space",
    "RP",
    "A sphere cut into orthants, with opposite points identified.",
  ),

  orientableSurface: surface(
    "orientableSurface",
    "Orientable surface",
    integer("genus", "Genus", 2, 0, MAX_SIMPLICES / 4),
    "A sphere with handles and punctures.",
  ),
  nonOrientableSurface: surface(
    "nonOrientableSurface",
    "Non-orientable surface",
    integer("genus", "Genus", 2, 1, MAX_SIMPLICES / 2),
    "A sphere with cross-caps and punctures.",
  ),
  puncturedSurface: construction<{ genus: number; punctures: number }>({
    title: "Surface with generators",
    summary:
      "Its vertices are the punctures, and the Curves lens names generators of its mapping class group.",
    group: "Surfaces",
    parameters: [integer("genus", "Genus", 2, 0, 16), integer("punctures", "Punctures", 1, 1, 20)],
    label: ({ genus, punctures }) => `S_${genus}_${punctures}`,
    load: using(
      () => import("../mapping-class/standard-surfaces.ts"),
      (module) =>
        ({ genus, punctures }) =>
          module.standardTriangulation(genus, punctures),
    ),
  }),

  lens: construction<{ p: Integer; q: Integer }>({
    title: "Lens space",
    summary: "A layered solid torus with its boundary folded shut; p and q must be coprime.",
    group: "Layered",
    parameters: [integer("p", "p", 8, 0, Infinity), integer("q", "q", 3, 0, Infinity)],
    label: ({ p, q }) => `L(${p},${q})`,
    load: using(
      layered,
      (module) =>
        ({ p, q }, progress) =>
          module.layeredLensSpace(p, q, progress),
    ),
  }),
  layeredSolidTorus: construction<{ a: Integer; b: Integer }>({
    title: "Layered solid torus",
    summary: "Its meridian disc meets the boundary edges a, b and a + b times; a and b must be coprime.",
    group: "Layered",
    parameters: [integer("a", "a", 3, 0, Infinity), integer("b", "b", 4, 0, Infinity)],
    label: ({ a, b }) => {
      const exact = [a, b].every((value) => typeof value === "bigint" || Number.isInteger(value));
      return `LST(${a < b ? `${a},${b}` : `${b},${a}`},${exact ? addProduct(a, 1, b) : "?"})`;
    },
    load: using(
      layered,
      (module) =>
        ({ a, b }, progress) =>
          module.layeredSolidTorus(a, b, progress),
    ),
  }),
  layeredLoop: construction<{ length: number; twisted: boolean }>({
    title: "Layered loop",
    summary: "A ring of tetrahedra: the lens space L(n,1), or with a twist a prism manifold.",
    group: "Layered",
    parameters: [integer("length", "Length", 5, 1, MAX_SIMPLICES), twisted],
    label: ({ length, twisted }) => `${twisted ? "C~" : "C"}(${length})`,
    load: using(
      layered,
      (module) =>
        ({ length, twisted }) =>
          module.layeredLoop(length, twisted),
    ),
  }),
  handlebody: construction<{ genus: number }>({
    title: "Handlebody",
    summary: "A ball with solid handles, in as few tetrahedra as possible.",
    group: "Layered",
    parameters: [integer("genus", "Genus", 2, 0, Math.floor((MAX_SIMPLICES + 2) / 3))],
    label: ({ genus }) => `Handlebody of genus ${genus}`,
    load: using(
      layered,
      (module) =>
        ({ genus }) =>
          module.handlebody(genus),
    ),
  }),

  poincare: single(
    CLOSED,
    "Poincaré sphere",
    "The homology sphere whose group has order 120, in five tetrahedra.",
    classic("poincare"),
  ),
  poincareDodecahedron: single(
    CLOSED,
    "Poincaré sphere as a dodecahedron",
    "Opposite faces glued after a tenth of a turn, in 60 tetrahedra.",
    dodecahedral(1),
  ),
  weberSeifert: single(
    CLOSED,
    "Weber–Seifert space",
    "The hyperbolic dodecahedral space, in 23 tetrahedra.",
    classic("weberSeifert"),
  ),
  weberSeifertDodecahedron: single(
    CLOSED,
    "Weber–Seifert space as a dodecahedron",
    "Opposite faces glued after three tenths of a turn, in 60 tetrahedra.",
    dodecahedral(3),
  ),
  weeks: single(
    CLOSED,
    "Weeks manifold",
    "The closed orientable hyperbolic 3-manifold of least volume.",
    classic("weeks"),
  ),
  threeTorus: single(
    CLOSED,
    "3-torus",
    "A cube of six tetrahedra with its opposite sides glued.",
    using(
      everyDimension,
      ({ torus }) =>
        () =>
          torus(3),
    ),
  ),
  rp3SumRp3: single(
    CLOSED,
    "RP³ # RP³",
    "The only connected sum that is Seifert fibred.",
    classic("rp3SumRp3"),
  ),
  rp2xS1: single(CLOSED, "RP² × S¹", "A non-orientable product, in three tetrahedra.", classic("rp2xS1")),

  figureEight: single(
    BOUNDED,
    "Figure-eight knot complement",
    "Two regular ideal tetrahedra.",
    classic("figureEight"),
  ),
  trefoil: single(
    BOUNDED,
    "Trefoil complement",
    "Two ideal tetrahedra; it is Seifert fibred, not hyperbolic.",
    classic("trefoil"),
  ),
  whitehead: single(
    BOUNDED,
    "Whitehead link complement",
    "An ideal octahedron cut into four tetrahedra, with two cusps.",
    classic("whitehead"),
  ),
  gieseking: single(
    BOUNDED,
    "Gieseking manifold",
    "One ideal tetrahedron, double covered by the figure-eight knot complement.",
    classic("gieseking"),
  ),
  solidKleinBottle: single(
    BOUNDED,
    "Solid Klein bottle",
    "The non-orientable bundle of discs over the circle.",
    using(
      everyDimension,
      ({ ballBundle }) =>
        () =>
          ballBundle(3, true),
    ),
  ),

  cp2: single(FOUR, "CP²", "The complex projective plane, in four pentachora.", classic("cp2")),
  s2xS2: single(FOUR, "S² × S²", "The product of two spheres, in six pentachora.", classic("s2xS2")),
  s2xS2Twisted: single(
    FOUR,
    "S² ×~ S²",
    "The twisted bundle of spheres: CP² summed with its mirror image.",
    classic("s2xS2Twisted"),
  ),
  rp4: single(FOUR, "RP⁴", "Real projective 4-space, in four pentachora.", classic("rp4")),
  cappellShaneson: single(
    FOUR,
    "Cappell–Shaneson knot complement",
    "The complement of a knotted sphere in S⁴, in two ideal pentachora.",
    classic("cappellShaneson"),
  ),
} satisfies Record<string, Construction>;

export type ConstructionName = keyof typeof constructions;
