/** Polynomials arrive as Regina spells them, in x and y, and are shown in the usual variables. */

export interface Variable {
  readonly text: string;
  readonly tex: string;
  /** Whether the spelled exponents are twice the true ones. */
  readonly doubled?: boolean;
}

export interface Term {
  /** With its spaces, such as " − ". */
  readonly sign: string;
  /** Empty for 1, unless that is all there is. */
  readonly coefficient: string;
  /** An exponent is empty for 1. */
  readonly powers: readonly { readonly variable: Variable; readonly exponent: string }[];
}

export function termsOf(spelled: string, [x, y]: readonly Variable[]): Term[] {
  return spelled.split(/ (?=[+-] )/).map((term, at) => ({
    sign: term.startsWith("-") ? (at === 0 ? "−" : " − ") : at === 0 ? "" : " + ",
    coefficient: /^[+-]? ?(\d*)/.exec(term)![1],
    powers: Array.from(term.matchAll(/([xy])(?:\^(-?\d+))?/g), ([, letter, written = "1"]) => {
      const variable = letter === "x" ? x : y;
      const value = Number(written);
      const exponent = !variable.doubled ? written : value % 2 === 0 ? `${value / 2}` : `${value}/2`;
      return { variable, exponent: exponent === "1" ? "" : exponent };
    }),
  }));
}

function spell(terms: readonly Term[], power: (variable: Variable, exponent: string) => string): string {
  return terms
    .map(({ sign, coefficient, powers }) => {
      const factors = [coefficient, ...powers.map(({ variable, exponent }) => power(variable, exponent))];
      return sign.replace("−", "-") + factors.filter(Boolean).join(" ");
    })
    .join("");
}

export function termsAsTex(terms: readonly Term[]): string {
  return spell(terms, ({ tex }, exponent) => tex + (exponent && `^{${exponent}}`));
}

export function termsAsText(terms: readonly Term[]): string {
  return spell(
    terms,
    ({ text }, exponent) => text + (exponent && (exponent.includes("/") ? `^(${exponent})` : `^${exponent}`)),
  );
}
