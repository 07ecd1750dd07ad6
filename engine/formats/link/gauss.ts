/**
 * Gauss codes list the crossings along each component, from 1, with a minus sign for passing under. An oriented code
 * also says whether the other strand comes from the right (`+<1`) or from the left (`+>1`). A signed code has O for
 * over or U for under, and then the crossing and its sign (`O1+`).
 */
import { PreconditionError, type OnNote } from "../../errors.ts";
import {
  crossingOf,
  diagramFromWalks,
  isClassical,
  isOver,
  strandAt,
  type LinkDiagram,
} from "../../link/diagram.ts";
import { realise } from "../../link/realise.ts";
import { quoted } from "../../words.ts";
import { componentsOf, faultAt, integerOf, knotWalk, namePattern, tokensOf, type Token } from "./tokens.ts";

export const GAUSS_NAME = namePattern("Gauss");

const AMBIGUOUS =
  "The diagram is composite or split, and its code leaves open which parts are reflected, so another link may have " +
  "been meant. A PD code, a signed Gauss code or a DT code with flips settles that.";

interface GaussStep {
  readonly token: Token;
  /** The crossing's number, negated for passing under. */
  readonly number: number;
  readonly sign?: number;
}

export function fromGauss(code: string, onNote?: OnNote): LinkDiagram {
  if (/[<>]/.test(code)) return fromOrientedGauss(code, onNote);
  if (/[OU]\d/i.test(code)) return fromSignedGauss(code, onNote);
  const components = componentsOf(tokensOf(code, GAUSS_NAME), onNote);
  const steps = components.map((tokens) => tokens.map((token) => ({ token, number: integerOf(token) })));
  return withoutSigns(checkedWalks(steps), onNote);
}

export function fromOrientedGauss(code: string, onNote?: OnNote): LinkDiagram {
  const steps = componentsOf(tokensOf(code, GAUSS_NAME), onNote).map((tokens) => tokens.map(orientedStep));
  return withSigns(steps, "one < and one >");
}

function orientedStep(token: Token): GaussStep {
  const { text } = token;
  if (!/^[+-][<>]\d+$/.test(text))
    throw faultAt(token, `${quoted(text)} is not a step of an oriented Gauss code, such as +<3.`);
  return { token, number: Number(text.replace(/[<>]/, "")), sign: /\+<|->/.test(text) ? 1 : -1 };
}

/** Where steps are run together, as in `O1+U2+,U1+O2+`, a comma parts components too. The signs may all be left out. */
function fromSignedGauss(code: string, onNote?: OnNote): LinkDiagram {
  const tokens = tokensOf(code, GAUSS_NAME, /[OUou]\d+[+-]?/);
  const parting = tokens.slice(1).some(({ gap }) => !gap) ? /[,;|]/ : /[;|]/;
  const steps = componentsOf(tokens, onNote, parting).map((component) => component.map(signedStep));
  return steps.flat().some(({ sign }) => sign)
    ? withSigns(steps, "the same sign at both visits")
    : withoutSigns(checkedWalks(steps), onNote);
}

function signedStep(token: Token): GaussStep {
  const [, level, crossing, sign] = /^([OU])(\d+)([+-]?)$/i.exec(token.text) ?? [];
  if (!level)
    throw faultAt(token, `${quoted(token.text)} is not a step of a signed Gauss code, such as O3+.`);
  return {
    token,
    number: Number(crossing) * (/O/i.test(level) ? 1 : -1),
    sign: sign ? Number(`${sign}1`) : undefined,
  };
}

/** The diagram of a code that gives only the order of the strands, as plain Gauss and DT codes do. */
export function withoutSigns(walks: readonly (readonly number[])[], onNote?: OnNote): LinkDiagram {
  const { diagram, primeParts } = realise(walks);
  if (primeParts > 1) onNote?.(AMBIGUOUS);
  return diagram;
}

function withSigns(components: readonly GaussStep[][], rule: string): LinkDiagram {
  const walks = checkedWalks(components);
  const signs: number[] = [];
  for (const { token, number, sign } of components.flat()) {
    if (!sign || (signs[Math.abs(number) - 1] ??= sign) !== sign)
      throw faultAt(token, `crossing ${Math.abs(number)} needs ${rule}.`);
  }
  return diagramFromWalks(signs, walks);
}

function checkedWalks(components: readonly GaussStep[][]): number[][] {
  const steps = components.flat();
  const count = Math.ceil(steps.length / 2);
  const subject = components.length === 1 ? "the knot" : "the link";
  const seen = new Set<number>();
  const way = (number: number): string => `${number > 0 ? "over" : "under"} crossing ${Math.abs(number)}`;
  for (const { token, number } of steps) {
    if (number === 0 || Math.abs(number) > count)
      throw faultAt(
        token,
        `there is no crossing ${Math.abs(number)}; a code of this length has 1 to ${count}.`,
      );
    if (seen.has(number)) throw faultAt(token, `${subject} passes ${way(number)} a second time.`);
    seen.add(number);
  }
  const lone = steps.find(({ number }) => !seen.has(-number));
  if (lone) throw faultAt(lone.token, `${subject} never passes ${way(-lone.number)}.`);
  return components.map((walk) => walk.map(({ number }) => strandAt(Math.abs(number) - 1, number > 0)));
}

/** A virtual knot is refused, since its code would be read as another knot or as none. */
export function gaussCode(diagram: LinkDiagram): string {
  const walk = knotWalk(diagram, "a Gauss code");
  if (!isClassical(diagram))
    throw new PreconditionError("A virtual knot is not determined by a Gauss code, only by an oriented one.");
  return walk.map((strand) => `${isOver(strand) ? "" : "-"}${crossingOf(strand) + 1}`).join(" ");
}

export function orientedGaussCode(diagram: LinkDiagram): string {
  return knotWalk(diagram, "a Gauss code")
    .map((strand) => {
      const fromRight = diagram.signs[crossingOf(strand)] > 0 === isOver(strand);
      return `${isOver(strand) ? "+" : "-"}${fromRight ? "<" : ">"}${crossingOf(strand) + 1}`;
    })
    .join(" ");
}
