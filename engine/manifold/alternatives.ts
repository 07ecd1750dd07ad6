/** The other ways to present a Seifert fibred space with torus boundary, as a piece of a graph manifold. */
import { negatesFibres, reversesFibres, SPHERE } from "./base-orbifold.ts";
import type { SeifertSpace } from "./manifold.ts";
import { IDENTITY, negated, times, twist, type Matrix } from "./matrix.ts";
import { fibre, hasBase, negatedFibre, reduce, reflect, seifertSpace } from "./seifert-space.ts";

export interface Alternative {
  /** The space is reduced, and its obstruction is zero. */
  readonly space: SeifertSpace;
  /** Each puncture has a matrix that gives its new curves (f, o) in terms of the old. */
  readonly conversions: readonly Matrix[];
  readonly reflected: boolean;
}

const MIRROR: Matrix = [1n, 0n, 0n, -1n];

/** Every alternative, except that twists may still be moved between punctures or absorbed by the base. */
export function alternatives(original: SeifertSpace): Alternative[] {
  const start = basicAlternative(original);
  const mirror = converted(start, reflect(start.space), () => MIRROR, true);
  const forms = [start, withoutObstruction(mirror)];
  return forms.flatMap((form) => [form, ...negatedForms(form)]).flatMap(turnedForms);
}

/** The reduced presentation. The twisted interval bundle over the Klein bottle is refibred over the disc. */
export function basicAlternative(original: SeifertSpace): Alternative {
  const conversions = new Array<Matrix>(original.base.punctures).fill(IDENTITY);
  const form = withoutObstruction({ space: original, conversions, reflected: false });
  if (form.space.fibres.length > 0 || !hasBase(form.space, { fibring: "n2", genus: 1, punctures: 1 }))
    return form;
  const overDisc = seifertSpace({ ...SPHERE, punctures: 1 }, [fibre(2, 1), fibre(2, -1)]);
  return withoutObstruction(converted(form, overDisc, () => [0n, 1n, 1n, 0n]));
}

function converted(
  form: Alternative,
  space: SeifertSpace,
  change: (puncture: number) => Matrix,
  reflected = form.reflected,
): Alternative {
  return { space, conversions: form.conversions.map((old, at) => times(change(at), old)), reflected };
}

function withoutObstruction(form: Alternative): Alternative {
  const space = reduce(form.space, false);
  const change = twist(-space.obstruction);
  return converted(form, { ...space, obstruction: 0n }, (at) => (at === 0 ? change : IDENTITY));
}

/** Reduction leaves the last fibre either way round, and negating it costs one twist. */
function negatedForms(form: Alternative): Alternative[] {
  const { base, fibres } = form.space;
  if (!negatesFibres(base) || fibres.length === 0) return [];
  const space = seifertSpace(base, fibres.with(-1, negatedFibre(fibres[fibres.length - 1])));
  const change = twist(-space.obstruction);
  return [converted(form, { ...space, obstruction: 0n }, (at) => (at === 0 ? change : IDENTITY))];
}

/** Both curves can be reversed on all punctures at once, and a puncture can be slid round the base's loops. */
function turnedForms(form: Alternative): Alternative[] {
  const { base } = form.space;
  const slides = [IDENTITY];
  if (base.fibring.startsWith("n") && base.fibring !== "n2") slides.push(MIRROR);
  if (reversesFibres(base) && negatesFibres(base)) slides.push(negated(MIRROR));
  if (reversesFibres(base) && base.fibring !== "o2") slides.push(negated(IDENTITY));
  let choices: Matrix[][] = [[]];
  for (const old of form.conversions)
    choices = choices.flatMap((chosen) => slides.map((slide) => [...chosen, times(slide, old)]));
  return choices.flatMap((conversions) => [
    { ...form, conversions },
    { ...form, conversions: conversions.map(negated) },
  ]);
}
