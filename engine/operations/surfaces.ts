/** Normal surfaces and angle structures. */
import type { SurfaceReport } from "../normal/reports.ts";
import { spellFraction } from "../notation/fraction.ts";
import * as json from "./json.ts";
import { computation, onlyInDimensions, together } from "./operation.ts";
import { choice, flag, optional } from "./parameters.ts";

const enumeration = () => import("../normal/enumerate.ts");
const reports = () => import("../normal/reports.ts");

const LISTING = { whyNot: onlyInDimensions(3), exponential: true } as const;
const which = optional(choice("Which surfaces", { vertex: "Vertex", fundamental: "Fundamental" }), "vertex");
const coordinates = optional(
  choice(
    "Coordinate system",
    { standard: "Standard", quad: "Quad", "almost-normal": "Almost normal", "quad-oct": "Quad-oct" },
    "quad",
  ),
  "standard",
);

export const normalSurfaces = computation({
  title: "Normal surfaces",
  summary: "The embedded vertex or fundamental surfaces in a coordinate system.",
  ...LISTING,
  parameters: { which, coordinates },
  load: enumeration,
  run: ({ vertexSurfaces, fundamentalSurfaces }, triangulation, { which, coordinates, progress }) =>
    (which === "vertex" ? vertexSurfaces : fundamentalSurfaces)(triangulation, coordinates, { progress }),
  example: {
    of: "baa",
    value: { length: 7 },
    source: "A loose tetrahedron has four triangles and three quadrilaterals",
  },
});

const SURFACE_ROWS = json.list(
  json.record({
    vector: json.list(json.integer),
    compact: json.boolean,
    euler: json.orNull(json.integer),
    orientable: json.orNull(json.boolean),
    twoSided: json.orNull(json.boolean),
    realBoundary: json.boolean,
  }),
);

function surfaceRows(surfaces: readonly SurfaceReport[]): NonNullable<(typeof SURFACE_ROWS)["value"]> {
  return surfaces.map(({ vector, compact, euler, orientable, twoSided, realBoundary }) => ({
    vector: vector.map(json.fromInteger),
    compact,
    euler: euler === null ? null : json.fromInteger(euler),
    orientable,
    twoSided,
    realBoundary,
  }));
}

export const describedSurfaces = computation({
  title: "Normal surfaces and their properties",
  summary: "The vertex or fundamental surfaces, each with its vector and its topology.",
  ...LISTING,
  parameters: { which, coordinates },
  load: () => together(enumeration(), reports()),
  run: (module, triangulation, options) =>
    module.reportSurfaces(
      normalSurfaces.run(module, triangulation, options),
      options.coordinates,
      options.progress,
    ),
  properties: {
    surfaces: {
      title: "Vertex surfaces",
      summary: "The vertex surfaces and their properties.",
      fixed: { which: "vertex" },
      type: SURFACE_ROWS,
      project: surfaceRows,
    },
    fundamental: {
      title: "Fundamental surfaces",
      summary: "The fundamental surfaces and their properties.",
      fixed: { which: "fundamental" },
      type: SURFACE_ROWS,
      project: surfaceRows,
    },
  },
  example: {
    of: "bGaj",
    gives: {
      "surfaces:quad": [{ euler: 1 }, { euler: 0, twoSided: false }, { euler: 0, twoSided: true }],
      "fundamental:quad": [{ vector: [0, 0, 1] }, { vector: [0, 1, 0] }, { vector: [1, 0, 0] }],
    },
    source: "Regina",
  },
});

export const vertexVectors = computation({
  title: "Number of vertex surfaces",
  summary: "How many vertex surfaces there are.",
  ...LISTING,
  parameters: { coordinates },
  load: enumeration,
  run: ({ vertexVectors }, triangulation, { coordinates, progress }) =>
    vertexVectors(triangulation, coordinates, { progress }),
  properties: {
    surfaceCount: { survives: "relabelling", type: json.number, project: ({ length }) => length },
  },
  example: { of: "cPcbbbiht", gives: { "surfaceCount:quad": 4 }, source: "Regina" },
});

export const boundarySlopes = computation({
  title: "Boundary slopes",
  summary:
    "How each spun vertex surface of a SnapPea triangulation crosses each cusp's meridian and longitude, as [M, L]. The slope is −L/M.",
  ...LISTING,
  load: () => import("../hyperbolic/boundary-slopes.ts"),
  run: ({ vertexSlopes }, triangulation, { progress }) => vertexSlopes(triangulation, progress),
  properties: {
    boundarySlopes: {
      type: json.list(json.list(json.list(json.integer))),
      project: (surfaces) =>
        surfaces.map((cusps) => cusps.map((crossings) => crossings.map(json.fromInteger))),
    },
  },
  example: {
    of: "cPcbbbiht_bacb",
    gives: { boundarySlopes: [[[-1, 4]], [[1, -4]], [[-1, -4]], [[1, 4]]] },
    source: "Regina's slope equations, on its four spun surfaces",
  },
});

export const crush = computation({
  title: "Crush",
  summary: "Jaco and Rubinstein's crushing of a surface, which may change the manifold.",
  subject: "normal surface",
  load: () => import("../normal/crush.ts"),
  run: ({ crush }, surface) => crush(surface),
  example: { of: "bGaj 0 0 1", gives: { size: 0 }, source: "Regina" },
});

export const cutAlong = computation({
  title: "Cut along",
  summary:
    "The manifold cut open along a surface. That leaves very many tetrahedra, so it can be simplified too.",
  subject: "normal surface",
  parameters: { simplify: optional(flag("Simplify"), false) },
  load: () => together(import("../normal/cut-along.ts"), import("../normal/homology-sphere.ts")),
  run({ cutAlong, simplified }, surface, { simplify, progress }) {
    const pieces = cutAlong(surface, progress);
    return simplify ? simplified(pieces, progress) : pieces;
  },
  example: {
    of: "bGaj 0 0 1",
    gives: { ball: true },
    source: "A solid torus cut along a meridian disc is a ball",
  },
});

export const angleStructures = computation({
  title: "Angle structures",
  summary: "The vertex angle structures, or only the taut ones. Each angle is a fraction of π, as text.",
  ...LISTING,
  parameters: {
    kind: optional(
      choice("Which structures", { vertex: "Vertex structures", taut: "Taut structures" }, "taut"),
      "vertex",
    ),
  },
  load: () => together(import("../normal/angle-structures.ts"), reports()),
  run({ angleStructures, describeAngles }, triangulation, { kind, progress }) {
    const tautOnly = kind === "taut";
    return describeAngles({ tautOnly, structures: angleStructures(triangulation, tautOnly, { progress }) });
  },
  properties: {
    angles: {
      type: json.list(json.list(json.text)),
      project: ({ rows }) => rows.map(({ angles }) => angles.map(spellFraction)),
    },
  },
  example: {
    of: "cPcbbbiht",
    gives: {
      "angles:taut": [
        ["0", "0", "1", "1", "0", "0"],
        ["0", "1", "0", "0", "0", "1"],
        ["1", "0", "0", "0", "1", "0"],
      ],
    },
    source: "Regina",
  },
});

export const strictAngleStructure = computation({
  title: "Strict angle structure",
  summary: "Whether there is an angle structure with every angle strictly between 0 and π.",
  whyNot: onlyInDimensions(3),
  load: () => import("../normal/angle-structures.ts"),
  run: ({ strictAngleStructure }, triangulation, { progress }) => ({
    structure: strictAngleStructure(triangulation, { progress }),
  }),
  properties: {
    strictAngles: {
      survives: "relabelling",
      type: json.boolean,
      project: ({ structure }) => structure !== null,
    },
  },
  example: {
    of: "cPcbbbiht",
    gives: { strictAngles: true },
    source: "Its tetrahedra are regular, with angles of π/3",
  },
});
