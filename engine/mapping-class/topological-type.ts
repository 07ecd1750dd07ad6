/**
 * Spells the topological type of a multiarc: the arcs as a ribbon graph with multiplicities, and for each complementary
 * region its genus, its punctures and which of the graph's boundary circles it has. That determines the surface and the
 * arcs up to an orientation-preserving homeomorphism. The graph is read from every side and the least text is kept, so
 * the cost grows with the number of readings that tie.
 */
import { UnionFind } from "../maths/union-find.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { minimise } from "./multiarc.ts";
import type { ShortForm } from "./shorten.ts";
import { edgeOf, puncturesOf, trianglesOf, turn, type Surface } from "./surface.ts";
import type { Weights } from "./weights.ts";

/** A multiarc as a ribbon graph. Each table has an entry for both sides of every arc. */
interface Ribbon {
  readonly multiplicities: ReadonlyMap<number, bigint>;
  /** The next side of an arc anticlockwise at the same puncture. */
  readonly turns: ReadonlyMap<number, number>;
  /** The region on the left, and its Euler characteristic and punctures. */
  readonly regions: ReadonlyMap<number, { readonly id: number; readonly shape: string }>;
}

/** A reading of some of the graph's components. */
interface RibbonReading {
  readonly sides: readonly number[];
  /** The regions, in the order in which they were met. */
  readonly regions: readonly number[];
  readonly text: string;
}

/** Text that is equal for two multiarcs exactly when a mapping class takes one to the other. */
export function topologicalType(surface: Surface, arcs: Weights, progress?: ProgressTracker): string {
  const ribbon = ribbonOf(minimise(surface, arcs, progress));
  let readings: RibbonReading[] = [{ sides: [], regions: [], text: "" }];
  while (readings[0].sides.length < ribbon.turns.size) {
    const longer = readings.flatMap((reading) => {
      progress?.poll();
      const unread = unreadSides(ribbon, reading);
      const region = openRegions(ribbon, reading).find((id) => id >= 0);
      const starts = unread.filter((side) => region === undefined || ribbon.regions.get(side)!.id === region);
      return starts.map((side) => readComponent(ribbon, reading, side));
    });
    const first = longer.reduce((text, each) => (each.text < text ? each.text : text), longer[0].text);
    // Of the readings that tie, those with the same future need be followed only once.
    const futureOf = (reading: RibbonReading): string =>
      `${unreadSides(ribbon, reading).join()}|${openRegions(ribbon, reading).join()}`;
    readings = [
      ...new Map(longer.filter(({ text }) => text === first).map((each) => [futureOf(each), each])).values(),
    ];
  }
  return readings[0].text;
}

function unreadSides(ribbon: Ribbon, { sides }: RibbonReading): number[] {
  return [...ribbon.turns.keys()].filter((side) => !sides.includes(side));
}

/** The regions met so far, with −1 for those whose boundary has all been read. */
function openRegions(ribbon: Ribbon, reading: RibbonReading): number[] {
  const open = new Set(unreadSides(ribbon, reading).map((side) => ribbon.regions.get(side)!.id));
  return reading.regions.map((id) => (open.has(id) ? id : -1));
}

function readComponent(ribbon: Ribbon, earlier: RibbonReading, start: number): RibbonReading {
  const [sides, regions] = [[start], [...earlier.regions]];
  const numberIn = (list: number[], item: number): number =>
    list.includes(item) ? list.indexOf(item) : list.push(item) - 1;
  const entries = [];
  for (const side of sides) {
    const { id, shape } = ribbon.regions.get(side)!;
    const neighbours = [side ^ 1, ribbon.turns.get(side)!].map((each) => numberIn(sides, each));
    entries.push([...neighbours, ribbon.multiplicities.get(side), numberIn(regions, id), shape].join());
  }
  return { sides: [...earlier.sides, ...sides], regions, text: `${earlier.text}(${entries.join(";")})` };
}

function ribbonOf({ surface, components }: ShortForm): Ribbon {
  const multiplicities = new Map(
    components.flatMap(({ side, multiplicity }) => [side, side ^ 1].map((each) => [each, multiplicity])),
  );
  const isArc = (side: number): boolean => multiplicities.has(side);
  const parts = new UnionFind(surface.next.length);
  surface.next.forEach((after, side) => {
    parts.unite(side, after);
    if (!isArc(side)) parts.unite(side, side ^ 1);
  });
  const triangles = trianglesOf(surface).map(([side]) => side);
  const edges = [...surface.next.keys()].filter((side) => side === 2 * edgeOf(side) && !isArc(side));
  const punctures = puncturesOf(surface).flatMap((sides) => (sides.some(isArc) ? [] : [sides[0]]));
  const regionOf = (side: number): { id: number; shape: string } => {
    const id = parts.find(side);
    const count = (sides: number[]): number => sides.filter((each) => parts.find(each) === id).length;
    return { id, shape: `${count(triangles) - count(edges)}:${count(punctures)}` };
  };
  const nextArc = (side: number): number => {
    let each = turn(surface, side);
    while (!isArc(each)) each = turn(surface, each);
    return each;
  };
  const sides = [...multiplicities.keys()];
  return {
    multiplicities,
    turns: new Map(sides.map((side) => [side, nextArc(side)])),
    regions: new Map(sides.map((side) => [side, regionOf(side)])),
  };
}
