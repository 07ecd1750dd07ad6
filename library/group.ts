import * as groups from "../engine/algebra/fundamental-group.ts";
import type { Presentation as Value } from "../engine/algebra/presentation/presentation.ts";
import { tellApart } from "../engine/algebra/presentation/tell-apart.ts";
import { product, type Syllable } from "../engine/algebra/presentation/word.ts";
import { InputError } from "../engine/errors.ts";
import { spellGroup } from "../engine/notation/abelian-group.ts";
import { fundamentalGroup } from "../engine/operations/groups.ts";
import { perform } from "../engine/operations/perform.ts";
import {
  checkCount,
  checkFields,
  checkIndex,
  checkInteger,
  checkList,
  checkOptions,
} from "../engine/checks.ts";
import type { Integer, Tracked } from "./common.ts";
import { SUPPLIED_GROUPS } from "./compute.ts";
import { Triangulation } from "./triangulation.ts";

/** A presentation with more generators than this is refused before a matrix is made for its abelianisation. */
const MOST_GENERATORS = 100_000;

/** Generators count from 0, and each relation is a word that equals 1. An exponent may be given as its digits. */
export interface Presentation {
  readonly generators: number;
  readonly relations: readonly (readonly (readonly [generator: number, exponent: Integer | string])[])[];
}

/**
 * Gives the same triangulation, whose `group` is a presentation that was simplified elsewhere. One that is shown to be
 * of another group is refused; one that passes is not thereby proved. So no other answer, edit or file uses it.
 */
export function withGroup(
  triangulation: Triangulation,
  presentation: Presentation,
  options: Tracked = {},
): Triangulation {
  const { progress } = checkOptions(options);
  const value = Triangulation.unwrap(triangulation);
  const given = checkPresentation(presentation);
  const difference = tellApart(given, perform(fundamentalGroup, groups, value, {}, progress), progress);
  if (difference) {
    const [its, ours] = [difference.first, difference.second].map((found) =>
      typeof found === "number" ? found : spellGroup(found),
    );
    throw new InputError(
      `This is not the fundamental group: its ${difference.invariant} is ${its}, not ${ours}.`,
    );
  }
  const result = new Triangulation(value);
  SUPPLIED_GROUPS.set(result, {
    generators: given.generators,
    relations: given.relations.map((word) =>
      word.map(([generator, exponent]) => [
        generator,
        typeof exponent === "bigint" ? `${exponent}` : exponent,
      ]),
    ),
  });
  return result;
}

function checkPresentation(presentation: Presentation): Value {
  checkFields("A presentation", presentation, ["generators", "relations"]);
  const generators = checkCount("The number of generators", presentation.generators, MOST_GENERATORS);
  const relations = checkList("The relations", presentation.relations).map((word) =>
    checkList("A relation", word).map((syllable): Syllable => {
      const [generator, exponent] = checkList("A generator with its exponent", syllable, 2);
      const isDigits = typeof exponent === "string" && /^-?\d+$/.test(exponent);
      return [
        checkIndex("A generator", generator, generators),
        checkInteger("An exponent", isDigits ? BigInt(exponent) : exponent),
      ];
    }),
  );
  return { generators, relations: relations.map((word) => product(word)) };
}
