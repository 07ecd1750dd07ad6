import { spellGroup } from "../../engine/notation/abelian-group.ts";
import type { NormalSurface } from "../../engine/normal/coordinates.ts";
import type { Vector } from "../../engine/normal/vectors.ts";
import { run } from "../../engine/operations/run.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { manifoldName } from "../../engine/recognition/recognise.ts";
import { areIdentical } from "../../engine/triangulation/isomorphisms/identical.ts";
import type { Triangulation, TriangulationData } from "../../engine/triangulation/triangulation.ts";
import { counted } from "../../engine/words.ts";

export type DecisionName =
  "decideSphere" | "decideBall" | "decideSolidTorus" | "decideZeroEfficient" | "primeSummands";

export interface DecisionReport {
  readonly answer: string;
  readonly reason: string;
  /** The discs of the surface that settled the question, if one did. */
  readonly discs: Vector | null;
  /** The triangulation that the surface lies in, if that is not the one that was asked about. */
  readonly elsewhere: Triangulation | null;
  readonly summands: readonly { readonly label: string; readonly triangulation: TriangulationData }[];
}

/** Decides a question and puts the answer in words, with its witness ready to be drawn. */
export async function decide(
  triangulation: Triangulation,
  question: DecisionName,
  progress: ProgressTracker,
): Promise<DecisionReport> {
  const witness = (surface: NormalSurface | null): Pick<DecisionReport, "discs" | "elsewhere"> => ({
    discs: surface && surface.discs,
    elsewhere: surface && !areIdentical(surface.triangulation, triangulation) ? surface.triangulation : null,
  });
  if (question !== "primeSummands") {
    const { answer, reason, surface } = await run(question, triangulation, {}, progress);
    return { answer: answer ? "Yes" : "No", reason, ...witness(surface), summands: [] };
  }
  const decomposition = await run(question, triangulation, {}, progress);
  const summands = decomposition.summands.map((summand, at) => ({
    label:
      manifoldName(summand, progress) ?? `A manifold with H₁ = ${spellGroup(decomposition.homologies[at])}`,
    triangulation: summand,
  }));
  return {
    answer: summands.length === 1 ? "Prime" : counted(summands.length, "summand"),
    reason: summands.map(({ label }) => label).join(" # ") || "It is the 3-sphere.",
    ...witness(decomposition.surface),
    summands,
  };
}
