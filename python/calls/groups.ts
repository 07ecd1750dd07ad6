/** These are Python's calls on abelian groups and presentations. */
import { presentedGroup } from "../../engine/algebra/abelian-group.ts";
import { spellGroup } from "../../engine/notation/abelian-group.ts";
import { recogniseGroup } from "../../engine/algebra/presentation/recognise-group.ts";
import { spellFactors } from "../../engine/notation/group-name.ts";
import { abelianisation, type Presentation } from "../../engine/algebra/presentation/presentation.ts";
import { simplifyPresentation } from "../../engine/algebra/presentation/simplify-presentation.ts";
import { cyclicallyReduced, product, type Word } from "../../engine/algebra/presentation/word.ts";
import type { Integer } from "../../engine/maths/integer.ts";
import { invariantFactors } from "../../engine/maths/smith-form.ts";
import { SparseMatrix } from "../../engine/maths/sparse-matrix.ts";
import type { Calls, Context, Run } from "../context.ts";
import type { Draft } from "../draft.ts";

function presentationOf(generators: number, words: readonly Word[]): Presentation {
  return { generators, relations: words.map((word) => cyclicallyReduced(product(word))) };
}

/** A simplified presentation also records how it was reached, which Python has no use for. */
function plain({ generators, relations }: Presentation): Presentation {
  return { generators, relations };
}

export function groupCalls(context: Context, run: Run): Calls {
  return {
    invariantFactors,
    presentedGroup: (columns: number, rows: Integer[][]) =>
      presentedGroup(SparseMatrix.fromRows(columns, rows), context.progress),
    spellGroup,
    fundamentalGroup: ({ value }: Draft) => plain(run("fundamentalGroup", value, {})),
    abelianisation: (generators: number, words: Word[]) =>
      abelianisation(presentationOf(generators, words), context.progress),
    simplifyPresentation: (generators: number, words: Word[]) =>
      plain(simplifyPresentation(presentationOf(generators, words), context.progress)),
    recogniseGroup(generators: number, words: Word[]) {
      const simplified = simplifyPresentation(presentationOf(generators, words), context.progress);
      const factors = recogniseGroup(simplified, context.progress);
      return factors ? spellFactors(factors) : "";
    },
  };
}
