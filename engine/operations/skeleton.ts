/** What a triangulation's faces, components and links say about it. */
import { identity } from "../maths/permutation.ts";
import * as json from "./json.ts";
import { computation, nothingToLoad, onlyInDimensions, together } from "./operation.ts";

const skeleton = () => import("../triangulation/skeleton/skeleton.ts");
const components = () => import("../triangulation/components.ts");
const conditions = () => import("../topology/manifold-conditions.ts");

/** The figure-eight knot complement, in two tetrahedra. */
const FIGURE_EIGHT = { of: "cPcbbbiht", source: "Regina" };

export const extent = computation({
  title: "Dimension and size",
  summary: "The dimension of the simplices, and their number.",
  survives: "relabelling",
  load: nothingToLoad,
  run: (_, { dimension, size }) => ({ dimension, size }),
  properties: {
    dim: {
      title: "Dimension",
      summary: "The dimension of the simplices.",
      survives: "retriangulation",
      type: json.number,
      project: ({ dimension }) => dimension,
    },
    size: {
      title: "Size",
      summary: "The number of simplices.",
      type: json.number,
      project: ({ size }) => size,
    },
  },
  example: { ...FIGURE_EIGHT, gives: { dim: 3, size: 2 } },
});

export const faceCounts = computation({
  title: "f-vector",
  summary: "The number of faces of each dimension.",
  survives: "relabelling",
  load: skeleton,
  run: ({ fVector, eulerCharacteristic }, triangulation, { progress }) => ({
    counts: fVector(triangulation, progress),
    euler: eulerCharacteristic(triangulation, progress),
  }),
  properties: {
    fVector: { type: json.list(json.number), project: ({ counts }) => counts },
    euler: {
      title: "Euler characteristic",
      summary: "The alternating sum of the f-vector, in which an ideal vertex counts as one vertex.",
      survives: "retriangulation",
      type: json.number,
      project: ({ euler }) => euler,
    },
  },
  example: { ...FIGURE_EIGHT, gives: { fVector: [1, 2, 4, 2], euler: 1 } },
});

export const faceDegrees = computation({
  title: "Face degrees",
  summary: "For each dimension, the degree of each face.",
  load: () => together(skeleton(), import("../triangulation/skeleton/face-table.ts")),
  run: ({ facesOf, degrees }, triangulation, { progress }) =>
    identity(triangulation.dimension).map((faceDimension) =>
      degrees(facesOf(triangulation, faceDimension, progress)),
    ),
  properties: { faceDegrees: { type: json.list(json.list(json.number)), project: (degrees) => degrees } },
  example: { ...FIGURE_EIGHT, gives: { faceDegrees: [[8], [6, 6], [2, 2, 2, 2]] } },
});

export const validity = computation({
  title: "Valid",
  summary: "Whether no face is glued to itself with a twist, and up to dimension 4 every link is allowed.",
  survives: "retriangulation",
  load: conditions,
  run: ({ isValid }, triangulation, { progress }) => isValid(triangulation, progress),
  properties: { valid: { type: json.boolean, project: (isValid) => isValid } },
  example: { of: "bkaagh", gives: { valid: false }, source: "Regina" },
});

export const connectedComponents = computation({
  title: "Components",
  summary: "The number of connected components.",
  load: components,
  run: ({ componentsOf }, triangulation) => componentsOf(triangulation),
  properties: {
    components: { survives: "retriangulation", type: json.number, project: ({ count }) => count },
    orientable: {
      title: "Orientable",
      summary: "Whether every component is orientable.",
      survives: "retriangulation",
      type: json.boolean,
      project: ({ orientable }) => orientable.every(Boolean),
    },
  },
  example: { of: "cPcbbbihtbkaaid", gives: { components: 2, orientable: false }, source: "Regina" },
});

export const orientedness = computation({
  title: "Oriented",
  summary: "Whether the vertex numbers orient the simplices consistently.",
  load: components,
  run: ({ isOriented }, triangulation) => isOriented(triangulation),
  properties: { oriented: { type: json.boolean, project: (isOriented) => isOriented } },
  example: { ...FIGURE_EIGHT, gives: { oriented: false } },
});

export const closedness = computation({
  title: "Closed",
  summary: "Whether there is no boundary, real or ideal.",
  survives: "retriangulation",
  load: conditions,
  run: ({ isClosed }, triangulation, { progress }) => isClosed(triangulation, progress),
  properties: { closed: { type: json.boolean, project: (isClosed) => isClosed } },
  example: { ...FIGURE_EIGHT, gives: { closed: false } },
});

export const idealness = computation({
  title: "Ideal",
  summary: "Whether some vertex link is closed but not a sphere.",
  survives: "retriangulation",
  load: conditions,
  run: ({ isIdeal }, triangulation, { progress }) => isIdeal(triangulation, progress),
  properties: { ideal: { type: json.boolean, project: (isIdeal) => isIdeal } },
  example: { ...FIGURE_EIGHT, gives: { ideal: true } },
});

export const boundary = computation({
  title: "Boundary components",
  summary: "The number of boundary components, real or ideal.",
  load: conditions,
  run: ({ boundaryComponents }, triangulation, { progress }) => boundaryComponents(triangulation, progress),
  properties: {
    boundaryComponents: { survives: "retriangulation", type: json.number, project: ({ length }) => length },
  },
  example: { ...FIGURE_EIGHT, gives: { boundaryComponents: 1 } },
});

export const vertexLinks = computation({
  title: "Vertex links",
  summary:
    "In dimension 3, each vertex's link: sphere, disc, torus, klein-bottle, non-standard-cusp or invalid.",
  whyNot: onlyInDimensions(3),
  load: () => import("../triangulation/skeleton/vertex-links.ts"),
  run: ({ vertexLinks }, triangulation) => vertexLinks(triangulation),
  properties: {
    vertexLinks: { type: json.list(json.text), project: (links) => links.map(({ type }) => type) },
  },
  example: { ...FIGURE_EIGHT, gives: { vertexLinks: ["torus"] } },
});

export const surfaceType = computation({
  title: "Surface",
  summary: "In dimension 2, the name of each component.",
  whyNot: onlyInDimensions(2),
  load: () => import("../triangulation/skeleton/surface.ts"),
  run: ({ classifySurface, surfaceName }, surface) =>
    classifySurface(surface).map((type) => ({ ...type, name: surfaceName(type) })),
  properties: {
    surface: {
      survives: "retriangulation",
      type: json.text,
      project: (types) =>
        types
          .map(({ name }) => name)
          .sort()
          .join(" ⊔ ") || "empty",
    },
    genus: {
      title: "Genus",
      summary: "In dimension 2, the handles or cross-caps of all components together.",
      survives: "retriangulation",
      type: json.number,
      project: (types) => types.reduce((sum, { genus }) => sum + genus, 0),
    },
  },
  example: { of: "2:cMabdd", gives: { surface: "Klein bottle", genus: 2 }, source: "Regina's Klein bottle" },
});

export const splitIntoComponents = computation({
  title: "Split into components",
  summary: "Each connected component as a triangulation of its own.",
  load: () => import("../triangulation/constructions/disjoint-union.ts"),
  run: ({ splitIntoComponents }, triangulation) => splitIntoComponents(triangulation),
  example: { of: "cPcbbbihtbkaaid", value: [{ size: 2 }, { size: 1 }], source: "Regina" },
});
