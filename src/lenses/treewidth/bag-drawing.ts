import type { Exploration } from "../../../workers/jobs/treewidth.ts";
import { largest } from "../../../workers/shared/geometry.ts";
import { straightEdge, type GraphDrawing } from "../../stage/export/graph-drawing.ts";
import { shapesOf } from "./bag-shapes.ts";

const CHARACTER_PIXELS = 7;
const ROW_PIXELS = 44;
const NOTHING_IN_VIEW = { transform: { x: 0, y: 0, k: 1 }, width: 0, height: 0 };

/** The whole tree with room for every bag's contents, however it is zoomed on the page. */
export function bagDrawing(exploration: Exploration, firstNumber: number): GraphDrawing {
  const { bags, parents } = exploration.decomposition;
  const labels = bags.map((bag) => Array.from(bag, (vertex) => vertex + firstNumber).join(" "));
  const longest = largest(labels.map(({ length }) => length));
  const spacing = { column: CHARACTER_PIXELS * (longest + 4), row: ROW_PIXELS, fullZoom: 1 };
  const shapes = shapesOf(exploration, spacing, NOTHING_IN_VIEW, exploration.programs[0].digits, firstNumber);
  const nodes = shapes.map(({ bag, x, y }) => ({ label: labels[bag], at: [x, y] as const }));
  const edges = nodes.flatMap((_, bag) => (parents[bag] < 0 ? [] : [straightEdge(nodes, bag, parents[bag])]));
  return { nodes, edges, boxes: true };
}
