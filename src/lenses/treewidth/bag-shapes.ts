/** Where the bags fall on the screen, and how much each has room to say. Marks keep their size as the tree is zoomed. */
import type { Exploration } from "../../../workers/jobs/treewidth.ts";
import { spellRows } from "./words.ts";

/** The spacing in pixels that the tree takes at the start, which zooming multiplies. */
export interface Spacing {
  readonly column: number;
  readonly row: number;
  /** The zoom at which every bag has room for its contents. */
  readonly fullZoom: number;
}

export interface BagShape {
  readonly bag: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The bag's contents, or failing that its size. It is null for a bar, whose length shows the size. */
  readonly text: string | null;
  /** The factor by which the text is enlarged. */
  readonly scale: number;
  /** The estimated number of rows in the bag's table, or null if there is no room to show it. */
  readonly rows: string | null;
}

interface Viewport {
  readonly transform: { readonly x: number; readonly y: number; readonly k: number };
  readonly width: number;
  readonly height: number;
}

export const MARGIN = 14;
/** The width of a character in pixels, and the factor by which type grows where rows are far apart. */
const [CHARACTER, LARGE_TYPE] = [6.7, 1.2];
const PADDING = 12;
const ROWS_WIDTH = 50;
const ROOMY_ROW = 44;
/** The least spacing of rows, in pixels, that has room for a line of text. */
const LEAST_TEXT_ROW = 15;
/** The most vertices that are written in a bag, and the most bags in view with text, as each is an element. */
const [LONGEST_TEXT, MOST_TEXTS] = [14, 400];
const LONGEST_BAR = 44;

function contentsOf({ decomposition, roles }: Exploration, bag: number, firstNumber: number): string | null {
  const vertices = decomposition.bags[bag];
  if (vertices.length > LONGEST_TEXT) return null;
  return (
    roleMark(roles?.[bag], firstNumber, " │ ") +
    (vertices.map((vertex) => vertex + firstNumber).join(" ") || "∅")
  );
}

function roleMark(
  role: NonNullable<Exploration["roles"]>[number] | undefined,
  firstNumber: number,
  after = "",
): string {
  if (!role) return "";
  return (
    (role.type === "join" ? "join" : `${role.type === "introduce" ? "+" : "−"}${role.vertex + firstNumber}`) +
    after
  );
}

export function spacingFor(
  { layout, upper, graph, roles }: Exploration,
  width: number,
  height: number,
): Spacing {
  const characters = Math.min(upper + 1, LONGEST_TEXT) * (`${graph.length}`.length + 1) + (roles ? 7 : 0);
  const roomyColumn = characters * CHARACTER * LARGE_TYPE + PADDING + 2 * ROWS_WIDTH;
  const column = Math.max(1e-4, Math.min(roomyColumn, (width - 2 * MARGIN) / layout.columnCount));
  const row = Math.max(1e-4, Math.min(ROOMY_ROW, (height - 2 * MARGIN) / layout.rowCount));
  return { column, row, fullZoom: Math.max(1, roomyColumn / column, ROOMY_ROW / row) };
}

/** The shape of each bag, with the middle of the tree at the origin of the transform. */
export function shapesOf(
  exploration: Exploration,
  spacing: Spacing,
  view: Viewport,
  digits: readonly number[],
  firstNumber: number,
): BagShape[] {
  const { layout, decomposition, upper, roles } = exploration;
  const { transform } = view;
  const [column, row] = [spacing.column * transform.k, spacing.row * transform.k];
  const spots = layout.columns.map((at, bag) => ({
    x: transform.x + (at - (layout.columnCount - 1) / 2) * column,
    y: transform.y + (layout.rows[bag] - (layout.rowCount - 1) / 2) * row,
  }));
  const inView = ({ x, y }: { x: number; y: number }): boolean =>
    x > -100 && y > -20 && x < view.width + 100 && y < view.height + 20;
  const withText = row >= LEAST_TEXT_ROW && spots.filter(inView).length <= MOST_TEXTS;
  const scale = row >= 0.75 * ROOMY_ROW && column >= 100 ? LARGE_TYPE : 1;
  const character = CHARACTER * scale;
  return spots.map((spot, bag) => {
    const { length } = decomposition.bags[bag];
    const toEdge = transform.k > 1 ? Infinity : 2 * Math.min(spot.x, view.width - spot.x);
    const room = Math.min(layout.room[bag] * column, toEdge) - 3;
    const choices =
      withText && inView(spot)
        ? [contentsOf(exploration, bag, firstNumber), roleMark(roles?.[bag], firstNumber), `×${length}`]
        : [];
    const text = choices.find((choice) => choice && choice.length * character + PADDING / 2 <= room) ?? null;
    if (text === null) {
      const width = Math.max(3, Math.min(room, (LONGEST_BAR * length) / (upper + 1)));
      return { bag, ...spot, width, height: Math.max(1.5, Math.min(9, row * 0.7)), text, scale, rows: null };
    }
    const width = Math.min(room, text.length * character + PADDING);
    const rows = `≈${spellRows(digits[bag])}`;
    const hasRoom = width + 2 * (rows.length * CHARACTER + 4) <= room;
    return {
      bag,
      ...spot,
      width,
      height: Math.min(22 * scale, row - 3),
      text,
      scale,
      rows: hasRoom ? rows : null,
    };
  });
}

/** The bag under a point, or the nearest one within a few pixels. */
export function bagAt(shapes: readonly BagShape[], x: number, y: number): number | null {
  let [nearest, least] = [null as number | null, 10];
  for (const shape of shapes) {
    const gap = Math.hypot(
      Math.max(0, Math.abs(x - shape.x) - shape.width / 2),
      Math.max(0, Math.abs(y - shape.y) - shape.height / 2),
    );
    if (gap < least) [nearest, least] = [shape.bag, gap];
  }
  return nearest;
}

export function boxPath({ x, y, width, height }: BagShape, margin = 0): string {
  const [across, down] = [width + 2 * margin, height + 2 * margin].map((length) => length.toFixed(1));
  return `M${(x - width / 2 - margin).toFixed(1)} ${(y - height / 2 - margin).toFixed(1)}h${across}v${down}h-${across}z`;
}

/** The SVG path from a bag up to its parent. */
export function branchPath(child: BagShape, parent: BagShape): string {
  const middle = ((child.y + parent.y) / 2).toFixed(1);
  const [from, to] = [child.x.toFixed(1), parent.x.toFixed(1)];
  return `M${from} ${child.y.toFixed(1)}C${from} ${middle} ${to} ${middle} ${to} ${parent.y.toFixed(1)}`;
}

/** The bag that an arrow key leads to: the parent, the first child, or the next one in the same row. */
export function bagBeside(
  { decomposition: { parents }, layout }: Exploration,
  bag: number,
  key: string,
): number | null {
  const inRow = (other: number): boolean => layout.rows[other] === layout.rows[bag];
  const moves: Record<string, () => number> = {
    ArrowUp: () => parents[bag],
    ArrowDown: () => parents.indexOf(bag),
    ArrowLeft: () => parents.findLastIndex((_, other) => other < bag && inRow(other)),
    ArrowRight: () => parents.findIndex((_, other) => other > bag && inRow(other)),
  };
  const next = moves[key]?.();
  return next === undefined ? null : next < 0 ? bag : next;
}
