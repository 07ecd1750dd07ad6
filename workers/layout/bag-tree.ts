/**
 * Places the bags of a decomposition in rows by depth, with no two branches crossing. This is d3's tidy tree, which
 * takes linear time (Buchheim, Jünger and Leipert 2002, "Improving Walker's algorithm to run in linear time").
 */
import { hierarchy, tree } from "d3-hierarchy";
import { childrenOf, rootOf, type TreeDecomposition } from "../../engine/treewidth/decomposition.ts";
import { largest } from "../shared/geometry.ts";

/** Each array has an entry for each bag. Neighbours in a row are at least a column apart, and the root is in row 0. */
export interface BagTreeLayout {
  readonly columns: readonly number[];
  readonly rows: readonly number[];
  /** The number of columns to the nearest bag in the same row, or Infinity. */
  readonly room: readonly number[];
  readonly columnCount: number;
  readonly rowCount: number;
}

export function layOutBags(decomposition: TreeDecomposition): BagTreeLayout {
  const children = childrenOf(decomposition);
  const [columns, rows, room] = [0, 0, Infinity].map((start) => children.map(() => start));
  if (children.length === 0) return { columns, rows, room, columnCount: 1, rowCount: 1 };
  const arrange = tree<number>()
    .nodeSize([1, 1])
    .separation(() => 1);
  // The nodes come row by row, from left to right.
  const nodes = arrange(hierarchy(rootOf(decomposition), (bag) => children[bag])).descendants();
  const left = nodes.reduce((least, { x }) => Math.min(least, x), 0);
  nodes.forEach(({ data: bag, x, depth }, at) => {
    [columns[bag], rows[bag]] = [x - left, depth];
    const before = nodes[at - 1];
    if (before?.depth !== depth) return;
    room[bag] = x - before.x;
    room[before.data] = Math.min(room[before.data], room[bag]);
  });
  return { columns, rows, room, columnCount: largest(columns) + 1, rowCount: nodes.at(-1)!.depth + 1 };
}
