import { absolute } from "../maths/integer.ts";
import { exponentsOf, type Laurent } from "../maths/laurent.ts";
import { asRegina, separated, type Typeset } from "./typeset.ts";

/** The name under which one of a polynomial's variables is shown. */
export interface Variable {
  readonly text: string;
  readonly tex: string;
  /** Whether the stored exponents are twice the true ones, as for the Jones polynomial's t. */
  readonly doubled?: boolean;
}

const REGINA_VARIABLES = ["x", "y"].map((letter): Variable => ({ text: letter, tex: letter }));

/** A polynomial is copied as ASCII, which a computer algebra system can read. */
function copiedAs(ascii: string, shown: string): Typeset {
  return { shown, regina: ascii, text: ascii, tex: ascii };
}

const LEADING_MINUS = copiedAs("-", "−");
const MINUS = copiedAs(" - ", " −\u00a0");
const PLUS = copiedAs(" + ", " +\u00a0");
const TIMES = copiedAs(" ", "");

/** The terms from the highest power of the first variable down. Regina's spelling stays in x and y. */
export function typesetLaurent(polynomial: Laurent, variables: readonly Variable[]): Typeset {
  if (polynomial.size === 0) return "0";
  const terms = [...polynomial].sort(([first], [second]) => second - first);
  return terms.map(([term, coefficient], at) => {
    const powers = exponentsOf(term).flatMap((exponent, index) =>
      exponent === 0 ? [] : [typesetPower(variables[index], REGINA_VARIABLES[index].text, exponent)],
    );
    const size = absolute(coefficient);
    const sign = at === 0 ? (coefficient < 0 ? LEADING_MINUS : "") : coefficient < 0 ? MINUS : PLUS;
    return [sign, separated(size === 1 && powers.length > 0 ? powers : [size, ...powers], TIMES)];
  });
}

function typesetPower({ text, tex, doubled }: Variable, letter: string, stored: number): Typeset {
  const regina = stored === 1 ? letter : `${letter}^${stored}`;
  const exponent = doubled ? stored / 2 : stored;
  if (exponent === 1) return { shown: { variable: text }, regina, tex };
  const isWhole = Number.isInteger(exponent);
  const script = { sup: isWhole ? exponent : [stored, "/2"] };
  return {
    shown: [{ variable: text }, script],
    regina,
    text: isWhole ? `${text}^${exponent}` : `${text}^(${stored}/2)`,
    tex: [tex, script],
  };
}

/** Regina's spelling of a polynomial: "x^-2 y^2 + 2 x^-2 - x^-4". */
export function spellLaurent(polynomial: Laurent): string {
  return asRegina(typesetLaurent(polynomial, REGINA_VARIABLES));
}
