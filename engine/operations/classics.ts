/** The constructions without parameters: well-known manifolds of dimensions 3 and 4. */
import type { ClassicName } from "../triangulation/examples/classics.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { construction, type CONSTRUCTION_GROUPS } from "./operation.ts";

const CLOSED = "Closed 3-manifolds";
const BOUNDED = "3-manifolds with boundary";
const FOUR = "4-manifolds";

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
function classic(
  group: (typeof CONSTRUCTION_GROUPS)[number],
  title: string,
  summary: string,
  load: Build,
  homology: string,
  euler: number,
) {
  const example = { gives: { homology, euler }, source: "Its homology, as in the literature" };
  return construction({ title, summary, group, load, run: (build) => build(), example });
}

export const poincare = classic(
  CLOSED,
  "Poincaré sphere",
  "The homology sphere whose group has order 120, in five tetrahedra.",
  stored("poincare"),
  "0",
  0,
);

export const poincareDodecahedron = classic(
  CLOSED,
  "Poincaré sphere as a dodecahedron",
  "Opposite faces glued after a tenth of a turn, in 60 tetrahedra.",
  dodecahedral(1),
  "0",
  0,
);

export const weberSeifert = classic(
  CLOSED,
  "Weber–Seifert space",
  "The hyperbolic dodecahedral space, in 23 tetrahedra.",
  stored("weberSeifert"),
  "3 Z_5",
  0,
);

export const weberSeifertDodecahedron = classic(
  CLOSED,
  "Weber–Seifert space as a dodecahedron",
  "Opposite faces glued after three tenths of a turn, in 60 tetrahedra.",
  dodecahedral(3),
  "3 Z_5",
  0,
);

export const weeks = classic(
  CLOSED,
  "Weeks manifold",
  "The closed orientable hyperbolic 3-manifold of least volume.",
  stored("weeks"),
  "2 Z_5",
  0,
);

export const threeTorus = classic(
  CLOSED,
  "3-torus",
  "A cube of six tetrahedra with its opposite sides glued.",
  cube,
  "3 Z",
  0,
);

export const rp3SumRp3 = classic(
  CLOSED,
  "RP³ # RP³",
  "The only connected sum that is Seifert fibred.",
  stored("rp3SumRp3"),
  "2 Z_2",
  0,
);

export const rp2xS1 = classic(
  CLOSED,
  "RP² × S¹",
  "A non-orientable product, in three tetrahedra.",
  stored("rp2xS1"),
  "Z + Z_2",
  0,
);

export const figureEight = classic(
  BOUNDED,
  "Figure-eight knot complement",
  "Two regular ideal tetrahedra.",
  stored("figureEight"),
  "Z",
  1,
);

export const trefoil = classic(
  BOUNDED,
  "Trefoil complement",
  "Two ideal tetrahedra; it is Seifert fibred, not hyperbolic.",
  stored("trefoil"),
  "Z",
  1,
);

export const whitehead = classic(
  BOUNDED,
  "Whitehead link complement",
  "An ideal octahedron cut into four tetrahedra, with two cusps.",
  stored("whitehead"),
  "2 Z",
  2,
);

export const gieseking = classic(
  BOUNDED,
  "Gieseking manifold",
  "One ideal tetrahedron, double covered by the figure-eight knot complement.",
  stored("gieseking"),
  "Z",
  1,
);

export const solidKleinBottle = classic(
  BOUNDED,
  "Solid Klein bottle",
  "The non-orientable bundle of discs over the circle.",
  twistedDiscs,
  "Z",
  0,
);

export const cp2 = classic(
  FOUR,
  "CP²",
  "The complex projective plane, in four pentachora.",
  stored("cp2"),
  "0",
  3,
);

export const s2xS2 = classic(
  FOUR,
  "S² × S²",
  "The product of two spheres, in six pentachora.",
  stored("s2xS2"),
  "0",
  4,
);

export const s2xS2Twisted = classic(
  FOUR,
  "S² ×~ S²",
  "The twisted bundle of spheres: CP² summed with its mirror image.",
  stored("s2xS2Twisted"),
  "0",
  4,
);

export const rp4 = classic(
  FOUR,
  "RP⁴",
  "Real projective 4-space, in four pentachora.",
  stored("rp4"),
  "Z_2",
  1,
);

export const cappellShaneson = classic(
  FOUR,
  "Cappell–Shaneson knot complement",
  "The complement of a knotted sphere in S⁴, in two ideal pentachora.",
  stored("cappellShaneson"),
  "Z",
  1,
);
