/** The arithmetic that leads from a presentation to a manifold's name, written out for a reader. */
import { counted } from "../words.ts";
import {
  countPunctures,
  countReflectors,
  countTwisted,
  isBaseOrientable,
  negatesFibres,
  reversesFibres,
  type BaseOrbifold,
} from "./base-orbifold.ts";
import { directionsOf, sharesOf, type Region } from "./blocks/region.ts";
import type { Manifold, SeifertSpace } from "./manifold.ts";
import { nameOf, spellFibre, structureOf } from "./names.ts";
import { reduce } from "./seifert-space.ts";
import { isSettled, standardForm } from "./standard-form.ts";

export interface Step {
  readonly reason: string;
  /** Spelled as names are. */
  readonly result: string;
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

function spellInvariants({ fibres, obstruction }: SeifertSpace): string {
  return `${fibres.length > 0 ? fibres.map(spellFibre).join(" ") : "no exceptional fibre"}, b = ${obstruction}`;
}

/** From the blocks of a region to its space. */
export function collectingSteps(region: Region, space: SeifertSpace): Step[] {
  const { fibres, twists } = sharesOf(region, directionsOf(region));
  const shares = fibres.filter((_, at) => region.blocks[at].kind !== "reflector" || fibres[at].beta !== 0n);
  const steps = [
    { reason: "Each block adds its share", result: shares.map(spellFibre).join(" ") || "nothing" },
  ];
  if (twists !== 0n)
    steps.push({
      reason: "Joins that lay a horizontal edge on a diagonal add twists",
      result: `(1,${twists})`,
    });
  return [
    ...steps,
    { reason: "Move whole twists into the obstruction b, leaving 0 < β < α", result: spellInvariants(space) },
  ];
}

/** From a presentation to the name. */
export function namingSteps(given: Manifold): Step[] {
  const standard = standardForm(given);
  const steps =
    given.kind === "seifert"
      ? reducingSteps(given)
      : [{ reason: GIVEN[given.kind] ?? "Known", result: structureOf(given) }];
  const add = (reason: string, result: string): void => {
    if (result !== steps[steps.length - 1].result) steps.push({ reason, result });
  };
  add(whyEquivalent(given, standard), structureOf(standard));
  add(
    standard.kind === "seifert" && standard.fibres.length === 3
      ? "Its fundamental group is finite, and names it"
      : "Its usual name",
    nameOf(standard),
  );
  return steps;
}

const GIVEN: Partial<Record<Manifold["kind"], string>> = {
  graph: "Join the pieces; each matrix takes a fibre and base curve across a torus",
  "torus-bundle": "Follow two curves on the torus once round the circle",
};

function reducingSteps(space: SeifertSpace): Step[] {
  const steps: Step[] = [];
  let current = space;
  const add = (reason: string, next: SeifertSpace): void => {
    if (spellInvariants(next) !== spellInvariants(current))
      steps.push({ reason, result: spellInvariants(next) });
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
    { reason: `Over the ${describeBase(space.base)}${folded}`, result: structureOf(current) },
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
