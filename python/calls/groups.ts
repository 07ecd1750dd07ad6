/** Homology and presentations. */
import { presentedGroup, type AbelianGroup } from "../../engine/algebra/abelian-group.ts";
import { spellGroup } from "../../engine/notation/abelian-group.ts";
import { recogniseGroup } from "../../engine/algebra/presentation/recognise-group.ts";
import { spellFactors } from "../../engine/notation/group-name.ts";
import { abelianisation, type Presentation } from "../../engine/algebra/presentation/presentation.ts";
import { simplifyPresentation } from "../../engine/algebra/presentation/simplify-presentation.ts";
import { cyclicallyReduced, product } from "../../engine/algebra/presentation/word.ts";
import { invariantFactors } from "../../engine/maths/smith-form.ts";
import { SparseMatrix } from "../../engine/maths/sparse-matrix.ts";
import type { Calls, Context, Run } from "../context.ts";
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

export function groupCalls(context: Context, run: Run): Calls {
  return {
    homology: ({ value }: Draft, degree: number) => run("homology", value, { degree }),
    filledHomology: ({ value }: Draft) => run("filledHomology", value, {}),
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
    fundamentalGroup: ({ value }: Draft) => plain(run("fundamentalGroup", value, {})),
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
