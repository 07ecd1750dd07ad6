import type { AbelianGroup } from "../algebra/abelian-group.ts";
import type { Integer } from "../maths/integer.ts";
import { separated, type Typeset } from "./typeset.ts";

/** Up to this many copies of a finite cyclic group are written out; more are easier to read as a power. */
const MOST_REPEATED = 3;

export const INTEGERS: Typeset = { shown: "Z", tex: String.raw`\mathbb{Z}` };
const DIRECT_SUM: Typeset = { shown: " ⊕ ", tex: String.raw` \oplus ` };

/** Each order of a finite cyclic summand, with the number of its copies. */
function countedOrders(torsion: readonly Integer[]): [order: Integer, copies: number][] {
  const counts: [Integer, number][] = [];
  for (let start = 0, end = 0; start < torsion.length; start = end) {
    while (end < torsion.length && torsion[end] === torsion[start]) end++;
    counts.push([torsion[start], end - start]);
  }
  return counts;
}

/** Regina's spelling of a group: "2 Z + Z_3 + 2 Z_6", or "0". A census spells many, so this builds no formula. */
export function spellGroup({ rank, torsion }: AbelianGroup): string {
  const times = (count: number, summand: string): string => (count === 1 ? summand : `${count} ${summand}`);
  const summands = rank > 0 ? [times(rank, "Z")] : [];
  for (const [order, copies] of countedOrders(torsion)) summands.push(times(copies, `Z_${order}`));
  return summands.join(" + ") || "0";
}

/** A group as a direct sum: Z² ⊕ Z₃ ⊕ (Z₆)⁴, or 0. */
export function typesetGroup(group: AbelianGroup): Typeset {
  const { rank, torsion } = group;
  const summands: Typeset[] = rank === 0 ? [] : [rank === 1 ? INTEGERS : [INTEGERS, { sup: rank }]];
  for (const [order, copies] of countedOrders(torsion)) {
    const cyclic = [INTEGERS, { sub: order }];
    if (copies <= MOST_REPEATED) summands.push(...new Array<Typeset>(copies).fill(cyclic));
    else summands.push([{ shown: ["(", cyclic, ")"], tex: cyclic }, { sup: copies }]);
  }
  return summands.length === 0 ? "0" : { shown: separated(summands, DIRECT_SUM), regina: spellGroup(group) };
}
