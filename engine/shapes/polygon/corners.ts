/** Steps between the corners of a surface. Corner c of triangle t has the number 3t + c, as has the port across from it. */
import type { Triangulation } from "../../triangulation/triangulation.ts";

/** The corner that comes some steps after another in its triangle. */
export function cornerAfter(corner: number, steps: number): number {
  return corner - (corner % 3) + (((corner % 3) + steps + 3) % 3);
}

/** The corner at which a port's edge starts, going anticlockwise. A triangle's turn is 1 if 0, 1, 2 run that way. */
export function tailOf(turns: Int8Array, port: number): number {
  return cornerAfter(port, turns[Math.floor(port / 3)]);
}

export function headOf(turns: Int8Array, port: number): number {
  return cornerAfter(port, -turns[Math.floor(port / 3)]);
}

/** The corner that another meets across a glued port of its triangle. */
export function cornerAcross(surface: Triangulation, port: number, corner: number): number {
  return 3 * surface.neighbours[port] + surface.gluings[3 * port + (corner % 3)];
}
