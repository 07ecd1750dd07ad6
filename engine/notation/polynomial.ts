import { absolute } from "../maths/integer.ts";
import { exponentsOf, type Laurent } from "../maths/laurent.ts";

/** As Regina spells it, from the highest power of x down: "x^-2 y^2 + 2 x^-2 - x^-4". */
export function spellLaurent(polynomial: Laurent): string {
  const terms = [...polynomial].sort(([first], [second]) => second - first);
  const spelled = terms.map(([term, coefficient], at) => {
    const powers = exponentsOf(term).flatMap((exponent, variable) =>
      exponent === 0 ? [] : ["xy"[variable] + (exponent === 1 ? "" : `^${exponent}`)],
    );
    const size = absolute(coefficient);
    const sign = at === 0 ? (coefficient < 0 ? "-" : "") : coefficient < 0 ? " - " : " + ";
    return sign + (size === 1 && powers.length > 0 ? powers : [size, ...powers]).join(" ");
  });
  return spelled.join("") || "0";
}
