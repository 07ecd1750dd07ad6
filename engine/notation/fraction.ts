import type { Integer } from "../maths/integer.ts";

/** A fraction in its lowest terms as Regina spells it: "0", "1/2", "1". */
export function spellFraction([above, below]: readonly [Integer, Integer]): string {
  return below === 1 ? `${above}` : `${above}/${below}`;
}
