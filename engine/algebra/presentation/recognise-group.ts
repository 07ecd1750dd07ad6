/**
 * Names the groups that a simplified presentation gives away: free, abelian, finite, surface and torus knot groups, and
 * their free products. A name is always proved, and null means unknown. Only the bounded search for a finite order
 * costs more than reading the relations and abelianising them.
 */
import { absolute, gcd, multiply, type Integer } from "../../maths/integer.ts";
import { UnionFind } from "../../maths/union-find.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import type { AbelianGroup } from "../abelian-group.ts";
import { groupOrder } from "./coset-enumeration.ts";
import { abelianisation, type Presentation } from "./presentation.ts";
import { lettersIn, spelledOut, wordLength, type Syllable, type Word } from "./word.ts";

/** A factor of a free product. Z is free, not abelian, and a finite group is listed as such only if not abelian. */
export type GroupFactor =
  | { readonly kind: "free"; readonly rank: number }
  | { readonly kind: "abelian"; readonly group: AbelianGroup }
  | { readonly kind: "finite"; readonly order: number }
  | { readonly kind: "surface"; readonly orientable: boolean; readonly genus: number }
  | { readonly kind: "torus-knot"; readonly p: Integer; readonly q: Integer };

/** The group as a free product; the trivial group has no factors. */
export function recogniseGroup(presentation: Presentation, progress?: ProgressTracker): GroupFactor[] | null {
  const factors: GroupFactor[] = [];
  let rank = 0;
  for (const part of freeFactors(presentation)) {
    const factor = recogniseFactor(part, progress);
    if (!factor) return null;
    const group = factor.kind === "abelian" ? factor.group : null;
    if (group && group.rank <= 1 && group.torsion.length === 0) rank += group.rank;
    else factors.push(factor);
  }
  return rank > 0 ? [{ kind: "free", rank }, ...factors] : factors;
}

/** Generators that no chain of relations links lie in different factors. */
function freeFactors({ generators, relations }: Presentation): Presentation[] {
  const linked = new UnionFind(generators);
  for (const word of relations) for (const [generator] of word) linked.unite(word[0][0], generator);
  const parts = new Map<number, { generators: number; relations: Word[] }>();
  const numbers = Array.from({ length: generators }, (_, generator) => {
    if (linked.find(generator) === generator) parts.set(generator, { generators: 0, relations: [] });
    return parts.get(linked.find(generator))!.generators++;
  });
  for (const word of relations.filter((relation) => relation.length > 0)) {
    const renumbered = word.map(([generator, exponent]): Syllable => [numbers[generator], exponent]);
    parts.get(linked.find(word[0][0]))!.relations.push(renumbered);
  }
  return [...parts.values()];
}

function recogniseFactor(part: Presentation, progress: ProgressTracker | undefined): GroupFactor | null {
  const group = abelianisation(part, progress);
  if (generatorsCommute(part)) return { kind: "abelian", group };
  if (part.relations.length === 1) return asSurfaceGroup(part, group) ?? asTorusKnotGroup(part.relations[0]);
  const order = group.rank === 0 ? groupOrder(part, progress) : null;
  if (order === null) return null;
  return order === group.torsion.reduce(multiply, 1) ? { kind: "abelian", group } : { kind: "finite", order };
}

/** Whether the commutator of every two generators is a relation. One of order two is its own inverse. */
function generatorsCommute({ generators, relations }: Presentation): boolean {
  const involutions = new Set(
    relations.filter((word) => word.length === 1 && wordLength(word) === 2).map(([[of]]) => of),
  );
  const cancel = (first: Syllable, second: Syllable): boolean =>
    first[0] === second[0] && (first[1] !== second[1] || involutions.has(first[0]));
  const pairs = relations
    .filter(
      (word) =>
        word.length === 4 && wordLength(word) === 4 && cancel(word[0], word[2]) && cancel(word[1], word[3]),
    )
    .map(([[first], [second]]) => Math.min(first, second) * generators + Math.max(first, second));
  return new Set(pairs).size === (generators * (generators - 1)) / 2;
}

/**
 * A one-relator group is a surface's if the relation glues the sides of a polygon in pairs, with all corners at one
 * point.
 */
function asSurfaceGroup(
  { generators, relations: [word] }: Presentation,
  { rank }: AbelianGroup,
): GroupFactor | null {
  const uses = new Array<number>(generators).fill(0);
  for (const syllable of word) uses[syllable[0]] += lettersIn(syllable);
  if (uses.some((count) => count !== 2)) return null;
  const ends = new UnionFind(2 * generators);
  const letters = spelledOut(word);
  const joins = letters.filter((letter, at) => ends.unite(letter, letters[(at + 1) % letters.length] ^ 1));
  if (joins.length !== 2 * generators - 1) return null;
  const orientable = rank === generators;
  return { kind: "surface", orientable, genus: orientable ? generators / 2 : generators };
}

function asTorusKnotGroup(word: Word): GroupFactor | null {
  if (word.length !== 2) return null;
  const [p, q] = word.map(([, exponent]) => absolute(exponent)).sort((low, high) => (low < high ? -1 : 1));
  return p > 1 && gcd(p, q) === 1 ? { kind: "torus-knot", p, q } : null;
}
