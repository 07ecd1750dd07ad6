/** Triangulations as SnapPea keeps them, with a meridian, a longitude and a filling on each cusp. */
import { checkList, checkReal } from "../checks.ts";
import { replaced } from "../triangulation/edit.ts";
import type { Filling } from "../triangulation/triangulation.ts";
import * as json from "./json.ts";
import { computation, edit, onlyInDimensions, together } from "./operation.ts";
import { listOf, optional, seed, text } from "./parameters.ts";

const cusps = () => import("../hyperbolic/cusp-shapes.ts");
const equations = () => together(cusps(), import("../hyperbolic/equations.ts"));
const form = () => import("../hyperbolic/snappea-form.ts");

const MATRIX = { type: json.list(json.list(json.number)), project: (rows: number[][]) => rows };
/** The figure-eight complement, with the curves that Regina gives it. */
const FIGURE_EIGHT = { of: "cPcbbbiht_bacb", source: "Regina" };

const fillings = listOf("Fillings", {
  title: "A filling",
  declaration: "Filling",
  check(subject, value): Filling {
    const [meridians, longitudes] = checkList(subject, value as Filling, 2);
    return [checkReal("A coefficient", meridians), checkReal("A coefficient", longitudes)];
  },
});
const CHANGES = { fillings: optional(fillings, null), seed: optional(seed, null) };

export const gluingEquations = computation({
  title: "Gluing equations",
  summary: "A row for each edge, meridian and longitude, in log z, log z′ and log z″ of each tetrahedron.",
  whyNot: onlyInDimensions(3),
  load: equations,
  run: ({ gluingEquations, withCurves }, triangulation, { progress }) =>
    gluingEquations(withCurves(triangulation, progress)),
  properties: { gluingEquations: MATRIX },
  example: {
    ...FIGURE_EIGHT,
    gives: {
      gluingEquations: [
        [2, 1, 0, 2, 1, 0],
        [0, 1, 2, 0, 1, 2],
        [-1, 0, 0, 0, 0, 1],
        [-1, -1, -1, -1, 1, 3],
      ],
    },
  },
});

export const slopeEquations = computation({
  title: "Slope equations",
  summary:
    "A row for each meridian and longitude, giving a spun-normal surface's boundary from its quadrilaterals.",
  whyNot: onlyInDimensions(3),
  load: equations,
  run: ({ slopeEquations, withCurves }, triangulation, { progress }) =>
    slopeEquations(withCurves(triangulation, progress)),
  properties: { slopeEquations: MATRIX },
  example: {
    ...FIGURE_EIGHT,
    gives: {
      slopeEquations: [
        [0, 1, -1, -1, 1, 0],
        [0, 0, 0, -2, 4, -2],
      ],
    },
  },
});

export const decoratedSignature = computation({
  title: "Decorated signature",
  summary: "The signature with the peripheral curves and fillings, as SnapPy reads and writes it.",
  whyNot: onlyInDimensions(3),
  seesFillings: true,
  load: () => together(cusps(), import("../formats/triangulation/decorated-signature.ts")),
  run: ({ decoratedSignature, withCurves }, triangulation, { progress }) =>
    decoratedSignature(withCurves(triangulation, progress), progress),
  properties: { decoratedSig: { type: json.code, project: (code) => code } },
  example: {
    ...FIGURE_EIGHT,
    gives: { decoratedSig: "cPcbbbiht_BaCB" },
    source: "SnapPy's signature of m004",
  },
});

export const snapPeaForm = computation({
  title: "SnapPea form",
  summary:
    "The triangulation oriented, without finite vertices and with curves; refilled or randomised on request.",
  whyNot: onlyInDimensions(3),
  parameters: CHANGES,
  load: form,
  run: ({ asSnapPea, refilledAndRandomised }, source, options) =>
    refilledAndRandomised(asSnapPea(source, options.progress), options, options.progress),
  example: {
    of: "cPcbbbiht_BaCB",
    with: { fillings: [[5, 1]], seed: 2 },
    gives: { volume: 0.981369 },
    source: "The (5,1) filling is the Meyerhoff manifold",
  },
});

export const snapPeaFile = computation({
  title: "SnapPea file",
  summary:
    "The text of a SnapPea packet. A triangulation that has curves keeps its tetrahedra, unless there is a seed.",
  whyNot: onlyInDimensions(3),
  parameters: { name: text("Name"), ...CHANGES },
  load: () => together(form(), import("../formats/triangulation/snappea-writer.ts")),
  run({ asSnapPea, refilledAndRandomised, writeSnapPea }, source, options) {
    const marked = source.peripheral ? source : asSnapPea(source, options.progress);
    return writeSnapPea(refilledAndRandomised(marked, options, options.progress), options.name);
  },
  example: {
    of: "cPcbbbiht_BaCB",
    with: { name: "m004(7,2)", fillings: [[7, 2]] },
    gives: { homologyFilled: "Z_7" },
    source: "The p/q surgery on a knot has homology of order p",
  },
});

export const randomise = edit({
  title: "Randomise",
  summary:
    "Makes random moves on a cusped triangulation and then simplifies it, which may give a better solution.",
  preserves: "manifold",
  whyNot: onlyInDimensions(3),
  parameters: { seed: optional(seed, 1) },
  load: () => import("../hyperbolic/retriangulate.ts"),
  run({ randomise, checkUnlocked }, source, { seed, progress }) {
    checkUnlocked(source);
    const made = randomise(source, seed, progress);
    return replaced(source, source.peripheral ? made : made.withPeripheral(undefined));
  },
  withCurves: "as it is",
  example: {
    of: "cPcbbbiht_BaCB(5,1)",
    gives: { volume: 0.981369 },
    source: "The (5,1) filling is the Meyerhoff manifold",
  },
});
