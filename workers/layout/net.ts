import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { unfold, type Unfolding } from "./unfolding.ts";

/** A connected surface laid flat, with the numbers that `numberPairs` gives to its edges. */
export interface UnfoldedNet extends Unfolding {
  readonly pairs: Int32Array;
}

export function unfoldNet(surface: Triangulation): UnfoldedNet {
  const unfolding = unfold(surface);
  return { ...unfolding, pairs: numberPairs(surface, unfolding.stuck) };
}

/**
 * Numbers the pairs of glued facets, giving each port the number of its pair, or −1 on the boundary. Pairs that are not
 * stuck together come first, as theirs are the marks that are always seen. Pairs keep their `previous` numbers.
 */
export function numberPairs(
  triangulation: Triangulation,
  stuck: Uint8Array,
  previous?: Int32Array,
): Int32Array {
  const pairs = new Int32Array(stuck.length).fill(-1);
  pairs.forEach((_, port) => {
    const other = triangulation.partnerPort(port);
    if (previous && other >= 0 && previous[port] >= 0 && previous[port] === previous[other])
      pairs[port] = previous[port];
  });
  const used = new Set(pairs);
  let next = 0;
  for (const wanted of [0, 1]) {
    stuck.forEach((isStuck, port) => {
      const other = triangulation.partnerPort(port);
      if (other < 0 || pairs[port] >= 0 || isStuck !== wanted) return;
      while (used.has(next)) next++;
      pairs[port] = pairs[other] = next++;
    });
  }
  return pairs;
}
