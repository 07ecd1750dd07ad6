/** PD codes, as in the Knot Atlas: for each crossing, its four arcs anticlockwise from the one that arrives under. */
import { InputError } from "../../errors.ts";
import {
  crossingOf,
  diagramFromWalks,
  endsAround,
  isOver,
  strandAt,
  walksOf,
  type LinkDiagram,
} from "../../link/diagram.ts";
import { quoted } from "../../words.ts";
import { faultAt, integerOf, namePattern, tokensOf, unwrapped, type Token } from "./tokens.ts";

export const PLANAR_DIAGRAM_NAME = namePattern("PD");

/** What may stand before a crossing's arcs, or before the one arc of a circle on its own. */
const HEAD = /^([Xx]_?|Loop)$/;

/** Any numbers may name the arcs. Each component starts where its least arc does. */
export function fromPlanarDiagram(code: string): LinkDiagram {
  // The Knot Atlas's pages have X<sub>1425</sub>.
  const plain = code.replace(/<sub>/g, "{    ").replace(/<\/sub>/g, "}     ");
  const { tokens, loops } = arcsAndLoops(tokensOf(plain, PLANAR_DIAGRAM_NAME, /[Xx]_?|\d+(?=X)/));
  const arcs = tokens.map(integerOf);
  checkLoops(loops, arcs);
  const partners = pairUp(tokens, arcs);
  const signs = Array.from({ length: arcs.length / 4 }, () => 0);
  const walked = new Set<number>();
  const walks: number[][] = [];
  for (const slot of arcs.map((_, at) => at).sort((first, second) => arcs[first] - arcs[second])) {
    if (walked.has(arcs[slot])) continue;
    const [one, other] = [slot, partners[slot]].map((entry) => entriesFrom(entry, partners));
    // A component that never passes under goes the way in which its arcs count up.
    const wrongWay = (entries: number[]): boolean => entries.some((entry) => entry % 4 === 2);
    const entries =
      wrongWay(one) || (!wrongWay(other) && arcs[other[0] ^ 2] < arcs[one[0] ^ 2]) ? other : one;
    for (const entry of entries) {
      if (entry % 4 === 2)
        throw faultAt(
          tokens[entry],
          `arc ${arcs[entry]} arrives here, but the third arc of a crossing must leave it.`,
        );
      if (entry % 2 === 1) signs[entry >> 2] = entry % 4 === 3 ? 1 : -1;
      walked.add(arcs[entry]);
    }
    walks.push(
      [entries.at(-1)!, ...entries.slice(0, -1)].map((entry) => strandAt(entry >> 2, entry % 2 === 1)),
    );
  }
  return diagramFromWalks(signs, [...walks, ...loops.map(() => [])]);
}

/** The arcs of the crossings, four at a time, and those of the circles. The Knot Atlas writes X1,4,2,5 as X1425. */
function arcsAndLoops(items: Token[]): { tokens: Token[]; loops: Token[] } {
  const tokens: Token[] = [];
  const loops: Token[] = [];
  if (!items.some((item) => item.items || HEAD.test(item.text))) {
    items.forEach(integerOf);
    if (items.length % 4 === 0) return { tokens: items, loops };
    throw new InputError(
      `A PD code has four numbers for each crossing, but this has ${items.length} in all. If it is a braid, put "braid:" in front.`,
    );
  }
  for (let at = 0; at < items.length;) {
    const head = HEAD.test(items[at].text) ? items[at++] : undefined;
    const first = items[at] ?? head;
    if (!head && !first.items) throw faultAt(first, `expected a crossing, not ${quoted(first.text)}.`);
    const arcs = first.items ? unwrapped([items[at++]]) : [];
    while (!first.items && at < items.length && !HEAD.test(items[at].text)) arcs.push(items[at++]);
    arcs.forEach(integerOf);
    if (head?.text === "Loop") {
      if (arcs.length !== 1) throw faultAt(head, `a loop has one arc, but this has ${arcs.length}.`);
      loops.push(arcs[0]);
    } else if (head && arcs.length === 1 && /^\d{4}$/.test(arcs[0].text))
      tokens.push(
        ...Array.from(arcs[0].text, (text, place) => ({ text, position: arcs[0].position + place, gap: "" })),
      );
    else if (arcs.length === 4) tokens.push(...arcs);
    else throw faultAt(first, `a crossing needs four arcs, but this has ${arcs.length}.`);
  }
  return { tokens, loops };
}

function checkLoops(loops: readonly Token[], arcs: readonly number[]): void {
  const taken = new Set(arcs);
  for (const loop of loops) {
    const arc = integerOf(loop);
    if (taken.has(arc)) throw faultAt(loop, `arc ${arc} is a loop on its own, but appears elsewhere too.`);
    taken.add(arc);
  }
}

/** For each place in the code, the other place with the same arc. */
function pairUp(tokens: readonly Token[], arcs: readonly number[]): number[] {
  const firsts = new Map<number, number>();
  const partners = arcs.map(() => -1);
  arcs.forEach((arc, slot) => {
    const first = firsts.get(arc);
    if (first === undefined) firsts.set(arc, slot);
    else if (partners[first] >= 0)
      throw faultAt(tokens[slot], `arc ${arc} appears a third time, but it has two ends.`);
    else [partners[first], partners[slot]] = [slot, first];
  });
  const single = partners.indexOf(-1);
  if (single >= 0)
    throw faultAt(tokens[single], `arc ${arcs[single]} appears only once, but it has two ends.`);
  return partners;
}

/** The places by which a walk enters its crossings. It leaves each by the place opposite. */
function entriesFrom(first: number, partners: readonly number[]): number[] {
  const entries = [first];
  for (let entry = partners[first ^ 2]; entry !== first; entry = partners[entry ^ 2]) entries.push(entry);
  return entries;
}

/** Writes a PD code, which cannot show a component that has no crossings. */
export function planarDiagramCode(diagram: LinkDiagram): string {
  const arcs = walksOf(diagram).flat();
  const arcNumbers = diagram.next.map(() => 0);
  arcs.forEach((arc, at) => (arcNumbers[arc] = at + 1));
  const ends = endsAround(diagram);
  const tuples = arcs
    .map((arc) => diagram.next[arc])
    .filter((strand) => !isOver(strand))
    .map((strand) => `X[${ends[crossingOf(strand)].map((end) => arcNumbers[end >> 1]).join(", ")}]`);
  return `PD[${tuples.join(", ")}]`;
}
