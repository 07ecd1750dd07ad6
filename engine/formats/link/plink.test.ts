import { expect, test } from "vitest";
import { isClassical, writhe } from "../../link/diagram.ts";
import { fromPLink } from "./plink.ts";

// Two squares, both clockwise on the screen. Edge 1 runs down across edge 4, and edge 2 runs left across edge 7.
const VERTICES = ["0 0", "4 0", "4 4", "0 4", "2 2", "6 2", "6 6", "2 6"];
const EDGES = ["0 1", "1 2", "2 3", "3 0", "4 5", "5 6", "6 7", "7 4"];

function drawing({ title = "Link", vertices = VERTICES, edges = EDGES, crossings = ["1 4", "7 2"] }) {
  const tables = [["0 0", "4 4"], vertices, edges, crossings].flatMap((rows) => [rows.length, ...rows]);
  return [`% ${title} Projection`, ...tables, "", "-1", ""].join("\r\n");
}

test.each([
  [["1 4", "7 2"], -2],
  [["4 1", "2 7"], 2],
  [["1 4", "2 7"], 0],
])("two squares with the crossings %j have writhe %i", (crossings, expected) => {
  const link = fromPLink(drawing({ crossings }));
  expect([link.starts.length, writhe(link), isClassical(link)]).toEqual([2, expected, true]);
});

test("edges may come in any order, and a component may have no crossings", () => {
  const vertices = [...VERTICES, "10 0", "12 0", "10 3"];
  const link = fromPLink(drawing({ vertices, edges: [...EDGES, "9 10", "8 9", "10 8"] }));
  expect(link.starts.map((start) => start >= 0)).toEqual([true, true, false]);
});

test("a virtual crossing is no crossing", () => {
  const link = fromPLink(drawing({ title: "Virtual Link", crossings: ["v 1 4", "r 7 2"] }));
  expect([link.signs, isClassical(link)]).toEqual([[-1], false]);
});

test.each([
  [
    drawing({ edges: EDGES.slice(0, 7), crossings: ["1 4"] }),
    /Line 10: .*unfinished: vertex 4 is a loose end/,
  ],
  [drawing({ vertices: [...VERTICES, "9 9"] }), /unfinished: vertex 8 is on no edge/],
  [drawing({ edges: EDGES.with(0, "1 0") }), /vertex 0 has 2 edges in and 0 out/],
  [drawing({ edges: EDGES.with(0, "0 8") }), /no vertex 8/],
  [drawing({ crossings: ["1 4"] }), /edges 2 and 7 cross, but/],
  [drawing({ crossings: ["1 4", "7 2", "0 5"] }), /edges 0 and 5 do not cross/],
  [drawing({ crossings: ["1 4", "7 2", "4 1"] }), /listed twice/],
  [drawing({ crossings: ["1 4", "7 x"] }), /Line 25: .* "7 x"/],
  [`${drawing({})}3 4`, /expected the end/],
  ["% Link Projection\n0\n99999999999\n0 0", /incomplete/],
])("bad drawing %# is refused", (text, message) => {
  expect(() => fromPLink(text)).toThrow(message);
});
