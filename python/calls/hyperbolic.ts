/** SnapPea triangulations. One with no tetrahedra is Regina's "null" one. */
import { hasCurves, isCode, readCode } from "../../engine/formats/list/codes.ts";
import { writeSnapPea } from "../../engine/formats/triangulation/snappea-writer.ts";
import { readSnapPea } from "../../engine/formats/triangulation/snappea.ts";
import { complement } from "../../engine/link/complement.ts";
import { markingOf, withFillings } from "../../engine/hyperbolic/peripheral.ts";
import { randomise, withoutFiniteVertices } from "../../engine/hyperbolic/retriangulate.ts";
import { orientWithCurves } from "../../engine/hyperbolic/carry-curves.ts";
import { asSnapPea } from "../../engine/hyperbolic/snappea-form.ts";
import { solve, type Solution } from "../../engine/hyperbolic/solve.ts";
import { whyNotCusped } from "../../engine/hyperbolic/suitability.ts";
import { findStructure } from "../../engine/hyperbolic/volume.ts";
import type { LinkDiagram } from "../../engine/link/diagram.ts";
import { TriangulationBuilder } from "../../engine/triangulation/builder.ts";
import type { Filling, Triangulation } from "../../engine/triangulation/triangulation.ts";
import type { Calls, Context } from "../context.ts";
import { Draft } from "../draft.ts";
import { held } from "../wire.ts";

const UNNAMED = "Facetry";

export function hyperbolicCalls(context: Context): Calls {
  const solutionOf = (value: Triangulation): Solution =>
    value.derived("script solution", () =>
      solve(withoutFiniteVertices(value, context.progress), context.progress),
    );
  const named = (value: Triangulation, name = UNNAMED) => held(new Draft(value, name));

  return {
    asSnapPea({ value, snapPeaName }: Draft) {
      if (snapPeaName !== null) return named(value, snapPeaName);
      return named(
        whyNotCusped(value) ? new TriangulationBuilder(3).build() : asSnapPea(value, context.progress),
      );
    },
    snapPeaComplement(diagram: LinkDiagram) {
      const first = complement(diagram, context.progress);
      return named(orientWithCurves(findStructure(first, 1, context.progress)?.triangulation ?? first));
    },
    readSnapPea(text: string) {
      const { name, triangulation } = readSnapPea(text);
      return named(triangulation, name);
    },
    isDecoratedSignature: (text: string) => isCode(text, 3) && hasCurves(text, 3),
    readDecoratedSignature: (code: string) => named(readCode(code, 3), code),
    writeSnapPea: ({ value, snapPeaName }: Draft) => writeSnapPea(value, snapPeaName ?? UNNAMED),
    snapPeaName: ({ snapPeaName }: Draft) => snapPeaName,
    solution: ({ value }: Draft) => solutionOf(value),
    cusps({ value }: Draft) {
      const { cusps, fillings } = markingOf(value);
      return cusps.map(({ vertex }, cusp) => [vertex, ...fillings[cusp]]);
    },
    fill: (draft: Draft, cusp: number, filling: Filling) =>
      draft.replace(withFillings(draft.value, markingOf(draft.value).fillings.with(cusp, filling)), true),
    randomised: ({ value }: Draft, seed: number) =>
      named(orientWithCurves(randomise(value, seed, context.progress))),
  };
}
