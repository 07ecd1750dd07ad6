import { spellGroup } from "../engine/notation/abelian-group.ts";
import { homology } from "../engine/topology/homology.ts";
import { volume } from "../engine/hyperbolic/volume.ts";
import { classify } from "../engine/mapping-class/classify.ts";
import type { MappingClass } from "../engine/mapping-class/mapping-class.ts";
import { mappingTorus } from "../engine/mapping-class/mapping-torus.ts";
import type { ProgressTracker } from "../engine/progress/progress-tracker.ts";
import { isoSig } from "../engine/triangulation/signatures/signature.ts";
import type { Row } from "./output.ts";

export function bundleRow(
  monodromy: MappingClass,
  explain: (reason: string) => void,
  progress?: ProgressTracker,
): Row {
  const torus = mappingTorus(monodromy, progress);
  // By Thurston, no other mapping torus is hyperbolic.
  const isHyperbolic = classify(monodromy, progress).type === "pseudo-Anosov";
  const found = isHyperbolic ? volume(torus, progress) : null;
  if (found === null)
    explain(
      isHyperbolic
        ? "volume is null where the mapping torus is hyperbolic, but its structure was not found."
        : "volume is null where the class is periodic or reducible, since the mapping torus is then not hyperbolic.",
    );
  return {
    isoSig: isoSig(torus, progress),
    homology: spellGroup(homology(torus, 1, progress)),
    volume: found,
  };
}
