/**
 * PLink's `.lnk` files: a drawing by straight edges, with y downwards. Its tables are of components, vertices, directed
 * edges, and crossings as an under and an over edge. The last line is the vertex that was being edited.
 */
import { InputError, LimitError } from "../../errors.ts";
import { diagramFromWalks, strandAt, type LinkDiagram } from "../../link/diagram.ts";
import { cyclesOf } from "../../maths/permutation.ts";
import { counted, quoted } from "../../words.ts";
import { faultOnLine, trimmedLines, type Line } from "../text/lines.ts";
import { checkCodeLength } from "./tokens.ts";

export const PLINK_HEADER = /^\s*% ?(Virtual )?Link Projection/i;

/** Every two edges are compared, so the work grows with the square of their number. */
const MAX_EDGES = 10_000;
const PAIR = /^(\d+)\s+(\d+)$/;
const POINT = /^(-?\d+(?:\.\d*)?)\s+(-?\d+(?:\.\d*)?)$/;
const CROSSING = /^(?:[rv]\s+)?(\d+)\s+(\d+)$/;

interface PairRow extends Line {
  readonly pair: readonly [number, number];
}

interface DrawnEdge extends PairRow {
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
  /** The strands on the edge, each with the share of the edge that comes before it. */
  readonly passages: { share: number; strand: number }[];
}

export function fromPLink(text: string): LinkDiagram {
  checkCodeLength(text);
  const [, ...rows] = trimmedLines(text);
  takeTable(rows, "components", PAIR);
  const vertices = takeTable(rows, "vertices", POINT);
  const edges = takeTable(rows, "edges", PAIR).map((row) => edgeOf(row, vertices));
  const crossings = takeTable(rows, "crossings", CROSSING);
  const extra = rows.find((row, at) => at > 0 || !/^-?\d+$/.test(row.text));
  if (extra) throw faultOnLine(extra.number, `expected the end of the drawing, not ${quoted(extra.text)}.`);
  if (edges.length > MAX_EDGES) throw new LimitError("The drawing is past the limit of 10,000 edges.");
  const cycles = edgeCycles(vertices, edges);
  checkCrossings(crossings, edges);
  const signs = crossings
    .filter((row) => !row.text.startsWith("v"))
    .map(({ pair }, crossing) => {
      const [under, over] = [edges[pair[0]], edges[pair[1]]];
      under.passages.push({ share: shareAlong(under, over), strand: strandAt(crossing, false) });
      over.passages.push({ share: shareAlong(over, under), strand: strandAt(crossing, true) });
      return Math.sign(under.dx * over.dy - under.dy * over.dx);
    });
  return diagramFromWalks(
    signs,
    cycles.map((cycle) => cycle.flatMap(strandsAlong)),
  );
}

/** Takes a count, and then that many rows, off the front of the lines. */
function takeTable(rows: Line[], name: string, shape: RegExp): PairRow[] {
  const head = rows.shift();
  if (head && !/^\d+$/.test(head.text))
    throw faultOnLine(head.number, `expected the number of ${name}, not ${quoted(head.text)}.`);
  if (!head || Number(head.text) > rows.length)
    throw new InputError(`The drawing is incomplete: it ends before all of its ${name} are listed.`);
  return rows.splice(0, Number(head.text)).map((row) => {
    const numbers = shape.exec(row.text);
    if (!numbers)
      throw faultOnLine(row.number, `a row of ${name} has two numbers, but this is ${quoted(row.text)}.`);
    return { ...row, pair: [Number(numbers[1]), Number(numbers[2])] };
  });
}

function named<Item>(row: PairRow, items: readonly Item[], noun: string): Item[] {
  return row.pair.map((index) => {
    if (index < items.length) return items[index];
    throw faultOnLine(row.number, `there is no ${noun} ${index} among ${items.length}. They count from 0.`);
  });
}

function edgeOf(row: PairRow, vertices: readonly PairRow[]): DrawnEdge {
  const [[x, y], [endX, endY]] = named(row, vertices, "vertex").map(({ pair }) => pair);
  return { ...row, x, y, dx: endX - x, dy: endY - y, passages: [] };
}

/** The edges of each component in order. */
function edgeCycles(vertices: readonly PairRow[], edges: readonly DrawnEdge[]): DrawnEdge[][] {
  const [leaving, arriving] = [0, 1].map((end) => {
    const byVertex = vertices.map((): number[] => []);
    edges.forEach(({ pair }, edge) => byVertex[pair[end]].push(edge));
    return byVertex;
  });
  vertices.forEach((row, vertex) => {
    const [ins, outs] = [arriving[vertex].length, leaving[vertex].length];
    if (ins + outs < 2)
      throw faultOnLine(
        row.number,
        `the drawing is unfinished: vertex ${vertex} is ${ins + outs === 0 ? "on no edge" : "a loose end"}. Close every component in PLink.`,
      );
    if (ins !== 1 || outs !== 1)
      throw faultOnLine(
        row.number,
        `vertex ${vertex} has ${counted(ins, "edge")} in and ${outs} out, but needs one of each.`,
      );
  });
  return cyclesOf(edges.map(({ pair }) => leaving[pair[1]][0])).map((cycle) => cycle.map((at) => edges[at]));
}

/** The share of the edge that comes before the other's line. It is not finite if they are parallel. */
function shareAlong(edge: DrawnEdge, other: DrawnEdge): number {
  return (
    ((other.x - edge.x) * other.dy - (other.y - edge.y) * other.dx) /
    (edge.dx * other.dy - edge.dy * other.dx)
  );
}

/** The table must list each place where edges cross, once. Rounding may have put one on the very end of an edge. */
function checkCrossings(crossings: readonly PairRow[], edges: readonly DrawnEdge[]): void {
  const fromMiddles = (one: DrawnEdge, other: DrawnEdge): number =>
    Math.max(Math.abs(shareAlong(one, other) - 0.5), Math.abs(shareAlong(other, one) - 0.5));
  const listed = new Set<string>();
  for (const row of crossings) {
    const [under, over] = named(row, edges, "edge");
    const pair = row.pair.toSorted((one, other) => one - other).join(" and ");
    if (!(fromMiddles(under, over) <= 0.5) || under.pair.some((vertex) => over.pair.includes(vertex)))
      throw faultOnLine(row.number, `edges ${pair} do not cross.`);
    if (listed.has(pair)) throw faultOnLine(row.number, `the crossing of edges ${pair} is listed twice.`);
    listed.add(pair);
  }
  edges.forEach((edge, later) => {
    for (let earlier = 0; earlier < later; earlier++) {
      if (fromMiddles(edges[earlier], edge) < 0.5 && !listed.has(`${earlier} and ${later}`))
        throw faultOnLine(
          edge.number,
          `edges ${earlier} and ${later} cross, but the drawing does not say which is on top.`,
        );
    }
  });
}

function strandsAlong(edge: DrawnEdge): number[] {
  const passages = edge.passages.toSorted((one, other) => one.share - other.share);
  if (passages.some(({ share }, at) => share === passages[at + 1]?.share))
    throw faultOnLine(edge.number, "this edge has two crossings at one point. Move them apart in PLink.");
  return passages.map(({ strand }) => strand);
}
