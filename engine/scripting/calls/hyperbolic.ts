/** SnapPea triangulations. One with no tetrahedra is Regina's "null" one. */
import { hasCurves, isCode, readCode } from "../../formats/list/codes.ts";
import { writeSnapPea } from "../../formats/snappea-writer.ts";
import { readSnapPea } from "../../formats/snappea.ts";
import { complement } from "../../hyperbolic/complement.ts";
import { markingOf, withFillings } from "../../hyperbolic/peripheral.ts";
import { randomise, withoutFiniteVertices } from "../../hyperbolic/retriangulate.ts";
import { orientWithCurves } from "../../hyperbolic/carry-curves.ts";
import { asSnapPea } from "../../hyperbolic/snappea-form.ts";
import { solve, type Solution } from "../../hyperbolic/solve.ts";
import { whyNotCusped } from "../../hyperbolic/suitability.ts";
import { findStructure } from "../../hyperbolic/volume.ts";
import type { LinkDiagram } from "../../link/diagram.ts";
import { TriangulationBuilder } from "../../triangulation/builder.ts";
import type { Filling, Triangulation } from "../../triangulation/triangulation.ts";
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
