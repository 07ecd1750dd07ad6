/** What the explorer is looking at, and the colours that this gives to the graph and to the tree. */
import { piecesWithout, sortedHas } from "../../../engine/treewidth/graph.ts";
import type { Exploration } from "../../../workers/jobs/treewidth.ts";
import { BAG_COLOUR, colourOf } from "../../stage/colours.ts";

/** A bag, with the pieces that are left when it is taken out. */
export interface Cut {
  readonly kind: "cut";
  readonly bag: number;
  readonly pieces: readonly (readonly number[])[];
}

/** The elimination of one vertex, as the player shows it. Fill edges are pairs of vertices. */
export interface VertexElimination {
  readonly kind: "step";
  readonly bag: number;
  readonly vertex: number;
  readonly neighbours: readonly number[];
  readonly remaining: readonly number[];
  readonly newFill: readonly (readonly [number, number])[];
  /** The fill edges that earlier steps added, between vertices that have not yet gone. */
  readonly oldFill: readonly (readonly [number, number])[];
}

export type Focus = Cut | VertexElimination;

export interface Marks {
  /** The colour of each vertex. One without a colour has been eliminated, and fades away with its edges. */
  readonly colours: readonly (string | null)[];
  /** The colour of an edge of the graph, or null for a plain one. */
  readonly edgeColour: (first: number, second: number) => string | null;
  /** The vertices of the bag in focus, which are ringed as well as coloured. */
  readonly ringed: readonly number[];
  readonly fillEdges: readonly { readonly from: number; readonly to: number; readonly colour: string }[];
}

export const NEIGHBOUR_COLOUR = colourOf(0);
export const NEW_FILL_COLOUR = colourOf(1);
export const OLD_FILL_COLOUR = "#8a7fb0";
const REMAINING_COLOUR = "#8b92a1";
/** The palette without its pinks, which would be taken for the bag. */
const PIECE_COLOURS = [0, 1, 2, 6, 4, 5, 7, 9].map(colourOf);

export function pieceColour(piece: number): string {
  return PIECE_COLOURS[piece % PIECE_COLOURS.length];
}

export function cutAt({ graph, decomposition }: Exploration, bag: number): Cut {
  return { kind: "cut", bag, pieces: piecesWithout(graph, decomposition.bags[bag]) };
}

/** The step of the elimination that has a given number, counted from 1. */
export function stepAt({ graph, order, tops, fill }: Exploration, number: number): VertexElimination {
  const vertex = order[number - 1];
  const remaining = order.slice(number);
  const present = new Set([vertex, ...remaining]);
  const added = (from: number, to: number): [number, number][] =>
    Array.from({ length: to - from }, (_, at) => [
      fill!.ends[2 * (from + at)],
      fill!.ends[2 * (from + at) + 1],
    ]);
  const [start, end] = fill!.before.subarray(number - 1);
  const oldFill = added(0, start).filter(([first, second]) => present.has(first) && present.has(second));
  const filledTo = oldFill
    .filter((edge) => edge.includes(vertex))
    .map(([first, second]) => first + second - vertex);
  const neighbours = [...graph[vertex].filter((other) => present.has(other)), ...filledTo].sort(
    (a, b) => a - b,
  );
  return {
    kind: "step",
    bag: tops[vertex],
    vertex,
    neighbours,
    remaining,
    newFill: added(start, end),
    oldFill,
  };
}

export function marksOf({ graph, decomposition }: Exploration, focus: Focus): Marks {
  const colours = graph.map((): string | null => null);
  const paint = (vertices: readonly number[], colour: string): void =>
    vertices.forEach((vertex) => (colours[vertex] = colour));
  if (focus.kind === "cut") {
    const ringed = decomposition.bags[focus.bag];
    focus.pieces.forEach((piece, number) => paint(piece, pieceColour(number)));
    paint(ringed, BAG_COLOUR);
    // Edges within a piece take its colour, so that each is seen to hang together, and no two to touch.
    const edgeColour: Marks["edgeColour"] = (first, second) =>
      colours[first] === colours[second] && colours[first] !== BAG_COLOUR ? colours[first] : null;
    return { colours, edgeColour, ringed, fillEdges: [] };
  }
  paint(focus.remaining, REMAINING_COLOUR);
  paint(focus.neighbours, NEIGHBOUR_COLOUR);
  paint([focus.vertex], BAG_COLOUR);
  const inColour = (edges: VertexElimination["newFill"], colour: string): Marks["fillEdges"] =>
    edges.map(([from, to]) => ({ from, to, colour }));
  return {
    colours,
    edgeColour: (first, second) =>
      first !== second && [first, second].includes(focus.vertex) && colours[first] && colours[second]
        ? NEIGHBOUR_COLOUR
        : null,
    ringed: [focus.vertex],
    fillEdges: [...inColour(focus.oldFill, OLD_FILL_COLOUR), ...inColour(focus.newFill, NEW_FILL_COLOUR)],
  };
}

export interface BagLook {
  /** The bag's colour, or null for the plain one. */
  readonly colour: string | null;
  readonly faint: boolean;
}

/** Around a cut, a bag takes the colour of the piece that it lies in. In the player, bags yet to be reached are faint. */
export function bagLooks(
  { decomposition: { bags } }: Exploration,
  focus: Focus | null,
  marks: Marks | null,
): BagLook[] {
  return bags.map((bag, number) => {
    if (!focus || !marks) return { colour: null, faint: false };
    if (number === focus.bag) return { colour: BAG_COLOUR, faint: false };
    if (focus.kind === "step") return { colour: null, faint: number > focus.bag };
    const outside = bag.find((vertex) => !sortedHas(bags[focus.bag], vertex));
    return { colour: outside === undefined ? null : marks.colours[outside], faint: false };
  });
}
