/** Strokes that never get thinner on the screen than can be seen, however far a graph is zoomed out. */
import type { CSSProperties } from "react";

/** Tells the strokes within an element the size of a pixel, in steps, so that zooming seldom restyles them. */
export function pixelStyle(scale: number): CSSProperties {
  return { "--pixel": `${2 ** (Math.round(-3 * Math.log2(scale)) / 3)}px` } as CSSProperties;
}

export function atLeast(width: number, pixels: number): CSSProperties {
  return { strokeWidth: `max(${width}px, ${pixels} * var(--pixel, 0px))` };
}

/** The least widths in pixels of an edge and a node. A crowd needs finer ones, or they would run together. */
export function leastPixelsAmong(nodeCount: number): { edge: number; node: number } {
  if (nodeCount > 1500) return { edge: 0.5, node: 2.5 };
  return nodeCount > 150 ? { edge: 0.8, node: 5 } : { edge: 1.1, node: 7 };
}
