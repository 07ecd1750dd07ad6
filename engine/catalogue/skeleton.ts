import { identity } from "../maths/permutation.ts";
import { degrees } from "../triangulation/skeleton/face-table.ts";
import { onlyInDimensions, using, type Computation } from "./record.ts";

const skeleton = () => import("../triangulation/skeleton/skeleton.ts");
const components = () => import("../triangulation/components.ts");
const conditions = () => import("../topology/manifold-conditions.ts");

export const dim: Computation<number> = {
  title: "Dimension",
  summary: "The dimension of the simplices.",
  survives: "retriangulation",
  cell: "number",
  load: () => Promise.resolve((triangulation) => triangulation.dimension),
};

export const size: Computation<number> = {
  title: "Size",
  summary: "The number of simplices.",
  survives: "relabelling",
  cell: "number",
  load: () => Promise.resolve((triangulation) => triangulation.size),
};

export const isoSig: Computation<string> = {
  title: "Signature",
  summary: "The isomorphism signature, up to dimension 9.",
  survives: "relabelling",
  cell: "code",
  load: using(
    () => import("../triangulation/signatures/signature.ts"),
    (module) => (triangulation, _, progress) => module.isoSig(triangulation, progress),
  ),
};

export const fVector: Computation<number[]> = {
  title: "f-vector",
  summary: "The number of faces of each dimension.",
  survives: "relabelling",
  cell: "text",
  load: using(skeleton, (module) => (triangulation, _, progress) => module.fVector(triangulation, progress)),
};

export const faceDegrees: Computation<number[][]> = {
  title: "Face degrees",
  summary: "For each dimension, the degree of each face.",
  survives: "nothing",
  load: using(
    skeleton,
    ({ facesOf }) =>
      (triangulation, _, progress) =>
        identity(triangulation.dimension).map((faceDimension) =>
          degrees(facesOf(triangulation, faceDimension, progress)),
        ),
  ),
};

export const valid: Computation<boolean> = {
  title: "Valid",
  summary: "Whether no face is glued to itself with a twist, and up to dimension 4 every link is allowed.",
  survives: "retriangulation",
  cell: "yes-no",
  load: using(
    conditions,
    ({ isValid }) =>
      (triangulation, _, progress) =>
        isValid(triangulation, progress),
  ),
};

export const orientable: Computation<boolean> = {
  title: "Orientable",
  summary: "Whether every component is orientable.",
  survives: "retriangulation",
  cell: "yes-no",
  load: using(components, (module) => module.isOrientable),
};

export const oriented: Computation<boolean> = {
  title: "Oriented",
  summary: "Whether the vertex numbers orient the simplices consistently.",
  survives: "nothing",
  cell: "yes-no",
  load: using(components, (module) => module.isOriented),
};

export const closed: Computation<boolean> = {
  title: "Closed",
  summary: "Whether there is no boundary, real or ideal.",
  survives: "retriangulation",
  cell: "yes-no",
  load: using(
    conditions,
    ({ isClosed }) =>
      (triangulation, _, progress) =>
        isClosed(triangulation, progress),
  ),
};

export const ideal: Computation<boolean> = {
  title: "Ideal",
  summary: "Whether some vertex link is closed but not a sphere.",
  survives: "retriangulation",
  cell: "yes-no",
  load: using(
    conditions,
    ({ isIdeal }) =>
      (triangulation, _, progress) =>
        isIdeal(triangulation, progress),
  ),
};

const componentCount: Computation<number> = {
  title: "Components",
  summary: "The number of connected components.",
  survives: "retriangulation",
  cell: "number",
  load: using(
    components,
    ({ componentsOf }) =>
      (triangulation) =>
        componentsOf(triangulation).count,
  ),
};
export { componentCount as components };

export const boundaryComponents: Computation<number> = {
  title: "Boundary components",
  summary: "The number of boundary components, real or ideal.",
  survives: "retriangulation",
  cell: "number",
  load: using(
    conditions,
    (module) => (triangulation, _, progress) => module.boundaryComponents(triangulation, progress).length,
  ),
};

export const euler: Computation<number> = {
  title: "Euler characteristic",
  summary: "The alternating sum of the f-vector.",
  survives: "retriangulation",
  cell: "number",
  load: using(
    skeleton,
    ({ eulerCharacteristic }) =>
      (triangulation, _, progress) =>
        eulerCharacteristic(triangulation, progress),
  ),
};

export const vertexLinks: Computation<string[]> = {
  title: "Vertex links",
  summary: "In dimension 3, the kind of surface that links each vertex.",
  survives: "nothing",
  whyNot: onlyInDimensions(3),
  load: using(
    () => import("../triangulation/skeleton/vertex-links.ts"),
    (module) => (triangulation) => module.vertexLinks(triangulation).map((link) => link.type),
  ),
};

const surfaces = () => import("../triangulation/skeleton/surface.ts");

export const surface: Computation<string> = {
  title: "Surface",
  summary: "In dimension 2, the name of each component.",
  survives: "retriangulation",
  cell: "text",
  whyNot: onlyInDimensions(2),
  load: using(
    surfaces,
    ({ classifySurface, surfaceName }) =>
      (triangulation) =>
        classifySurface(triangulation).map(surfaceName).sort().join(" ⊔ ") || "empty",
  ),
};

export const genus: Computation<number> = {
  title: "Genus",
  summary: "In dimension 2, the handles or cross-caps of all components together.",
  survives: "retriangulation",
  cell: "number",
  whyNot: onlyInDimensions(2),
  load: using(
    surfaces,
    ({ classifySurface }) =>
      (triangulation) =>
        classifySurface(triangulation).reduce((sum, component) => sum + component.genus, 0),
  ),
};
