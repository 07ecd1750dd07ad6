import { texText } from "../shared/page-text.ts";

const SCRIPTS = { "^": "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", _: "₀₁₂₃₄₅₆₇₈₉₊₋" };
const SCRIPTED = "0123456789+-";

/** Each sign is followed by the name of its command. */
const COMMANDS =
  "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau " +
  "υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega ×times ·cdot ±pm " +
  "∞infty ∂partial ∪cup ∩cap ⊕oplus →to ←leftarrow ↔leftrightarrow ↦mapsto ≤leq ≥geq ≠neq ≅cong …ldots";
const SIGNS = new Map([
  ...COMMANDS.split(" ").map((entry): [string, string] => [entry[0], `\\${entry.slice(1)}`]),
  ["−", "-"],
  ["⇅", "{\\uparrow}{\\downarrow}"],
  ["′", "{}'"],
]);

/**
 * A label that pdfLaTeX can set with no package. It stops at any sign that it does not know, so Greek letters, scripts
 * and the usual symbols become mathematics, and any other is spelled by its code.
 */
export function texLabel(text: string): string {
  return texText(text).replace(/[⁰¹²³⁴-⁻]+|[₀-₋]+|[^ -~]/gu, (signs) => {
    for (const [mark, digits] of Object.entries(SCRIPTS))
      if (digits.includes(signs[0]))
        return `\\ensuremath{{}${mark}{${Array.from(signs, (sign) => SCRIPTED[digits.indexOf(sign)]).join("")}}}`;
    if (SIGNS.has(signs)) return `\\ensuremath{${SIGNS.get(signs)}}`;
    if (/\s/.test(signs)) return " ";
    if (/[À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ–—‘’“”°]/.test(signs)) return signs;
    return `[U+${signs.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}]`;
  });
}
