/**
 * Opens a drawn graph at a bag. The bag's vertices line up in a wall, and each piece that it separates slides, whole,
 * into a box of its own on one side. So a straight line through the wall meets no edge but those of the bag's vertices.
 * The largest piece holds still. It costs a few steps for each vertex.
 */
import type { Graph } from "../../../engine/treewidth/graph.ts";
import { largest, PANE_ASPECT, type Spot } from "../../../workers/shared/geometry.ts";
import { boundsOf, type Bounds } from "../../components/bounds.ts";
import type { GraphArrangement, Wall } from "../../stage/graph/arrangement.ts";
import { nodeAt } from "../../stage/graph/shapes.ts";

type Vertices = readonly number[];

/** The distance between neighbours in a short wall and in a long one, and the length that a wall tries to keep to. */
const [ROOMY, TIGHT, WALL_LENGTH] = [62, 40, 340];
/** A wall with more vertices than this, and than the square root of the graph's order, has several columns. */
const LONGEST_COLUMN = 14;
/** The least room beside the wall and between two pieces. */
const GAP = 84;
/** The most pieces that are parted from each other. The smallest of any more go together. */
const MOST_PARTED = 8;

/** The work is done with the wall upright and the largest piece on its left, in each of these ways to see the plane. */
const VIEWS: readonly { readonly see: (spot: Spot) => Spot; readonly handicap: number }[] = [
  { see: ([x, y]) => [x, y], handicap: 1 },
  { see: ([x, y]) => [-x, y], handicap: 1 },
  { see: ([x, y]) => [y, x], handicap: 1.2 },
  { see: ([x, y]) => [-y, -x], handicap: 1.2 },
];

export function partGraph(
  graph: Graph,
  positions: Float32Array,
  bag: Vertices,
  pieces: readonly Vertices[],
): Pick<GraphArrangement, "positions" | "wall"> {
  if (bag.length === 0) return { positions, wall: null };
  const before = graph.map((_, vertex) => nodeAt(positions, vertex));
  const beside = new Set(bag.flatMap((vertex) => graph[vertex]));
  const isHeld = (piece: Vertices): boolean => piece.some((vertex) => beside.has(vertex));
  const held = pieces.filter(isHeld);
  const parts = [...held.slice(0, MOST_PARTED), held.slice(MOST_PARTED).flat()].filter(
    ({ length }) => length,
  );
  const loose = pieces.filter((piece) => !isHeld(piece));
  // Each view is its own inverse.
  const trials = VIEWS.map(({ see, handicap }) => {
    const spots = partUpright(graph, before.map(see), bag, parts, loose).map(see);
    return { spots, isUpright: see([1, 0])[1] === 0, cost: handicap * costOf(before, spots) };
  });
  const { spots, isUpright } = trials.reduce((best, trial) => (trial.cost < best.cost ? trial : best));
  const wall: Wall = { nodes: bag, box: boxOf(spots, bag), isUpright };
  return { positions: Float32Array.from(spots.flat()), wall };
}

/** A good parting leaves a picture that fits a pane at a large scale, and moves the nodes little. */
function costOf(before: readonly Spot[], after: readonly Spot[]): number {
  const { left, right, top, bottom } = boundsOf(after, GAP);
  const travel = after.reduce((sum, [x, y], at) => sum + Math.hypot(x - before[at][0], y - before[at][1]), 0);
  return Math.max(right - left, PANE_ASPECT * (bottom - top)) + (3 * travel) / after.length;
}

function boxOf(spots: readonly Spot[], vertices: Vertices): Bounds {
  return boundsOf(
    vertices.map((vertex) => spots[vertex]),
    0,
  );
}

function meanAlong(axis: 0 | 1, spots: readonly Spot[], vertices: Vertices): number {
  return vertices.reduce((sum, vertex) => sum + spots[vertex][axis], 0) / vertices.length;
}

/** The `parts` are joined to the bag, and the `loose` pieces lie in other components of the graph. */
function partUpright(
  graph: Graph,
  spots: Spot[],
  bag: Vertices,
  [still = [], ...moving]: readonly Vertices[],
  loose: readonly Vertices[],
): Spot[] {
  const middle = meanAlong(0, spots, bag);
  const spacing = Math.max(TIGHT, Math.min(ROOMY, WALL_LENGTH / bag.length));
  const rows = Math.max(LONGEST_COLUMN, Math.round(Math.sqrt(graph.length)));
  const columns = Math.ceil(bag.length / rows);
  const gap = Math.max(GAP, 0.4 * spacing * Math.ceil(bag.length / columns));
  const left = still.length > 0 ? boxOf(spots, still).right + gap : middle;
  const right = left + (columns - 1) * spacing;
  const boxes: Bounds[] = [];
  for (const part of moving)
    boxes.push(slideClear(spots, part, right + gap - boxOf(spots, part).left, boxes));
  const [behind, ahead] = [true, false].map((side) =>
    loose.filter((piece) => meanAlong(0, spots, piece) < middle === side).flat(),
  );
  const farLeft = still.length > 0 ? boxOf(spots, still).left : left;
  const farRight = largest([right, ...boxes.map((box) => box.right)]);
  slide(spots, behind, Math.min(0, farLeft - gap - boxOf(spots, behind).right), 0);
  slide(spots, ahead, Math.max(0, farRight + gap - boxOf(spots, ahead).left), 0);
  lineUp(graph, spots, bag, { left, columns, spacing });
  return spots;
}

function slide(spots: Spot[], vertices: Vertices, across: number, down: number): void {
  for (const vertex of vertices) spots[vertex] = [spots[vertex][0] + across, spots[vertex][1] + down];
}

/** Slides a part across, and then up or down by the least distance that clears the boxes. It returns the part's box. */
function slideClear(spots: Spot[], part: Vertices, across: number, boxes: readonly Bounds[]): Bounds {
  const { top, bottom } = boxOf(spots, part);
  const isClear = (down: number): boolean =>
    boxes.every((box) => top + down > box.bottom + GAP - 1 || bottom + down < box.top - GAP + 1);
  const [down] = [0, ...boxes.flatMap((box) => [box.bottom + GAP - top, box.top - GAP - bottom])]
    .filter(isClear)
    .sort((first, second) => Math.abs(first) - Math.abs(second));
  slide(spots, part, across, down);
  return boxOf(spots, part);
}

/** Each vertex of the bag goes in the wall at about the height of its neighbours, and on the side where most are. */
function lineUp(
  graph: Graph,
  spots: Spot[],
  bag: Vertices,
  { left, columns, spacing }: { left: number; columns: number; spacing: number },
): void {
  const wishes = bag.map((vertex) => {
    const near = [vertex, ...graph[vertex]];
    return { vertex, x: meanAlong(0, spots, near), y: meanAlong(1, spots, near) };
  });
  wishes.sort((first, second) => first.y - second.y);
  const rows = Math.ceil(bag.length / columns);
  const top = wishes.reduce((sum, { y }) => sum + y, 0) / bag.length - ((rows - 1) * spacing) / 2;
  for (let row = 0; row < rows; row++) {
    const inRow = wishes
      .slice(row * columns, (row + 1) * columns)
      .sort((first, second) => first.x - second.x);
    inRow.forEach(({ vertex }, column) => (spots[vertex] = [left + column * spacing, top + row * spacing]));
  }
}
