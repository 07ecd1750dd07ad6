import type { Classification } from "../../../engine/mapping-class/classify.ts";
import type { Weights } from "../../../engine/mapping-class/weights.ts";
import type { Typeset } from "../../../engine/notation/typeset.ts";

/** Reads weights, and gives null unless the text is one whole number for each edge. */
export function readWeights(text: string, edges: number): Weights | null {
  const entries = text.split(",");
  return entries.length === edges && entries.every((entry) => /^\s*-?\d+\s*$/.test(entry))
    ? entries.map(BigInt)
    : null;
}

export const spellWeights = (weights: Weights): string => weights.join(", ");

export function spellType({ type, order }: Classification): string {
  if (type === "periodic") return order === 1 ? "Identity" : `Periodic, of order ${order}`;
  return type === "reducible" ? "Reducible" : "Pseudo-Anosov";
}

/** A monic polynomial, highest power first. It is copied as "x^2 - 3x + 1", without Regina's space in "3 x". */
export function typesetMonic(coefficients: readonly bigint[]): Typeset {
  return coefficients.map((value, at): Typeset => {
    if (value === 0n) return "";
    const [size, power] = [value < 0n ? -value : value, coefficients.length - 1 - at];
    const [shown, copied] = value < 0n ? [" −\u00a0", " - "] : [" +\u00a0", " + "];
    return [
      at === 0 ? "" : { shown, text: copied, tex: copied },
      size === 1n && power > 0 ? "" : size,
      power === 0 ? "" : { variable: "x" },
      power < 2 ? "" : { shown: { sup: power }, text: `^${power}` },
    ];
  });
}
