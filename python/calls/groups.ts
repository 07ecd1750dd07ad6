/** Homology and presentations. */
import { presentedGroup, type AbelianGroup } from "../../engine/algebra/abelian-group.ts";
import { spellGroup } from "../../engine/notation/abelian-group.ts";
import { fundamentalGroup } from "../../engine/algebra/fundamental-group.ts";
import { homology } from "../../engine/topology/homology.ts";
import { recogniseGroup } from "../../engine/algebra/presentation/recognise-group.ts";
import { spellFactors } from "../../engine/notation/group-name.ts";
import { abelianisation, type Presentation } from "../../engine/algebra/presentation/presentation.ts";
import { simplifyPresentation } from "../../engine/algebra/presentation/simplify-presentation.ts";
import { cyclicallyReduced, product } from "../../engine/algebra/presentation/word.ts";
import { filledHomology } from "../../engine/hyperbolic/filled-homology.ts";
import { invariantFactors } from "../../engine/maths/smith-form.ts";
import { SparseMatrix } from "../../engine/maths/sparse-matrix.ts";
import type { Calls, Context } from "../context.ts";
import type { Draft } from "../draft.ts";
import { integerOf } from "../wire.ts";

type SentWord = readonly [generator: number, exponent: string][];

function presentationOf(generators: number, words: readonly SentWord[]): Presentation {
  const relations = words.map((word) =>
    cyclicallyReduced(product(word.map(([generator, exponent]) => [generator, integerOf(exponent)]))),
  );
  return { generators, relations };
}

function plain({ generators, relations }: Presentation): Presentation {
  return { generators, relations };
}

export function groupCalls(context: Context): Calls {
  return {
    homology: ({ value }: Draft, degree: number) => homology(value, degree, context.progress),
    filledHomology: ({ value }: Draft) => filledHomology(value, context.progress),
    invariantFactors: (orders: string[]) => invariantFactors(orders.map(integerOf)),
    presentedGroup: (columns: number, rows: string[][]): AbelianGroup =>
      presentedGroup(
        SparseMatrix.fromRows(
          columns,
          rows.map((row) => row.map(integerOf)),
        ),
        context.progress,
      ),
    spellGroup: (rank: number, torsion: string[]) => spellGroup({ rank, torsion: torsion.map(integerOf) }),
    fundamentalGroup: ({ value }: Draft) => plain(fundamentalGroup(value, context.progress)),
    abelianisation: (generators: number, words: SentWord[]) =>
      abelianisation(presentationOf(generators, words), context.progress),
    simplifyPresentation: (generators: number, words: SentWord[]) =>
      plain(simplifyPresentation(presentationOf(generators, words), context.progress)),
    recogniseGroup(generators: number, words: SentWord[]) {
      const simplified = simplifyPresentation(presentationOf(generators, words), context.progress);
      const factors = recogniseGroup(simplified, context.progress);
      return factors ? spellFactors(factors) : "";
    },
  };
}
