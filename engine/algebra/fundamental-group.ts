/**
 * The fundamental group of the dual 2-skeleton, based in simplex 0. As in Regina, ideal vertices count as truncated,
 * and so do invalid faces of codimension three or more. A disconnected triangulation is refused. The raw presentation
 * takes time linear in the number of simplices; `simplify-presentation.ts` says what simplifying it costs.
 */
import { PreconditionError } from "../errors.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { isConnected } from "../triangulation/components.ts";
import { embeddingsOf, inBoundaryFacet } from "../triangulation/skeleton/face-table.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { dualGenerators } from "./dual-complex.ts";
import type { Presentation } from "./presentation/presentation.ts";
import { simplifyPresentation } from "./presentation/simplify-presentation.ts";
import type { Simplified } from "./presentation/tietze-editor.ts";
import { append, type Syllable, type Word } from "./presentation/word.ts";

export interface RawPresentation extends Presentation {
  /**
   * Each generator leaves a simplex through one of these ports, and returns through a maximal tree of the dual graph.
   */
  readonly ports: readonly number[];
  /** Each relation goes around one of these interior faces of codimension two. A relation may be the empty word. */
  readonly faces: readonly number[];
}

export function rawFundamentalGroup(
  triangulation: Triangulation,
  progress?: ProgressTracker,
): RawPresentation {
  if (!isConnected(triangulation)) {
    throw new PreconditionError(
      "The fundamental group needs a connected triangulation. Split this one into its components.",
    );
  }
  progress?.stage("Listing relations");
  const { dimension } = triangulation;
  const { ports, letters } = dualGenerators(triangulation);
  const ridges = facesOf(triangulation, dimension - 2, progress);
  const [faces, relations]: [number[], Word[]] = [[], []];
  for (let ridge = 0; ridge < ridges.count; ridge++) {
    if (ridge % 4096 === 0) progress?.advance(ridge, ridges.count);
    if (inBoundaryFacet(ridges, ridge)) continue;
    const word: Syllable[] = [];
    for (const { simplex, mapping } of embeddingsOf(ridges, ridge)) {
      const letter = letters[simplex * (dimension + 1) + mapping[dimension - 1]];
      if (letter !== 0) append(word, [Math.abs(letter) - 1, Math.sign(letter)]);
    }
    faces.push(ridge);
    relations.push(word);
  }
  return { generators: ports.length, relations, ports, faces };
}

/** A simplified presentation, whose generators are defined in terms of the raw ones. */
export function fundamentalGroup(triangulation: Triangulation, progress?: ProgressTracker): Simplified {
  return triangulation.derived("fundamental group", () =>
    simplifyPresentation(rawFundamentalGroup(triangulation, progress), progress),
  );
}
