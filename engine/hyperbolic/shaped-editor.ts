/** Carries the shapes of a solution through 2-3, 3-2 and 2-0 moves, so that the equations need not be solved again. */
import { lowestBit } from "../maths/bits.ts";
import { times, type Complex } from "../maths/complex.ts";
import type { BallCell } from "../triangulation/moves/editor.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { MarkedEditor } from "./marked-editor.ts";
import { withTidyCurves } from "./peripheral.ts";
import { shapeWithTurn, turn } from "./shape.ts";

/** The ball of a Pachner move has five labels, and each of its cells, old or new, lacks one. */
const FIVE_LABELS = 0b11111;

export class ShapedEditor extends MarkedEditor {
  /** The shape of each tetrahedron. */
  readonly shapes: Complex[];

  constructor(source: Triangulation, shapes: readonly Complex[]) {
    super(source);
    this.shapes = [...shapes];
  }

  /** The triangulation as it stands, with its curves and fillings. */
  reached(): Triangulation {
    return withTidyCurves(this.finish().triangulation);
  }

  /** The turn at an edge of the new cell that lacks the label x. Up to the choice of edge, this is its shape. */
  newTurn(old: readonly BallCell[], x: number): Complex {
    const [v, w, a, b] = labelsOfTurn(old, x);
    return times(this.#turnIn(old[0], v, w, a, x), this.#turnIn(old[1], v, w, x, b));
  }

  override afterReplacing(old: readonly BallCell[], made: readonly BallCell[]): void {
    super.afterReplacing(old, made);
    for (const cell of made) {
      const x = lowestBit(FIVE_LABELS ^ cell.mask);
      const vertices = labelsOfTurn(old, x).map((label) => cell.labels.indexOf(label));
      this.shapes[cell.simplex] = shapeWithTurn(this.newTurn(old, x), vertices);
    }
  }

  #turnIn({ simplex, labels }: BallCell, v: number, w: number, a: number, b: number): Complex {
    const vertices = [labels.indexOf(v), labels.indexOf(w), labels.indexOf(a), labels.indexOf(b)];
    return turn(this.shapes[simplex], vertices);
  }
}

/**
 * The labels (v, w, a, b) of the new cell that lacks x, such that the first two old cells are vwax and vwxb. Those lie
 * side by side on the edge vw, so their turns there multiply to the new cell's.
 */
function labelsOfTurn(old: readonly BallCell[], x: number): number[] {
  const edge = (old[0].mask & old[1].mask) ^ (1 << x);
  return [
    lowestBit(edge),
    lowestBit(edge & (edge - 1)),
    lowestBit(FIVE_LABELS ^ old[1].mask),
    lowestBit(FIVE_LABELS ^ old[0].mask),
  ];
}
