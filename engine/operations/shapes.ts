/** Where the stage puts each simplex. */
import { checkLimit } from "../limits.ts";
import { cornersIn } from "../shapes/shape.ts";
import * as json from "./json.ts";
import { computation, together, onlyInDimensions } from "./operation.ts";

const MOST_SIMPLICES = 20_000;

export const polyhedron = computation({
  title: "Polyhedron",
  summary:
    "The simplices placed without overlap, with as many gluings made as could be found. A surface is a polygon.",
  whyNot: onlyInDimensions(2, 3),
  load: () => together(import("../shapes/polygon/polygon.ts"), import("../shapes/polyhedron/polyhedron.ts")),
  run({ polygon, polyhedron }, triangulation, { progress }) {
    const { dimension, size } = triangulation;
    checkLimit(
      size,
      MOST_SIMPLICES,
      dimension === 2 ? "triangles in a polygon" : "tetrahedra in a polyhedron",
    );
    const shape =
      dimension === 2
        ? polygon(triangulation, {}, progress)
        : polyhedron(triangulation, { effort: "settled" }, progress);
    const stuck: [simplex: number, facet: number][] = [];
    shape.stuck.forEach((isStuck, port) => {
      if (isStuck && port < triangulation.partnerPort(port))
        stuck.push([Math.floor(port / (dimension + 1)), port % (dimension + 1)]);
    });
    const corners = Array.from({ length: size }, (_, simplex) => cornersIn(shape, dimension, simplex));
    return { corners, stuck, shortfall: shape.shortfall };
  },
  properties: {
    polyhedron: {
      summary:
        "The x, y and z of each vertex of each simplex, placed without overlap; and a simplex and a facet for each gluing that is made. Triangles have z = 0.",
      type: json.record({
        corners: json.list(json.list(json.list(json.number))),
        stuck: json.list(json.pair(json.number, json.number)),
      }),
      project: ({ corners, stuck }) => ({ corners, stuck }),
      remark: ({ shortfall }) => shortfall ?? false,
    },
  },
  example: {
    of: "caba",
    gives: { polyhedron: { stuck: [[0, 3]] } },
    source: "Two tetrahedra that are glued along facet 3 alone make a bipyramid",
  },
});
