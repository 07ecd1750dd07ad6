/** The invariants that are computed by dynamic programming over a tree decomposition. */
import { spellLaurent, typesetLaurent } from "../notation/polynomial.ts";
import * as json from "./json.ts";
import { computation, onlyInDimensions } from "./operation.ts";
import { integer, optional } from "./parameters.ts";

export const turaevViro = computation({
  title: "Turaev–Viro invariant",
  summary:
    "The Turaev–Viro invariant of a closed 3-manifold at exp(iπ × root / r), to the digits that are certain. The level r is at most 200, and the root is below 2r and coprime to r.",
  survives: "retriangulation",
  whyNot: onlyInDimensions(3),
  parameters: {
    r: optional(integer("Level", { min: 3, example: 7 }), 5),
    root: optional(integer("Root", { min: 1, example: 1 }), 1),
  },
  load: () => import("../quantum/turaev-viro/turaev-viro.ts"),
  run: ({ turaevViro }, triangulation, { r, root, progress }) => turaevViro(triangulation, r, root, progress),
  properties: { turaevViro: { type: json.number, project: ({ value }) => value } },
  example: {
    of: "bkaagj",
    gives: { turaevViro: 0.138197 },
    source: "For the 3-sphere it is 2 sin²(π / r) / r",
  },
});

export const jones = computation({
  title: "Jones polynomial",
  summary: "It is 1 for the unknot.",
  subject: "link",
  survives: "relabelling",
  // With more crossings it can take minutes.
  isQuick: ({ signs }) => signs.length <= 150,
  load: () => import("../quantum/jones.ts"),
  run: ({ jones }, diagram, { progress }) => jones(diagram, progress),
  properties: {
    jones: {
      summary: "The Jones polynomial, in x = √t.",
      type: json.text,
      project: spellLaurent,
      show: (polynomial) => typesetLaurent(polynomial, [{ text: "t", tex: "t", doubled: true }]),
    },
  },
  example: { of: "dabcabcv-", gives: { jones: "-x^8 + x^6 + x^2" }, source: "Regina" },
});

export const homfly = computation({
  title: "HOMFLY-PT polynomial",
  summary: "With α P₊ − α⁻¹ P₋ = z P₀, and 1 for the unknot.",
  subject: "link",
  survives: "relabelling",
  // With more crossings it can take minutes.
  isQuick: ({ signs }) => signs.length <= 30,
  load: () => import("../quantum/homfly.ts"),
  run: ({ homfly }, diagram, { progress }) => homfly(diagram, progress),
  properties: {
    homfly: {
      summary: "The HOMFLY-PT polynomial, in x = α and y = z.",
      type: json.text,
      project: spellLaurent,
      show: (polynomial) =>
        typesetLaurent(polynomial, [
          { text: "α", tex: "\\alpha" },
          { text: "z", tex: "z" },
        ]),
    },
  },
  example: { of: "dabcabcv-", gives: { homfly: "x^-2 y^2 + 2 x^-2 - x^-4" }, source: "Regina" },
});
