/** Link diagrams: their codes, their complements, and the invariants of those. */
import { countLoneCircles, writhe } from "../link/diagram.ts";
import { typesetLaurent } from "../notation/polynomial.ts";
import { counted } from "../words.ts";
import * as json from "./json.ts";
import { computation, nothingToLoad, together } from "./operation.ts";
import { NO_STRUCTURE, VOLUME } from "./volume.ts";

const gauss = () => import("../formats/link/gauss.ts");
const complements = () => import("../link/complement.ts");
const structures = () => import("../hyperbolic/volume.ts");

const CODE = { type: json.code, project: (code: string) => code };
const TREFOIL = { of: "dabcabcv-", source: "Regina" };
const FIGURE_EIGHT = {
  of: "eabcdbadcvbZa",
  source: "The figure-eight complement is two regular ideal tetrahedra",
};

export const diagramCounts = computation({
  title: "Crossings and components",
  summary: "How many crossings and components the diagram has, and its writhe.",
  subject: "link",
  survives: "relabelling",
  load: nothingToLoad,
  run: (_, diagram) => ({
    crossings: diagram.signs.length,
    components: diagram.starts.length,
    writhe: writhe(diagram),
  }),
  properties: {
    size: {
      title: "Crossings",
      summary: "The number of crossings.",
      type: json.number,
      project: ({ crossings }) => crossings,
    },
    components: {
      title: "Components",
      summary: "The number of components.",
      type: json.number,
      project: ({ components }) => components,
    },
    writhe: {
      title: "Writhe",
      summary: "The sum of the signs of the crossings.",
      type: json.number,
      project: ({ writhe }) => writhe,
    },
  },
  example: { ...TREFOIL, gives: { size: 3, components: 1, writhe: 3 } },
});

export const planarDiagramCode = computation({
  title: "PD code",
  summary: "The planar diagram code, which leaves out components without crossings.",
  subject: "link",
  load: () => import("../formats/link/planar-diagram.ts"),
  run: ({ planarDiagramCode }, diagram) => ({
    code: planarDiagramCode(diagram),
    leftOut: countLoneCircles(diagram),
  }),
  properties: {
    pd: {
      type: json.code,
      project: ({ code }) => code,
      remark: ({ leftOut }) =>
        leftOut > 0 && `The PD code leaves out ${counted(leftOut, "component")} without crossings.`,
    },
  },
  example: { ...TREFOIL, gives: { pd: "PD[X[1, 5, 2, 4], X[3, 1, 4, 6], X[5, 3, 6, 2]]" } },
});

export const dowkerCode = computation({
  title: "DT code",
  summary: "A knot's Dowker–Thistlethwaite code.",
  subject: "link",
  load: () => import("../formats/link/dowker.ts"),
  run: ({ dowkerCode }, diagram) => dowkerCode(diagram),
  properties: { dt: CODE },
  example: { ...TREFOIL, gives: { dt: "4 6 2" } },
});

export const gaussCode = computation({
  title: "Gauss code",
  summary: "A knot's Gauss code.",
  subject: "link",
  load: gauss,
  run: ({ gaussCode }, diagram) => gaussCode(diagram),
  properties: { gauss: CODE },
  example: { ...TREFOIL, gives: { gauss: "1 -2 3 -1 2 -3" } },
});

export const orientedGaussCode = computation({
  title: "Oriented Gauss code",
  summary: "A knot's Gauss code, with the side that each other strand comes from.",
  subject: "link",
  load: gauss,
  run: ({ orientedGaussCode }, diagram) => orientedGaussCode(diagram),
  properties: { orientedGauss: CODE },
  example: { ...TREFOIL, gives: { orientedGauss: "+<1 ->2 +<3 ->1 +<2 ->3" } },
});

export const knotSignature = computation({
  title: "Knot signature",
  summary: "A knot diagram's signature, which is also that of its reflection and its reverse.",
  subject: "link",
  survives: "relabelling",
  load: () => import("../formats/link/knot-signature.ts"),
  run: ({ knotSignature }, diagram) => knotSignature(diagram),
  properties: { knotSig: CODE },
  example: { ...TREFOIL, of: "BR[2, {-1,-1,-1}]", gives: { knotSig: "dabcabcv-" } },
});

export const alexander = computation({
  title: "Alexander polynomial",
  summary: "It is defined up to a factor ±tᵏ, and is given with a positive leading coefficient.",
  subject: "link",
  survives: "relabelling",
  whyNot: ({ starts }) => (starts.length === 1 ? null : "This needs a knot."),
  isQuick: ({ signs }) => signs.length <= 300,
  load: () => import("../link/alexander.ts"),
  run: ({ alexander }, knot, { progress }) => alexander(knot, progress),
  properties: {
    alexander: {
      summary:
        "The coefficients of a knot's Alexander polynomial, from the lowest power up. The first is positive, and one past 2⁵³ is text.",
      type: json.list(json.integer),
      project: ({ coefficients }) => coefficients.map(json.fromInteger),
      show: ({ polynomial }) => typesetLaurent(polynomial, [{ text: "t", tex: "t" }]),
    },
  },
  example: { of: "eabcdbadcvbZa", gives: { alexander: [1, -3, 1] }, source: "Rolfsen's table, for 4₁" },
});

export const linkComplement = computation({
  title: "Link complement",
  summary:
    "An ideal triangulation with a cusp for each component, its meridian, and its longitude of zero framing.",
  subject: "link",
  load: complements,
  run: ({ complement }, diagram, { progress }) => complement(diagram, progress),
  example: { ...FIGURE_EIGHT, gives: { isometrySig: "cPcbbbiht" } },
});

export const geometricComplement = computation({
  title: "Complement",
  summary: "The complement in SnapPea's form, on a geometric triangulation if one is found.",
  subject: "link",
  load: () => together(complements(), structures(), import("../hyperbolic/carry-curves.ts")),
  run({ complement, findStructure, orientWithCurves }, diagram, { progress }) {
    const first = complement(diagram, progress);
    return orientWithCurves(findStructure(first, 1, progress)?.triangulation ?? first);
  },
  example: { ...FIGURE_EIGHT, gives: { solutionType: "geometric", oriented: true } },
});

export const linkStructure = computation({
  title: "Hyperbolic volume",
  summary: "The hyperbolic volume of the complement.",
  subject: "link",
  // The search takes seconds past a few hundred crossings.
  isQuick: ({ signs }) => signs.length <= 200,
  load: () => together(complements(), structures()),
  run: ({ complement, findStructure }, diagram, { progress }) =>
    findStructure(complement(diagram, progress), 1, progress) ?? NO_STRUCTURE,
  properties: { volume: { ...VOLUME, survives: "relabelling" } },
  example: { ...FIGURE_EIGHT, gives: { volume: 2.029883 } },
});
