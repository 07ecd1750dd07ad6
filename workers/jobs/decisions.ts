import { spellGroup } from "../../engine/notation/abelian-group.ts";
import { firstHomology } from "../../engine/algebra/first-homology.ts";
import { primeDecomposition } from "../../engine/topology/prime-decomposition.ts";
import {
  decideBall,
  decideSolidTorus,
  decideSphere,
  decideZeroEfficient,
} from "../../engine/topology/decisions.ts";
import type { NormalSurface } from "../../engine/normal/coordinates.ts";
import type { Vector } from "../../engine/normal/vectors.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { manifoldName } from "../../engine/recognition/recognise.ts";
import { areIdentical } from "../../engine/triangulation/isomorphisms/comparison.ts";
import type { Triangulation, TriangulationData } from "../../engine/triangulation/triangulation.ts";
import { counted } from "../../engine/words.ts";

const DECIDERS = {
  sphere: decideSphere,
  ball: decideBall,
  solidTorus: decideSolidTorus,
  zeroEfficient: decideZeroEfficient,
};

export type Question = keyof typeof DECIDERS | "summands";

export interface Verdict {
  readonly answer: string;
  readonly reason: string;
  /** Of the surface that settled it. */
  readonly discs: Vector | null;
  /** The triangulation that the surface lies in, if that is not the one that was asked about. */
  readonly elsewhere: Triangulation | null;
  readonly summands: readonly { readonly label: string; readonly triangulation: TriangulationData }[];
}

export function decide(triangulation: Triangulation, question: Question, progress: ProgressTracker): Verdict {
  const witness = (surface: NormalSurface | null): Pick<Verdict, "discs" | "elsewhere"> => ({
    discs: surface && surface.discs,
    elsewhere: surface && !areIdentical(surface.triangulation, triangulation) ? surface.triangulation : null,
  });
  if (question !== "summands") {
    const { answer, reason, surface } = DECIDERS[question](triangulation, progress);
    return { answer: answer ? "Yes" : "No", reason, ...witness(surface), summands: [] };
  }
  const decomposition = primeDecomposition(triangulation, progress);
  const summands = decomposition.summands.map((summand) => ({
    label: manifoldName(summand, progress) ?? `A manifold with H₁ = ${spellGroup(firstHomology(summand))}`,
    triangulation: summand,
  }));
  return {
    answer: summands.length === 1 ? "Prime" : counted(summands.length, "summand"),
    reason: summands.map(({ label }) => label).join(" # ") || "It is the 3-sphere.",
    ...witness(decomposition.surface),
    summands,
  };
}
