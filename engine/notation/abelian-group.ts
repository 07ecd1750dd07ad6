import type { AbelianGroup } from "../algebra/abelian-group.ts";

/** As Regina spells it: "2 Z + Z_3 + 2 Z_6", or "0". */
export function spellGroup({ rank, torsion }: AbelianGroup): string {
  const times = (count: number, summand: string): string => (count === 1 ? summand : `${count} ${summand}`);
  const summands = rank > 0 ? [times(rank, "Z")] : [];
  for (let start = 0, end = 0; start < torsion.length; start = end) {
    while (end < torsion.length && torsion[end] === torsion[start]) end++;
    summands.push(times(end - start, `Z_${torsion[start]}`));
  }
  return summands.join(" + ") || "0";
}
