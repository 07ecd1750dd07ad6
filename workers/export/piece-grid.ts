import { boxesMeet, type Box } from "./convex.ts";
import type { Piece } from "./pieces.ts";

/** The side of a square of the grid, in pixels. */
const SQUARE = 32;
/** The grid reaches this many squares each way, and whatever is beyond is kept in its border. */
const SQUARES = 256;

/** Finds the pieces that are near a part of the screen. */
export class PieceGrid<Kept extends Piece> {
  readonly #squares = new Map<number, Kept[]>();

  add(piece: Kept): void {
    for (const square of squaresOf(piece.box)) {
      if (!this.#squares.has(square)) this.#squares.set(square, []);
      this.#squares.get(square)!.push(piece);
    }
  }

  /** The pieces whose boxes meet a box, each once. */
  near(box: Box): Kept[] {
    const found: Kept[] = [];
    for (const square of squaresOf(box))
      for (const piece of this.#squares.get(square) ?? []) {
        const own = piece.box;
        // A piece is reported from the square that has the top left corner of the overlap.
        if (boxesMeet(box, own) && square === squareAt(Math.max(box[0], own[0]), Math.max(box[1], own[1])))
          found.push(piece);
      }
    return found;
  }
}

function step(coordinate: number): number {
  return Math.min(SQUARES - 1, Math.max(0, Math.floor(coordinate / SQUARE)));
}

function squareAt(x: number, y: number): number {
  return SQUARES * step(y) + step(x);
}

function squaresOf([left, top, right, bottom]: Box): number[] {
  const squares: number[] = [];
  for (let down = step(top); down <= step(bottom); down++)
    for (let across = step(left); across <= step(right); across++) squares.push(SQUARES * down + across);
  return squares;
}
