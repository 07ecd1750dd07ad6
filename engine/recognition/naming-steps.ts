/** The arithmetic that leads from a presentation to a manifold's name, written out for a reader. */
import { typesetFibre, typesetName, typesetStructure } from "../notation/manifold-name.ts";
import { asRegina, separated, type Typeset } from "../notation/typeset.ts";
import { counted } from "../words.ts";
import {
  countPunctures,
  countReflectors,
  countTwisted,
  isBaseOrientable,
  negatesFibres,
  reversesFibres,
  type BaseOrbifold,
} from "../manifold/base-orbifold.ts";
import { directionsOf, sharesOf, type Region } from "../manifold/blocks/region.ts";
import type { Fibre, Manifold, SeifertSpace } from "../manifold/manifold.ts";
import { compareSpaces, reduce } from "../manifold/seifert-space.ts";
import { isSettled, standardForm } from "../manifold/standard-form.ts";
import type { Recognised } from "./recognised.ts";

export interface NamingStep {
  readonly reason: string;
  readonly result: Typeset;
}

export function describeBase(base: BaseOrbifold): string {
  const { genus } = base;
  const surface = isBaseOrientable(base)
    ? (["sphere", "torus"][genus] ?? `orientable surface of genus ${genus}`)
    : (["", "projective plane", "Klein bottle"][genus] ?? `surface with ${genus} crosscaps`);
  const holes = [
    countPunctures(base) > 0 && counted(countPunctures(base), "puncture"),
    countReflectors(base) > 0 && counted(countReflectors(base), "reflector circle"),
  ].filter(Boolean);
  const reversal =
    countTwisted(base) > 0
      ? `; ${countTwisted(base)} of these reverse the fibres`
      : reversesFibres(base)
        ? `; fibres reverse as in class ${base.fibring}`
        : "";
  return `${surface}${holes.length > 0 ? ` with ${holes.join(" and ")}` : ""}${reversal}`;
}

function typesetFibres(fibres: readonly Fibre[], ifNone: string): Typeset {
  return fibres.length > 0 ? separated(fibres.map(typesetFibre), " ") : ifNone;
}

function typesetInvariants({ fibres, obstruction }: SeifertSpace): Typeset {
  return [typesetFibres(fibres, "no exceptional fibre"), ", b = ", obstruction];
}

/** A step whose result reads the same as an earlier one's would tell the reader nothing. */
function readsTheSame(first: Typeset, second: Typeset): boolean {
  return asRegina(first) === asRegina(second);
}

/** The steps from the blocks of a region to its space. */
export function collectingSteps(region: Region, space: SeifertSpace): NamingStep[] {
  const { fibres, twists } = sharesOf(region, directionsOf(region));
  const shares = fibres.filter((_, at) => region.blocks[at].kind !== "reflector" || fibres[at].beta !== 0n);
  const steps = [{ reason: "Each block adds its share", result: typesetFibres(shares, "nothing") }];
  if (twists !== 0n)
    steps.push({
      reason: "Joins that lay a horizontal edge on a diagonal add twists",
      result: typesetFibre({ alpha: 1n, beta: twists }),
    });
  return [
    ...steps,
    {
      reason: "Move whole twists into the obstruction b, leaving 0 < β < α",
      result: typesetInvariants(space),
    },
  ];
}

/** The steps from a recognised triangulation to its manifold's name, after any that collect its regions' blocks. */
export function recognitionSteps(
  { manifold, regions, closure, family }: Omit<Recognised, "name">,
  weights: string,
): NamingStep[] {
  if (closure) {
    const how =
      closure === "snapped"
        ? "Snap its boundary shut along the newest edge"
        : "Fold its boundary shut with a twist";
    return [
      {
        reason: "Layering builds a solid torus, whose meridian crosses the three boundary edges this often",
        result: weights,
      },
      { reason: `${how}, which adds a second solid torus`, result: typesetName(manifold) },
    ];
  }
  if (regions.length > 0 || manifold.kind === "torus-bundle") return namingSteps(manifold);
  if (manifold.kind !== "seifert") return [];
  const fibres = typesetStructure(manifold);
  return [
    { reason: `The lengths and weights in this ${family} give its fibres`, result: fibres },
    ...namingSteps(manifold).filter((step) => !readsTheSame(step.result, fibres)),
  ];
}

/** The steps from a presentation to the name. */
export function namingSteps(given: Manifold): NamingStep[] {
  const standard = standardForm(given);
  const steps =
    given.kind === "seifert"
      ? reducingSteps(given)
      : [{ reason: GIVEN[given.kind] ?? "Known", result: typesetStructure(given) }];
  const add = (reason: string, result: Typeset): void => {
    if (!readsTheSame(result, steps[steps.length - 1].result)) steps.push({ reason, result });
  };
  add(whyEquivalent(given, standard), typesetStructure(standard));
  add(
    standard.kind === "seifert" && standard.fibres.length === 3
      ? "Its fundamental group is finite, and names it"
      : "Its usual name",
    typesetName(standard),
  );
  return steps;
}

const GIVEN: Partial<Record<Manifold["kind"], string>> = {
  graph: "Join the pieces; each matrix takes a fibre and base curve across a torus",
  "torus-bundle": "Follow two curves on the torus once round the circle",
};

function reducingSteps(space: SeifertSpace): NamingStep[] {
  const steps: NamingStep[] = [];
  let current = space;
  const add = (reason: string, next: SeifertSpace): void => {
    if (compareSpaces(next, current) !== 0) steps.push({ reason, result: typesetInvariants(next) });
    current = next;
  };
  if (countPunctures(space.base) === 0) {
    const slides = negatesFibres(space.base);
    add(
      slides
        ? "Sliding a fibre round the base turns (α,β) into (α,−β)"
        : "A reflector absorbs the obstruction",
      reduce(space, false),
    );
    add("The mirror image, with each (α,β) negated, is simpler", reduce(space));
  }
  const folded =
    current.obstruction !== 0n && current.fibres.length > 0 ? ", with b inside the last fibre" : "";
  return [
    ...steps,
    { reason: `Over the ${describeBase(space.base)}${folded}`, result: typesetStructure(current) },
  ];
}

function whyEquivalent(given: Manifold, standard: Manifold): string {
  if (given.kind === "graph" && standard.kind === "graph")
    return `Reflect the pieces and move twists across the tori until the matrices are simplest${isSettled(given) ? "" : " (a torus is needless, so a shorter name exists)"}`;
  if (given.kind === "graph") return "A piece that fibres in every direction needs no torus of its own";
  if (given.kind === "torus-bundle" && standard.kind === "torus-bundle")
    return "Conjugate or invert the monodromy";
  if (standard.kind === "lens") return "It is two solid tori, so a lens space";
  if (standard.kind === "handlebody")
    return "Over a disc, with at most one exceptional fibre, it is a solid torus";
  if (given.kind === "seifert" && countPunctures(given.base) > 0)
    return "The boundary absorbs the obstruction; take the simplest form";
  return "The same manifold has this other fibration";
}
