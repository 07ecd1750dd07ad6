import { spellGroup } from "../../engine/notation/abelian-group.ts";
import { writeSnapPea } from "../../engine/formats/triangulation/snappea-writer.ts";
import { complement } from "../../engine/link/complement.ts";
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
import { randomise } from "../../engine/hyperbolic/retriangulate.ts";
import { signOfShape } from "../../engine/hyperbolic/shape.ts";
import { orientWithCurves } from "../../engine/hyperbolic/carry-curves.ts";
import { asSnapPea } from "../../engine/hyperbolic/snappea-form.ts";
import { placesOfShape, solve, type Solution } from "../../engine/hyperbolic/solve.ts";
import { findStructure, type Structure } from "../../engine/hyperbolic/volume.ts";
import type { LinkDiagram } from "../../engine/link/diagram.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import type { Filling, Triangulation } from "../../engine/triangulation/triangulation.ts";

export interface CuspReport {
  readonly vertex: number;
  readonly orientable: boolean;
  /** For a filled cusp, that of the unfilled manifold. */
  readonly tiling: MeasuredTiling | null;
  readonly filled: boolean;
  /** Whether the tiles are corners of the tetrahedra on show, and not of another triangulation. */
  readonly ownTiles: boolean;
}

export interface GeometryReport {
  /** On the triangulation as it is; null if that has finite vertices. */
  readonly own: Solution | null;
  /** By tetrahedron, as `signOfShape`; empty if the shapes mean nothing. */
  readonly signs: readonly number[];
  /** How many decimal places are right in all of its shapes. */
  readonly shapePlaces: number;
  /** The best solution found on any triangulation. */
  readonly best: Pick<Solution, "type" | "volume" | "precision"> | null;
  readonly cusps: readonly CuspReport[];
  /** Null if nothing is filled. */
  readonly filled: {
    readonly space: FilledSpace;
    readonly homology: string | null;
  } | null;
}

/** With null for the fillings, those that the triangulation has. */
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
    best: figuresOf(structure),
    cusps: describeCusps(triangulation, structure, progress),
    filled: triangulation.isFilled ? describeFilled(triangulation, progress) : null,
  };
}

export function linkVolume(diagram: LinkDiagram, _: null, progress: ProgressTracker): GeometryReport["best"] {
  return figuresOf(findStructure(complement(diagram, progress), 1, progress));
}

function figuresOf(structure: Structure | null): GeometryReport["best"] {
  if (!structure) return null;
  const { type, volume, precision } = structure.solution;
  return { type, volume, precision };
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
    homology: space === "cone manifold" ? null : spellGroup(filledHomology(triangulation, progress)),
  };
}

export interface SnapPeaOptions {
  readonly name: string;
  readonly fillings?: readonly Filling[] | null;
  /** To randomise with. */
  readonly seed?: number;
}

/** The content of a SnapPea packet. A triangulation that has curves keeps them, and its tetrahedra too unless there is a seed. */
export function snapPeaText(
  source: Triangulation,
  { name, fillings, seed }: SnapPeaOptions,
  progress: ProgressTracker,
): string {
  let triangulation = source.peripheral ? source : asSnapPea(source, progress);
  if (fillings) triangulation = withFillings(triangulation, fillings);
  if (seed !== undefined) triangulation = orientWithCurves(randomise(triangulation, seed, progress));
  return writeSnapPea(triangulation, name);
}

/** As a SnapPea packet, on a geometric triangulation if one is found. */
export function complementText(diagram: LinkDiagram, name: string, progress: ProgressTracker): string {
  const first = complement(diagram, progress);
  return writeSnapPea(orientWithCurves(findStructure(first, 1, progress)?.triangulation ?? first), name);
}
