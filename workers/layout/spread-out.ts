import { GOLDEN_ANGLE, NODE_SPACING } from "../shared/geometry.ts";

/** A factor that makes one number of a cell's column and row. */
const COLUMNS = 2 ** 24;

/**
 * Moves nodes until no two are nearer than `NODE_SPACING`. Each in turn keeps its place if that is free, and otherwise
 * takes the first free one on a spiral round it. The search takes longer strides as it goes, so a heap stays cheap.
 */
export function spreadOut(nodes: readonly { x: number; y: number }[]): void {
  const cells = new Map<number, { x: number; y: number }[]>();
  const cellOf = (x: number, y: number): number =>
    Math.floor(x / NODE_SPACING) + COLUMNS * Math.floor(y / NODE_SPACING);
  function isFree(x: number, y: number): boolean {
    for (let near = 0; near < 9; near++) {
      const others = cells.get(cellOf(x, y) + (near % 3) - 1 + COLUMNS * (Math.floor(near / 3) - 1));
      if (others?.some((other) => (other.x - x) ** 2 + (other.y - y) ** 2 < NODE_SPACING ** 2)) return false;
    }
    return true;
  }
  nodes.forEach((node, number) => {
    const { x, y } = node;
    for (let step = 1; !isFree(node.x, node.y); step++) {
      const reach = NODE_SPACING * (0.2 * Math.sqrt(step) + 0.05 * step);
      node.x = x + reach * Math.cos(number + step * GOLDEN_ANGLE);
      node.y = y + reach * Math.sin(number + step * GOLDEN_ANGLE);
    }
    const cell = cellOf(node.x, node.y);
    if (!cells.get(cell)?.push(node)) cells.set(cell, [node]);
  });
}
