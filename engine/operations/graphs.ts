/** Tree decompositions of a graph, which may be a triangulation's dual graph or that of a diagram's crossings. */
import { LimitError } from "../errors.ts";
import * as json from "./json.ts";
import { computation, together } from "./operation.ts";
import { choice, optional } from "./parameters.ts";

const graphs = () => import("../treewidth/graph-of.ts");
const greedy = () => import("../treewidth/greedy.ts");

/** Each of the five tetrahedra of this Poincaré sphere meets the other four. */
const COMPLETE_GRAPH = {
  of: "fvPQcdecedekrsnrs",
  source: "The dual graph is K₅, and a clique lies in one bag",
};

export const greedyElimination = computation({
  title: "Greedy width",
  summary:
    "The width of a greedy tree decomposition of the dual graph or the diagram: at least its treewidth.",
  subject: "graph",
  load: () => together(graphs(), greedy()),
  run: ({ graphOf, greedyElimination }, subject, { progress }) =>
    greedyElimination(graphOf(subject), progress),
  properties: { width: { type: json.number, project: ({ width }) => width } },
  example: { ...COMPLETE_GRAPH, gives: { width: 4 } },
});

export const greedyDecomposition = computation({
  title: "Tree decomposition",
  summary: "A greedy tree decomposition of the dual graph or the diagram. The root's parent is −1.",
  subject: "graph",
  parameters: {
    form: optional(
      choice("Form", { greedy: "As found", nice: "Nice", compressed: "Compressed" }, "nice"),
      "greedy",
    ),
  },
  load: () =>
    together(
      graphs(),
      greedy(),
      import("../treewidth/nice.ts"),
      import("../treewidth/compress.ts"),
      import("../treewidth/decomposition.ts"),
    ),
  run({ graphOf, greedyDecomposition, makeNice, compress, widthOf }, subject, { form, progress }) {
    const found = greedyDecomposition(graphOf(subject), progress);
    const decomposition = form === "nice" ? makeNice(found) : form === "compressed" ? compress(found) : found;
    return { decomposition, width: widthOf(decomposition) };
  },
  properties: {
    decomposition: {
      type: json.record({
        width: json.number,
        bags: json.list(json.list(json.number)),
        parent: json.list(json.number),
      }),
      project: ({ width, decomposition: { bags, parents } }) => ({ width, bags, parent: parents }),
    },
  },
  example: {
    ...COMPLETE_GRAPH,
    gives: { "decomposition:compressed": { width: 4, bags: [[0, 1, 2, 3, 4]], parent: [-1] } },
  },
});

export const exactDecomposition = computation({
  title: "Treewidth",
  summary: "The exact treewidth of the dual graph or the diagram, which can take very long.",
  subject: "graph",
  load: () => together(graphs(), import("../treewidth/exact.ts")),
  run({ graphOf, treewidthBounds }, subject, { progress }) {
    const { lower, upper, decomposition } = treewidthBounds(graphOf(subject), progress);
    // A search that was cancelled gives the bounds that it had reached.
    progress?.poll();
    if (lower === upper) return { decomposition, width: upper };
    throw new LimitError(
      `The treewidth is from ${lower} to ${upper}; to search further would not fit in memory.`,
    );
  },
  properties: { treewidth: { survives: "relabelling", type: json.number, project: ({ width }) => width } },
  example: { ...COMPLETE_GRAPH, gives: { treewidth: 4 } },
});
