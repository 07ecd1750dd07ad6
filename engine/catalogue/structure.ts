import { onlyInDimensions, using, type Computation } from "./record.ts";

const recognition = () => import("../recognition/recognise.ts");
const whyNot = onlyInDimensions(3);

export const manifold: Computation<string | null> = {
  title: "Manifold",
  summary: "The name of the 3-manifold, if the triangulation is recognised as it stands.",
  survives: "relabelling",
  cell: "text",
  whyNot,
  whyUnknown: "The triangulation is not recognised as it stands, though a search may name it.",
  load: using(
    recognition,
    (module) => (triangulation, _, progress) => module.manifoldName(triangulation, progress),
  ),
};

export const standard: Computation<string | null> = {
  title: "Standard triangulation",
  summary: "The name of the triangulation itself, if it is in a known family.",
  survives: "relabelling",
  cell: "text",
  whyNot,
  whyUnknown: "The triangulation is not in a family that Facetry knows.",
  load: using(
    recognition,
    (module) => (triangulation, _, progress) => module.standardName(triangulation, progress),
  ),
};

export const blocks: Computation<{ name: string; tetrahedra: readonly number[] }[] | null> = {
  title: "Saturated blocks",
  summary: "The blocks and their tetrahedra, if the triangulation is one saturated region.",
  survives: "nothing",
  whyNot,
  whyUnknown: "The triangulation was not found to be one saturated region.",
  load: using(
    recognition,
    (module) => (triangulation, _, progress) => module.namedBlocks(triangulation, progress),
  ),
};

export const identify: Computation<string | null> = {
  title: "Manifold, by search",
  summary: "The name of the 3-manifold, found by simplifying and searching nearby triangulations.",
  survives: "nothing",
  cell: "text",
  whyNot,
  whyUnknown: "No triangulation that was tried is in a family that Facetry can name.",
  load: using(
    () => import("../recognition/identify.ts"),
    (module) => (triangulation, _, progress) => module.identify(triangulation, progress)?.name ?? null,
  ),
};
