/** The letters and colours of a shape's glued facets, and the net of a surface, which is its polygon with those. */
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { polygon, type Polygon } from "../../engine/shapes/polygon/polygon.ts";
import { MOST_WITH_SINGLE_EDGES, type Side } from "../../engine/shapes/polygon/sides.ts";
import type { Shape } from "../../engine/shapes/shape.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";

/** A surface cut open and laid flat. The stage's model of a surface is one. */
export interface SurfaceNet {
  readonly shape: Shape;
  readonly sides: readonly Side[];
  /** For each port, the number of its pair, or −1. All the edges of two sides that are glued have one number. */
  readonly pairs: Int32Array;
  readonly shortfall: Polygon["shortfall"];
}

/** What the solid or the net was before an edit, in the new numbering, so that it can hold still. */
export interface SolidMemory {
  /** A new simplex has NaN for its corners. */
  readonly shape: Shape | null;
  readonly pairs: Int32Array;
}

/** A side keeps its number after an edit if that is one letter, or less than twice the number of pairs of sides. */
const SINGLE_LETTERS = 26;

export function netOf(
  surface: Triangulation,
  memory?: SolidMemory | null,
  progress?: ProgressTracker,
): SurfaceNet {
  const { sides, shortfall, ...shape } = polygon(surface, { previous: memory?.shape ?? undefined }, progress);
  const runs = sides.flatMap(({ ports }, side) => (side % 2 === 0 ? [ports] : []));
  // On a large surface the gluings that are made have no letters on show, and must leave the short ones to the sides.
  const isKept = (pair: number, port: number): boolean =>
    surface.size <= MOST_WITH_SINGLE_EDGES ||
    (!shape.stuck[port] && pair < Math.max(SINGLE_LETTERS, sides.length));
  const previous = memory?.pairs.map((pair, port) => (isKept(pair, port) ? pair : -1));
  return { shape, sides, shortfall, pairs: numberPairs(surface, shape.stuck, previous, runs) };
}

/**
 * Numbers the pairs of glued facets, giving each port the number of its pair, or −1 on the boundary. The ports of each
 * of the `runs` count as one. Pairs that are not stuck together come first, as theirs are the marks that are always
 * seen. Pairs keep their `previous` numbers.
 */
export function numberPairs(
  triangulation: Triangulation,
  stuck: Uint8Array,
  previous?: Int32Array,
  runs: readonly (readonly number[])[] = [],
): Int32Array {
  const groups = [...runs];
  const inRuns = new Set(runs.flat());
  for (const wanted of [0, 1]) {
    stuck.forEach((isStuck, port) => {
      const other = triangulation.partnerPort(port);
      if (other > port && isStuck === wanted && !inRuns.has(port) && !inRuns.has(other)) groups.push([port]);
    });
  }
  const used = new Set([-1]);
  const kept = groups.map((ports) => {
    const keeper =
      previous &&
      ports.find(
        (port) => !used.has(previous[port]) && previous[port] === previous[triangulation.partnerPort(port)],
      );
    if (!previous || keeper === undefined) return null;
    used.add(previous[keeper]);
    return previous[keeper];
  });
  const pairs = new Int32Array(stuck.length).fill(-1);
  let next = 0;
  groups.forEach((ports, group) => {
    while (used.has(next)) next++;
    const pair = kept[group] ?? next++;
    for (const port of ports) pairs[port] = pairs[triangulation.partnerPort(port)] = pair;
  });
  return pairs;
}
