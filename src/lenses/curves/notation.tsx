import { Fragment, type ReactNode } from "react";
import type { Classification } from "../../../engine/mapping-class/classify.ts";
import type { Weights } from "../../../engine/mapping-class/weights.ts";

/** Null unless the text is one whole number for each edge. */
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

/** Each non-zero term of a monic polynomial, highest first: what comes before the power, and the power. */
function termsOf(coefficients: readonly bigint[]): { lead: string; power: number }[] {
  return coefficients.flatMap((value, at) => {
    const [size, power] = [value < 0n ? -value : value, coefficients.length - 1 - at];
    const sign = at === 0 ? "" : value < 0n ? " − " : " + ";
    return size === 0n ? [] : [{ lead: `${sign}${size === 1n && power > 0 ? "" : size}`, power }];
  });
}

export function spellPolynomial(coefficients: readonly bigint[], asTex: boolean): string {
  const raised = (power: number): string =>
    power < 2 ? "x".repeat(power) : asTex ? `x^{${power}}` : `x^${power}`;
  return termsOf(coefficients)
    .map(({ lead, power }) => lead.replace("−", "-") + raised(power))
    .join("");
}

export function Polynomial({ coefficients }: { coefficients: readonly bigint[] }): ReactNode {
  return (
    <span className="maths">
      {termsOf(coefficients).map(({ lead, power }) => (
        <Fragment key={power}>
          {lead.replace(/ (\d*)$/, "\u00a0$1")}
          {power > 0 && <i>x</i>}
          {power > 1 && <sup>{power}</sup>}
        </Fragment>
      ))}
    </span>
  );
}
