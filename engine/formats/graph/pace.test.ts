import fc from "fast-check";
import { expect, test } from "vitest";
import { graphs, grid } from "../../testing/graphs.ts";
import { greedyDecomposition } from "../../treewidth/greedy.ts";
import { decompositionDot } from "./decomposition-dot.ts";
import { openFile } from "../open.ts";
import { readDecomposition, readGraph, writeDecomposition, writeGraph } from "./pace.ts";
import { writeRga } from "../rga/write.ts";

const open = (text) => openFile(new TextEncoder().encode(text));

test("graphs and decompositions read back as they were written", () => {
  fc.assert(
    fc.property(graphs(), (graph) => {
      const tree = greedyDecomposition(graph);
      expect(readGraph(writeGraph(graph))).toEqual(graph);
      expect(readDecomposition(writeDecomposition(tree, graph.length), graph)).toEqual(tree);
    }),
  );
});

test("a graph as Windows saves it opens, and is still a graph after saving as a text packet", async () => {
  const { root } = await open("\ufeffc a path <&>\r\n\r\np  tw\t3 3 \r\n1 2\r\nc again\r\n 2 1\r\n2 3");
  const saved = writeRga(root);
  expect(saved).toContain("<textdata");
  expect((await open(saved)).root.content.read()).toEqual(grid(1, 3));
});

test("a text packet that only begins like a graph stays text", async () => {
  const { root } = await open('<regina engine="7.3"><textdata>p tw 3 2\nand so on</textdata></regina>');
  expect(root.content.type).toBe("text");
});

test.each([
  ["", /no header/],
  ["c hello\np tw 3", /Line 2: the header must read "p tw VERTICES EDGES"/],
  ["p tw 3 1\n1 4", /Line 2: there is no vertex 4; they are numbered from 1 to 3/],
  ["p tw 3 1\n0 1", /Line 2: there is no vertex 0/],
  ["p tw 3 1\n1 x", /Line 2: "x" is not the number of a vertex/],
  ["p tw 3 1\n1 2 3", /Line 2: an edge is two vertex numbers/],
  ["p tw 3 1\n1 2\n2 3", /Line 3: .* one edge more/],
  ["p tw 3 2\n1 2", /incomplete: its header declares 2 edges, but it has 1/],
  ["p tw 99999999999 0", /past the limit/],
])("the graph %j is refused", (text, message) => {
  expect(() => readGraph(text)).toThrow(message);
});

test.each([
  ["s td 1 3 4\nb 1 1 2 3", /Line 1: this decomposes a graph with 4 vertices, but the graph has 3/],
  ["s td 2 2 3\nb 1 1 2\nb 1 2 3", /Line 3: bag 1 is given twice/],
  ["s td 2 2 3\nb 1 1 2\n1 2", /bag 2 of 2 is missing/],
  ["s td 1 2 3\nb 1 1 2 3", /Line 2: the bag has size 3/],
  ["s td 1 4 3\nb 1 1 2 3", /Line 1: the largest bag has size 3, not 4/],
  ["s td 1 3 3\nb 1 1 2 2", /Line 2: vertex 2 is in the bag twice/],
  ["s td 2 2 3\nb 1 1 2\nb 2 2 3", /No edges lead from bag 1 to bag 2/],
  ["s td 2 2 3\nb 1 1 2\nb 2 2 3\n1 2\n2 1", /Line 5: this edge closes a cycle/],
  ["s td 2 2 3\nb 1 1 2\nb 2 3\n1 2", /edge 2–3/],
])("the decomposition %j of a path is refused", (text, message) => {
  expect(() => readDecomposition(text, grid(1, 3))).toThrow(message);
});

test("DOT has an arrow from each bag to its children", () => {
  const dot = decompositionDot({ bags: [[0, 1], []], parents: [1, -1] });
  for (const line of ['bag0 [label="0, 1"]', 'bag1 [label="∅"]', "bag1 -> bag0"]) expect(dot).toContain(line);
});
