/** The solution of the gluing equations on one triangulation. It is found in floating point, and is not a proof. */
import { PreconditionError } from "../errors.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { modulus, type Complex } from "../maths/complex.ts";
import { cellsOf, coreEquations, squareSystem, type Cells } from "./equations.ts";
import { Newton, type NewtonOutcome } from "./newton.ts";
import { filledSpace, hasFiniteVertices, markingOf, UNFILLED } from "./peripheral.ts";
import { placesWithin, roundedComplex } from "./places.ts";
import { FLAT_ANGLE } from "./shape.ts";

/**
 * SnapPea's types. Geometric: every tetrahedron is positively oriented. Nongeometric: the volume is positive, but
 * some are flat or negatively oriented. Flat: all are flat. Degenerate: a shape tends to 0, 1 or ∞. Other: a
 * solution whose volume is not positive. None: the method found no solution of the equations that were asked for.
 */
export type SolutionType = "geometric" | "nongeometric" | "flat" | "degenerate" | "other" | "none";

export interface Solution {
  readonly type: SolutionType;
  /** The shape of each tetrahedron, in the convention of `shape.ts`. */
  readonly shapes: readonly Complex[];
  /** The sum of the tetrahedra's signed volumes, which is the manifold's if the solution is geometric. */
  readonly volume: number;
  /** An estimate of how many of the volume's decimal places are right. */
  readonly precision: number;
  /** An estimate of the largest relative error in a tetrahedron's angles and ratios of sides. */
  readonly shapeError: number;
  /**
   * Whether it passes the tests that a hyperbolic structure would pass on any triangulation: it is an isolated
   * solution, no tetrahedron has turned over twice, and the core of each filling has a positive length.
   */
  readonly isRigid: boolean;
}

/** A flat solution is often a multiple root, which is found only roughly. */
const FLAT_SOLUTION_ANGLE = 1e-4;
/** A shape with a larger |log |z|| than this is taken to be on its way to 0, 1 or ∞. */
const DEGENERATE_LOGARITHM = 6;
/** A volume below this may be only the error in a flat solution. */
const LEAST_VOLUME = 1e-6;
/** A core that `coreEquations` makes shorter than this has no length. The longest slopes allowed give about 10⁻⁶. */
const LEAST_CORE = 1e-9;

/** Solves the gluing equations with the triangulation's fillings, if it has any. */
export function solve(triangulation: Triangulation, progress?: ProgressTracker): Solution {
  return triangulation.derived("hyperbolic solution", () => {
    if (hasFiniteVertices(triangulation))
      throw new PreconditionError(
        "Only ideal tetrahedra have shapes, and this triangulation has a finite vertex.",
      );
    const cells = cellsOf(triangulation);
    const { newton, outcome } = runNewton(triangulation, cells, progress);
    const volume = (newton.volume * triangulation.size) / cells.count;
    const isUnwound = isOnFirstBranch(newton);
    const cores = triangulation.isFilled
      ? coreEquations(triangulation, cells).map((equation) => newton.realPart(equation))
      : [];
    const found = classify(newton, outcome, volume);
    // On another branch of the logarithm, even the complete structure meets a filling's equation, with a core of no
    // length. And where a coefficient is not whole, another branch makes another equation.
    const isSpurious =
      cores.some((core) => Math.abs(core) < LEAST_CORE) ||
      (!isUnwound && filledSpace(markingOf(triangulation).fillings) === "cone manifold");
    const hasVolume = (found === "nongeometric" || found === "other") && Math.abs(volume) > LEAST_VOLUME;
    const type = hasVolume && isSpurious ? "none" : found;
    return {
      type,
      shapes: shapesOf(newton.logs, cells),
      volume: type === "none" ? 0 : volume,
      precision: type === "none" ? 0 : placesWithin(outcome.volumeError),
      shapeError: outcome.shapeError,
      isRigid: outcome.settled && isUnwound && cores.every((core) => core > LEAST_CORE),
    };
  });
}

/** The shapes to the places that are right, or null if they mean nothing. */
export function roundedShapes(solution: Solution): Complex[] | null {
  if (solution.type === "degenerate" || solution.type === "none") return null;
  return solution.shapes.map((shape) => roundedComplex(shape, placesOfShape(solution, shape)));
}

export function placesOfShape({ shapeError }: Solution, shape: Complex): number {
  return placesWithin(shapeError * Math.max(1, modulus(shape)));
}

function runNewton(
  triangulation: Triangulation,
  cells: Cells,
  progress?: ProgressTracker,
): { newton: Newton; outcome: NewtonOutcome } {
  const { fillings } = markingOf(triangulation);
  const unfilled = fillings.map(() => UNFILLED);
  const complete = new Newton(cells.count);
  const outcome = complete.run(squareSystem(triangulation, cells, unfilled), progress);
  if (!triangulation.isFilled) return { newton: complete, outcome };
  // A filled structure is a deformation of the complete one.
  const newton = outcome.settled && isOnFirstBranch(complete) ? complete : new Newton(cells.count);
  return { newton, outcome: newton.run(squareSystem(triangulation, cells, fillings), progress) };
}

/**
 * A tetrahedron's three angles add up to π. They lie between −π and 2π just when it is positively oriented with the
 * principal logarithms, or has turned over once.
 */
function isOnFirstBranch({ logs }: Newton): boolean {
  return logs.every((part, at) => at % 2 === 0 || Math.abs(part - Math.PI / 2) < 1.5 * Math.PI);
}

function classify(newton: Newton, { solved, settled }: NewtonOutcome, volume: number): SolutionType {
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
