import type { Move } from "../triangulation/moves/moves.ts";
import type { Facet } from "../triangulation/triangulation.ts";
import { onlyInDimensions, using, type Edit } from "./record.ts";

const locks = () => import("../triangulation/locks.ts");

export const move: Edit<Move> = {
  title: "Move",
  summary: "Makes one local change, such as a Pachner move, that keeps the manifold.",
  preservesManifold: true,
  load: using(
    () => import("../triangulation/moves/moves.ts"),
    (module) => module.applyMove,
  ),
};

export const simplify: Edit = {
  title: "Simplify",
  summary: "Looks quickly for a triangulation of the same manifold with fewer simplices.",
  preservesManifold: true,
  operation: "simplify",
  whyNot: onlyInDimensions(2, 3, 4),
  load: using(
    () => import("../triangulation/moves/simplify.ts"),
    (module) => (triangulation, _, progress) => module.simplify(triangulation, {}, progress),
  ),
  withCurves: using(
    () => import("../hyperbolic/retriangulate.ts"),
    (module) => (triangulation, _, progress) => module.simplifyWithCurves(triangulation, progress),
  ),
};

export const simplifyExhaustively: Edit<{ height: number }> = {
  title: "Simplify exhaustively",
  summary:
    "Tries every run of Pachner moves that adds at most a given number of simplices, in up to 500 MB of memory.",
  preservesManifold: true,
  whyNot: onlyInDimensions(2, 3, 4),
  load: using(
    () => import("../triangulation/moves/simplify-exhaustively.ts"),
    (module) => module.simplifyExhaustively,
  ),
};

export const lockSimplex: Edit<{ simplex: number; locked: boolean }> = {
  title: "Lock simplex",
  summary: "Sets whether a simplex is kept from being changed or removed.",
  preservesManifold: true,
  withCurves: "same gluings",
  load: using(
    locks,
    (module) =>
      (triangulation, { simplex, locked }) =>
        module.lockSimplex(triangulation, simplex, locked),
  ),
};

export const lockFacet: Edit<Facet & { locked: boolean }> = {
  title: "Lock facet",
  summary: "Sets whether a facet is kept from being changed or removed.",
  preservesManifold: true,
  withCurves: "same gluings",
  load: using(
    locks,
    (module) =>
      (triangulation, { simplex, facet, locked }) =>
        module.lockFacet(triangulation, simplex, facet, locked),
  ),
};

export const lockBoundary: Edit = {
  title: "Lock boundary",
  summary: "Locks every boundary facet, so that moves leave the boundary as it is.",
  preservesManifold: true,
  withCurves: "same gluings",
  load: using(locks, (module) => module.lockBoundary),
};

export const unlockAll: Edit = {
  title: "Unlock all",
  summary: "Removes every lock from simplices and facets.",
  preservesManifold: true,
  withCurves: "same gluings",
  load: using(locks, (module) => module.unlockAll),
};
