/** Where the stage puts each simplex. */
import { checkLimit } from "../limits.ts";
import { cornersIn } from "../shapes/shape.ts";
import * as json from "./json.ts";
import { computation, onlyInDimensions } from "./operation.ts";

const MOST_TETRAHEDRA = 20_000;

export const polyhedron = computation({
  title: "Polyhedron",
  summary: "The tetrahedra placed in space without overlap, with as many gluings made as could be found.",
  whyNot: onlyInDimensions(3),
  load: () => import("../shapes/polyhedron/polyhedron.ts"),
  run({ polyhedron }, triangulation, { progress }) {
    checkLimit(triangulation.size, MOST_TETRAHEDRA, "tetrahedra in a polyhedron");
    const shape = polyhedron(triangulation, { effort: "settled" }, progress);
    const stuck: [simplex: number, facet: number][] = [];
    shape.stuck.forEach((isStuck, port) => {
      if (isStuck && port < triangulation.partnerPort(port)) stuck.push([port >> 2, port & 3]);
    });
    const corners = Array.from({ length: triangulation.size }, (_, simplex) => cornersIn(shape, 3, simplex));
    return { corners, stuck, shortfall: shape.shortfall };
  },
  properties: {
    polyhedron: {
      summary:
        "The x, y and z of each vertex of each tetrahedron, placed without overlap; and a tetrahedron and a facet for each gluing that is made.",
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
