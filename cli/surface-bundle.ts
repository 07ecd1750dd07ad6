import { spellGroup } from "../engine/algebra/abelian-group.ts";
import { homology } from "../engine/algebra/homology.ts";
import { volume } from "../engine/hyperbolic/volume.ts";
import { classify } from "../engine/mapping-class/classify.ts";
import type { MappingClass } from "../engine/mapping-class/mapping-class.ts";
import { mappingTorus } from "../engine/mapping-class/mapping-torus.ts";
import type { ProgressTracker } from "../engine/progress/progress-tracker.ts";
import { isoSig } from "../engine/triangulation/signature.ts";
import type { Row } from "./output.ts";

export function bundleRow(monodromy: MappingClass, progress?: ProgressTracker): Row {
  const torus = mappingTorus(monodromy, progress);
  return {
    isoSig: isoSig(torus, progress),
    homology: spellGroup(homology(torus, 1, progress)),
    // By Thurston, no other mapping torus is hyperbolic.
    volume: classify(monodromy, progress).type === "pseudo-Anosov" ? volume(torus, progress) : null,
  };
}
