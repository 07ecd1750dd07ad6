/** Abelian groups arrive as Regina spells them, "2 Z + Z_3", and are shown as Z² ⊕ Z₃. */
import { subscript, superscript } from "../../engine/words.ts";

interface Summand {
  readonly order: string;
  readonly copies: number;
}

/** Up to this many copies of a finite group are written out. */
const MOST_REPEATED = 3;

function summandsOf(spelling: string): Summand[] {
  return Array.from(spelling.matchAll(/(?:(\d+) )?Z(?:_(\d+))?/g)).flatMap(([, count = "1", order = ""]) => {
    const copies = Number(count);
    return order && copies <= MOST_REPEATED
      ? Array.from({ length: copies }, () => ({ order, copies: 1 }))
      : [{ order, copies }];
  });
}

export function groupAsText(spelling: string): string {
  const parts = summandsOf(spelling).map(({ order, copies }) => {
    const cyclic = `Z${subscript(order)}`;
    return copies === 1 ? cyclic : (order ? `(${cyclic})` : cyclic) + superscript(copies);
  });
  return parts.join(" ⊕ ") || "0";
}

export function groupAsTex(spelling: string): string {
  const parts = summandsOf(spelling).map(
    ({ order, copies }) => `\\mathbb{Z}${order && `_{${order}}`}${copies === 1 ? "" : `^{${copies}}`}`,
  );
  return parts.join(" \\oplus ") || "0";
}
