/** Local moves that keep the manifold, and the searches that are made of them. */
import * as json from "./json.ts";
import { computation, edit, onlyInDimensions, together } from "./operation.ts";
import { choice, integer, optional } from "./parameters.ts";

/** The first of these is the second after a 2-3 move. */
const [AFTER_MOVE, FIGURE_EIGHT] = ["dLQbcccdegj", "cPcbbbiht"];

export const neighbours = computation({
  title: "Neighbours",
  summary: "The signatures of the triangulations that are one Pachner move away.",
  survives: "relabelling",
  load: () => import("../triangulation/moves/pachner-graph.ts"),
  run: ({ neighbours }, triangulation, { progress }) => neighbours(triangulation, progress),
  properties: { neighbours: { type: json.list(json.code), project: (signatures) => signatures } },
  example: { of: FIGURE_EIGHT, gives: { neighbours: [AFTER_MOVE, "fvPQccdedeefovgsb"] }, source: "Regina" },
});

export const move = edit({
  title: "Move",
  summary:
    "Makes one local change that keeps the manifold, at a face or simplex. As in Regina, the variant is the new axis of a 4-4 move, or the end of the edge for a 2-1 move.",
  preserves: "manifold",
  parameters: {
    kind: choice("Kind of move", {
      pachner: "Pachner move",
      fourFour: "4-4 move",
      twoZero: "2-0 move",
      twoOne: "2-1 move",
      collapseEdge: "Collapse edge",
      shell: "Shell",
      openBook: "Open book",
      closeBook: "Close book",
    }),
    faceDimension: integer("Dimension of the face"),
    face: integer("Face"),
    variant: optional(integer("Variant"), 0),
  },
  load: () => import("../triangulation/moves/moves.ts"),
  run: ({ applyMove }, source, move) => applyMove(source, move),
  example: {
    of: FIGURE_EIGHT,
    with: { kind: "pachner", faceDimension: 2, face: 0 },
    gives: { isoSig: AFTER_MOVE },
    source: "Regina",
  },
});

export const simplify = edit({
  title: "Simplify",
  summary: "Looks quickly for a triangulation of the same manifold with fewer simplices.",
  preserves: "manifold",
  whyNot: onlyInDimensions(2, 3, 4),
  load: () =>
    together(import("../triangulation/moves/simplify.ts"), import("../hyperbolic/retriangulate.ts")),
  run: ({ simplify }, source, { progress }) => simplify(source, {}, progress),
  withCurves: ({ simplifyWithCurves }, source, { progress }) => simplifyWithCurves(source, progress),
  example: { of: AFTER_MOVE, gives: { isoSig: FIGURE_EIGHT }, source: "Regina" },
});

export const simplifyExhaustively = edit({
  title: "Simplify exhaustively",
  summary:
    "Tries every run of Pachner moves that adds at most a given number of simplices, in up to 500 MB of memory.",
  preserves: "manifold",
  whyNot: onlyInDimensions(2, 3, 4),
  parameters: { height: integer("Extra simplices", { example: 2 }) },
  load: () => import("../triangulation/moves/simplify-exhaustively.ts"),
  run: ({ simplifyExhaustively }, source, { height, progress }) =>
    simplifyExhaustively(source, { height }, progress),
  example: { of: AFTER_MOVE, with: { height: 1 }, gives: { isoSig: FIGURE_EIGHT }, source: "Regina" },
});
