/** The constructions without parameters: well-known manifolds of dimensions 3 and 4. */
import type { ClassicName } from "../triangulation/examples/classics.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { construction, type CONSTRUCTION_GROUPS } from "./operation.ts";

type Build = () => Promise<() => Triangulation>;

const stored =
  (name: ClassicName): Build =>
  async () => {
    const { classic } = await import("../triangulation/examples/classics.ts");
    return () => classic(name);
  };

const dodecahedral =
  (tenths: 1 | 3): Build =>
  async () => {
    const { dodecahedralSpace } = await import("../triangulation/examples/dodecahedral.ts");
    return () => dodecahedralSpace(tenths);
  };

const cube: Build = async () => {
  const { torus } = await import("../triangulation/examples/every-dimension.ts");
  return () => torus(3);
};

const twistedDiscs: Build = async () => {
  const { ballBundle } = await import("../triangulation/examples/every-dimension.ts");
  return () => ballBundle(3, true);
};

/** The example is the manifold's first homology and its Euler characteristic, in which a cusp counts as a vertex. */
function classicsIn(group: (typeof CONSTRUCTION_GROUPS)[number]) {
  return (title: string, load: Build, facts: { summary: string; homology: string; euler?: number }) => {
    const { summary, homology, euler = 0 } = facts;
    const example = { gives: { homology, euler }, source: "Its homology, as in the literature" };
    return construction({ title, summary, group, load, run: (build) => build(), example });
  };
}

const closed = classicsIn("Closed 3-manifolds");
const bounded = classicsIn("3-manifolds with boundary");
const fourDimensional = classicsIn("4-manifolds");

export const poincare = closed("Poincaré sphere", stored("poincare"), {
  summary: "The homology sphere whose group has order 120, in five tetrahedra.",
  homology: "0",
});

export const poincareDodecahedron = closed("Poincaré sphere as a dodecahedron", dodecahedral(1), {
  summary: "Opposite faces glued after a tenth of a turn, in 60 tetrahedra.",
  homology: "0",
});

export const weberSeifert = closed("Weber–Seifert space", stored("weberSeifert"), {
  summary: "The hyperbolic dodecahedral space, in 23 tetrahedra.",
  homology: "3 Z_5",
});

export const weberSeifertDodecahedron = closed("Weber–Seifert space as a dodecahedron", dodecahedral(3), {
  summary: "Opposite faces glued after three tenths of a turn, in 60 tetrahedra.",
  homology: "3 Z_5",
});

export const weeks = closed("Weeks manifold", stored("weeks"), {
  summary: "The closed orientable hyperbolic 3-manifold of least volume.",
  homology: "2 Z_5",
});

export const threeTorus = closed("3-torus", cube, {
  summary: "A cube of six tetrahedra with its opposite sides glued.",
  homology: "3 Z",
});

export const rp3SumRp3 = closed("RP³ # RP³", stored("rp3SumRp3"), {
  summary: "The only connected sum that is Seifert fibred.",
  homology: "2 Z_2",
});

export const rp2xS1 = closed("RP² × S¹", stored("rp2xS1"), {
  summary: "A non-orientable product, in three tetrahedra.",
  homology: "Z + Z_2",
});

export const figureEight = bounded("Figure-eight knot complement", stored("figureEight"), {
  summary: "Two regular ideal tetrahedra.",
  homology: "Z",
  euler: 1,
});

export const trefoil = bounded("Trefoil complement", stored("trefoil"), {
  summary: "Two ideal tetrahedra; it is Seifert fibred, not hyperbolic.",
  homology: "Z",
  euler: 1,
});

export const whitehead = bounded("Whitehead link complement", stored("whitehead"), {
  summary: "An ideal octahedron cut into four tetrahedra, with two cusps.",
  homology: "2 Z",
  euler: 2,
});

export const gieseking = bounded("Gieseking manifold", stored("gieseking"), {
  summary: "One ideal tetrahedron, double covered by the figure-eight knot complement.",
  homology: "Z",
  euler: 1,
});

export const solidKleinBottle = bounded("Solid Klein bottle", twistedDiscs, {
  summary: "The non-orientable bundle of discs over the circle.",
  homology: "Z",
});

export const cp2 = fourDimensional("CP²", stored("cp2"), {
  summary: "The complex projective plane, in four pentachora.",
  homology: "0",
  euler: 3,
});

export const s2xS2 = fourDimensional("S² × S²", stored("s2xS2"), {
  summary: "The product of two spheres, in six pentachora.",
  homology: "0",
  euler: 4,
});

export const s2xS2Twisted = fourDimensional("S² ×~ S²", stored("s2xS2Twisted"), {
  summary: "The twisted bundle of spheres: CP² summed with its mirror image.",
  homology: "0",
  euler: 4,
});

export const rp4 = fourDimensional("RP⁴", stored("rp4"), {
  summary: "Real projective 4-space, in four pentachora.",
  homology: "Z_2",
  euler: 1,
});

export const cappellShaneson = fourDimensional(
  "Cappell–Shaneson knot complement",
  stored("cappellShaneson"),
  {
    summary: "The complement of a knotted sphere in S⁴, in two ideal pentachora.",
    homology: "Z",
    euler: 1,
  },
);
