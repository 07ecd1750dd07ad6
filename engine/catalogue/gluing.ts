import type { Facet } from "../triangulation/triangulation.ts";
import { using, type Edit } from "./record.ts";

const edits = () => import("../triangulation/edit.ts");

export const addSimplex: Edit = {
  title: "Add simplex",
  summary: "Adds a simplex that is glued to nothing.",
  preservesManifold: false,
  load: using(
    edits,
    ({ addSimplices }) =>
      (triangulation) =>
        addSimplices(triangulation),
  ),
};

export const removeSimplex: Edit<{ simplex: number }> = {
  title: "Remove simplex",
  summary: "Removes a simplex; those after it move down by one.",
  preservesManifold: false,
  load: using(
    edits,
    ({ removeSimplices }) =>
      (triangulation, { simplex }) =>
        removeSimplices(triangulation, [simplex]),
  ),
};

export const isolateSimplex: Edit<{ simplex: number }> = {
  title: "Unglue simplex",
  summary: "Frees every facet of a simplex.",
  preservesManifold: false,
  load: using(
    edits,
    ({ isolate }) =>
      (triangulation, { simplex }) =>
        isolate(triangulation, simplex),
  ),
};

export const describeSimplex: Edit<{ simplex: number; text: string }> = {
  title: "Describe simplex",
  summary: "Sets the note that is kept with a simplex.",
  preservesManifold: true,
  withCurves: "same gluings",
  load: using(
    edits,
    (module) =>
      (triangulation, { simplex, text }) =>
        module.describeSimplex(triangulation, simplex, text),
  ),
};

export const join: Edit<Facet & { neighbour: number; gluing: readonly number[] }> = {
  title: "Glue",
  summary: "Glues a facet to a free one, in place of any gluing that it had.",
  preservesManifold: false,
  load: using(
    edits,
    (module) =>
      (triangulation, { simplex, facet, neighbour, gluing }) =>
        module.join(triangulation, simplex, facet, neighbour, gluing),
  ),
};

export const unjoin: Edit<Facet> = {
  title: "Unglue",
  summary: "Frees a facet and its partner.",
  preservesManifold: false,
  load: using(
    edits,
    (module) =>
      (triangulation, { simplex, facet }) =>
        module.unjoin(triangulation, simplex, facet),
  ),
};
