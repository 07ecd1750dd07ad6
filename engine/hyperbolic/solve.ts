/** The solution of the gluing equations on one triangulation. It is found in floating point, and is not a proof. */
import { PreconditionError } from "../errors.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import type { Complex } from "./complex.ts";
import { cellsOf, squareSystem, type Cells } from "./equations.ts";
import { Newton, type Outcome } from "./newton.ts";
import { hasFillings, markingOf, UNFILLED } from "./peripheral.ts";
import { FLAT_ANGLE } from "./shape.ts";

/**
 * SnapPea's types. Geometric: every tetrahedron is positively oriented. Nongeometric: the volume is positive, but
 * some are flat or negatively oriented. Flat: all are flat. Degenerate: a shape tends to 0, 1 or ∞. Other: a
 * solution whose volume is not positive. None: the method did not converge.
 */
export type SolutionType = "geometric" | "nongeometric" | "flat" | "degenerate" | "other" | "none";

export interface Solution {
  readonly type: SolutionType;
  /** By tetrahedron: see `shape.ts`. */
  readonly shapes: readonly Complex[];
  /** The sum of the tetrahedra's signed volumes, which is the manifold's if the solution is geometric. */
  readonly volume: number;
  /** An estimate of how many of the volume's decimal places are right. */
  readonly precision: number;
}

/** A flat solution is often a multiple root, which is found only roughly. */
const FLAT_SOLUTION_ANGLE = 1e-4;
const DEGENERATE_LOGARITHM = 6;
const LEAST_VOLUME = 1e-6;

export function hasFiniteVertices(triangulation: Triangulation): boolean {
  return markingOf(triangulation).cuspAt.includes(-1);
}

/** With the triangulation's fillings, if it has any. */
export function solve(triangulation: Triangulation, progress?: ProgressTracker): Solution {
  return triangulation.derived("hyperbolic solution", () => {
    if (hasFiniteVertices(triangulation))
      throw new PreconditionError(
        "Only ideal tetrahedra have shapes, and this triangulation has a finite vertex.",
      );
    const { fillings } = markingOf(triangulation);
    const cells = cellsOf(triangulation);
    let newton = new Newton(cells.count);
    let outcome = newton.run(
      squareSystem(
        triangulation,
        cells,
        fillings.map(() => UNFILLED),
      ),
      progress,
    );
    if (hasFillings(triangulation)) {
      // A filled structure is a deformation of the complete one.
      if (!outcome.settled) newton = new Newton(cells.count);
      outcome = newton.run(squareSystem(triangulation, cells, fillings), progress);
    }
    const volume = (newton.volume * triangulation.size) / cells.count;
    return {
      type: classify(newton, outcome, volume),
      shapes: shapesOf(newton.logs, cells),
      volume,
      precision: Math.max(0, Math.floor(-Math.log10(outcome.volumeError))),
    };
  });
}

function classify(newton: Newton, { solved, settled }: Outcome, volume: number): SolutionType {
  const { logs } = newton;
  const everyAngle = (holds: (angle: number) => boolean): boolean =>
    logs.every((part, at) => at % 2 === 0 || holds(part));
  const flat = everyAngle((angle) => Math.abs(Math.sin(angle)) < FLAT_SOLUTION_ANGLE);
  if (settled && !flat && everyAngle((angle) => angle > FLAT_ANGLE)) return "geometric";
  // Shapes that have come to rest may be thin without being degenerate.
  if (newton.degeneracy > (settled ? 2 : 1) * DEGENERATE_LOGARITHM) return "degenerate";
  if (!solved) return "none";
  if (flat) return "flat";
  return volume > LEAST_VOLUME ? "nongeometric" : "other";
}

function shapesOf(logs: readonly number[], { cellAt }: Cells): Complex[] {
  const shapes: Complex[] = [];
  for (let tetrahedron = 0; 2 * tetrahedron < cellAt.length; tetrahedron++) {
    const rightHanded = cellAt[2 * tetrahedron] === tetrahedron;
    const size = Math.exp(rightHanded ? logs[6 * tetrahedron] : -logs[6 * tetrahedron]);
    const angle = logs[6 * tetrahedron + 1];
    shapes.push({ re: size * Math.cos(angle), im: size * Math.sin(angle) });
  }
  return shapes;
}
