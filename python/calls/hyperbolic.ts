/** These are Python's calls on SnapPea triangulations. One with no tetrahedra is what Regina calls null. */
import { hasCurves, isCode, readCode } from "../../engine/formats/list/codes.ts";
import { writeSnapPea } from "../../engine/formats/triangulation/snappea-writer.ts";
import { readSnapPea } from "../../engine/formats/triangulation/snappea.ts";
import { markingOf, withFillings } from "../../engine/hyperbolic/peripheral.ts";
import { whyNotCusped } from "../../engine/hyperbolic/suitability.ts";
import type { LinkDiagram } from "../../engine/link/diagram.ts";
import { TriangulationBuilder } from "../../engine/triangulation/builder.ts";
import type { Filling, Triangulation } from "../../engine/triangulation/triangulation.ts";
import type { Calls, Context, Run } from "../context.ts";
import { Draft } from "../draft.ts";
import { held } from "../wire.ts";

const UNNAMED = "Facetry";

export function hyperbolicCalls(_: Context, run: Run): Calls {
  const named = (value: Triangulation, name = UNNAMED) => held(new Draft(value, name));

  return {
    asSnapPea({ value, snapPeaName }: Draft) {
      if (snapPeaName !== null) return named(value, snapPeaName);
      return named(whyNotCusped(value) ? new TriangulationBuilder(3).build() : run("snapPeaForm", value, {}));
    },
    snapPeaComplement: (diagram: LinkDiagram) => named(run("geometricComplement", diagram, {})),
    readSnapPea(text: string) {
      const { name, triangulation } = readSnapPea(text);
      return named(triangulation, name);
    },
    isDecoratedSignature: (text: string) => isCode(text, 3) && hasCurves(text, 3),
    readDecoratedSignature: (code: string) => named(readCode(code, 3), code),
    writeSnapPea: ({ value, snapPeaName }: Draft) => writeSnapPea(value, snapPeaName ?? UNNAMED),
    snapPeaName: ({ snapPeaName }: Draft) => snapPeaName,
    cusps({ value }: Draft) {
      const { cusps, fillings } = markingOf(value);
      return cusps.map(({ vertex }, cusp) => [vertex, ...fillings[cusp]]);
    },
    fill: (draft: Draft, cusp: number, filling: Filling) =>
      draft.replace(withFillings(draft.value, markingOf(draft.value).fillings.with(cusp, filling)), true),
    randomised: ({ value }: Draft, seed: number) => named(run("snapPeaForm", value, { seed })),
  };
}
