import { typesetGroup } from "../../engine/notation/abelian-group.ts";
import { measuredTilings, withCurves, type MeasuredTiling } from "../../engine/hyperbolic/cusp-shapes.ts";
import { filledHomology } from "../../engine/hyperbolic/filled-homology.ts";
import {
  filledSpace,
  markingOf,
  UNFILLED,
  withFillings,
  type FilledSpace,
  hasFiniteVertices,
} from "../../engine/hyperbolic/peripheral.ts";
import { signOfShape } from "../../engine/hyperbolic/shape.ts";
import { placesOfShape, solve, type Solution } from "../../engine/hyperbolic/solve.ts";
import { findStructure, type Structure } from "../../engine/hyperbolic/volume.ts";
import type { Typeset } from "../../engine/notation/typeset.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import type { Filling, Triangulation } from "../../engine/triangulation/triangulation.ts";

export interface CuspReport {
  readonly vertex: number;
  readonly orientable: boolean;
  /** A filled cusp shows the tiling that it has in the unfilled manifold. */
  readonly tiling: MeasuredTiling | null;
  readonly filled: boolean;
  /** Whether the tiles are corners of the tetrahedra on show, and not of another triangulation. */
  readonly ownTiles: boolean;
}

export interface GeometryReport {
  /** The solution on the triangulation as it is, or null if that has finite vertices. */
  readonly own: Solution | null;
  /** Each tetrahedron's `signOfShape`, or nothing if the shapes mean nothing. */
  readonly signs: readonly number[];
  /** This many decimal places are right in every shape of `own`. */
  readonly shapePlaces: number;
  /** The best solution found on any triangulation. */
  readonly best: Solution | null;
  readonly cusps: readonly CuspReport[];
  /** The filled space, or null if nothing is filled. */
  readonly filled: {
    readonly space: FilledSpace;
    readonly homology: Typeset | null;
  } | null;
}

/** The Geometry lens's model. If the fillings are null, it takes those that the triangulation has. */
export function describeGeometry(
  source: Triangulation,
  fillings: readonly Filling[] | null,
  progress: ProgressTracker,
): GeometryReport {
  const marked = withCurves(source, progress);
  const triangulation = fillings ? withFillings(marked, fillings) : marked;
  const own = hasFiniteVertices(triangulation) ? null : solve(triangulation, progress);
  const structure = findStructure(triangulation, 1, progress);
  return {
    own,
    signs:
      !own || ["degenerate", "none"].includes(own.type)
        ? []
        : own.shapes.map((shape) => (own.type === "flat" ? 0 : signOfShape(shape))),
    shapePlaces:
      own?.shapes.reduce((least, shape) => Math.min(least, placesOfShape(own, shape)), Infinity) ?? 0,
    best: structure && structure.solution,
    cusps: describeCusps(triangulation, structure, progress),
    filled: triangulation.isFilled ? describeFilled(triangulation, progress) : null,
  };
}

function describeCusps(
  triangulation: Triangulation,
  structure: Structure | null,
  progress: ProgressTracker,
): CuspReport[] {
  const { cusps, fillings } = markingOf(triangulation);
  const complete = triangulation.isFilled
    ? findStructure(
        withFillings(
          triangulation,
          cusps.map(() => UNFILLED),
        ),
        1,
        progress,
      )
    : null;
  const [present, unfilled] = [structure, complete].map((found) => ({
    tilings: found ? measuredTilings(found) : [],
    ownTiles: found?.triangulation.neighbours === triangulation.neighbours,
  }));
  return cusps.map(({ vertex, orientable }, cusp) => {
    const filled = fillings[cusp].some(Boolean);
    const { tilings, ownTiles } = filled ? unfilled : present;
    return { vertex, orientable, filled, ownTiles, tiling: tilings[cusp] ?? null };
  });
}

function describeFilled(triangulation: Triangulation, progress: ProgressTracker): GeometryReport["filled"] {
  const space = filledSpace(markingOf(triangulation).fillings);
  return {
    space,
    homology: space === "cone manifold" ? null : typesetGroup(filledHomology(triangulation, progress)),
  };
}
