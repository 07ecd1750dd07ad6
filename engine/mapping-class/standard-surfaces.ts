/** The surface S_g_n of genus g with n punctures, and generators of its mapping class group. */
import { InputError, LimitError } from "../errors.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { automaticName, EquippedSurface } from "./equipped.ts";
import { triangulationOf } from "./from-triangulation.ts";
import { componentsOf, intersection } from "./lamination.ts";
import { act, dehnTwist, power, product } from "./mapping-class.ts";
import { boundaryOf } from "./multiarc.ts";
import { surfaceFromTriangles, type Surface } from "./surface.ts";
import { addMultiple, edgeArc, noWeights, type Weights } from "./weights.ts";

export const MAX_STANDARD_EDGES = 150;

/** Facetry's own letters, or those of flipper and Twister, in which monodromies are published. */
export type Lettering = "Facetry" | "flipper";

/** What starts with `flipper:` is taken for a name, so that a wrong one is refused as such and not sought as a file. */
export const STANDARD_NAME = /^(S_\d+_\d+$|flipper:)/;

/** The surface with a name such as S_2_1 or flipper:S_2_1, or null if the text is not of that form. */
export function namedSurface(name: string): EquippedSurface | null {
  if (!STANDARD_NAME.test(name)) return null;
  const parts = /^(flipper:)?S_(\d+)_(\d+)$/.exec(name);
  if (!parts) throw new InputError(FLIPPER_SURFACES);
  return (parts[1] ? flipperSurface : standardSurface)(Number(parts[2]), Number(parts[3]));
}

const FLIPPER_SURFACES =
  "Facetry knows flipper's letters only for flipper:S_1_2, and for flipper:S_g_1 with any genus g from 1. For another surface, give the curves in a surface file.";

/** Whether Facetry knows flipper's letters for this surface, and they are not its own. */
export function letteringsDiffer(genus: number, punctures: number): boolean {
  return genus === 1 ? punctures === 2 : genus > 1 && punctures === 1;
}

/**
 * The standard surface with flipper's letters. For one puncture these are a chain of 2g curves; a copy of its last curve
 * beyond the puncture; and a curve that meets only the (2g − 3)-th. From genus 3, two curves fit that description, and
 * they have the same dilatations in the published examples. This is the one that bounds the copy and the two curves that
 * lead to it, with which `abcdcegh` is the monodromy of the census manifold m098; the other would make it t00002.
 */
export function flipperSurface(genus: number, punctures: number): EquippedSurface {
  if (genus === 1 && punctures === 1) return standardSurface(genus, punctures);
  if (!letteringsDiffer(genus, punctures)) throw new InputError(FLIPPER_SURFACES);
  const { surface, laminations } = standardSurface(genus, punctures);
  const ours = [...laminations.values()];
  if (genus === 1) {
    const [a, b, c, arc] = ours;
    return new EquippedSurface(surface, Object.entries({ a: c, b: a, c: b, x: arc }));
  }
  // Our own chain has 2g + 1 curves, and the next letter is the copy of its last.
  const [chain, copy] = [ours.slice(1, 2 * genus + 1), ours[2 * genus + 1]];
  const [end, ...before] = chain.toReversed();
  const last = chainBoundary(surface, [copy, ...before], 3).find(
    (curve) => intersection(surface, curve, end) === 0n,
  )!;
  return new EquippedSurface(
    surface,
    [...chain, copy, last].map((curve, at) => [automaticName(at), curve] as const),
  );
}

export function standardSurface(genus: number, punctures: number): EquippedSurface {
  if (![genus, punctures].every(Number.isInteger) || genus < 0 || punctures < (genus === 0 ? 3 : 1))
    throw new InputError("A surface needs a puncture to be triangulated, and a sphere needs three.");
  if (6 * genus + 3 * punctures - 6 > MAX_STANDARD_EDGES)
    throw new LimitError(`A standard surface has at most ${MAX_STANDARD_EDGES} edges.`);
  const { surface, curves, arcs } = genus === 0 ? sphere(punctures) : withHandles(genus, punctures);
  return new EquippedSurface(surface, [
    ...curves.map((curve, at) => [automaticName(at), curve] as const),
    ...arcs.map((edge, at) => [`s_${at}`, edgeArc(surface, edge)] as const),
  ]);
}

export function standardTriangulation(genus: number, punctures: number): Triangulation {
  return triangulationOf(standardSurface(genus, punctures).surface).triangulation;
}

interface Generators {
  readonly surface: Surface;
  readonly curves: readonly Weights[];
  /** The numbers of the edges that serve as arcs. */
  readonly arcs: readonly number[];
}

const range = (length: number, first = 0): number[] => Array.from({ length }, (_, at) => first + at);

/** A polygon with these sides, cut by the diagonals from its first corner, which are numbered from `firstDiagonal`. */
function fan(sides: readonly number[], firstDiagonal: number): number[][] {
  const last = sides.length - 2;
  return range(last, 1).map((at) => [
    at === 1 ? sides[0] : firstDiagonal + at - 2,
    sides[at],
    at === last ? sides[at + 1] : ~(firstDiagonal + at - 1),
  ]);
}

/** Two polygons glued along the equator. Its edges are the arcs, and a curve goes round each arc. */
function sphere(punctures: number): Generators {
  const arcs = range(punctures);
  const below = arcs.map((edge) => ~edge).reverse();
  const surface = surfaceFromTriangles([...fan(arcs, punctures), ...fan(below, 2 * punctures - 3)]);
  // With four punctures, opposite arcs have the same curve round them.
  const encircled = arcs.slice(0, punctures === 3 ? 0 : punctures === 4 ? 2 : punctures);
  return { surface, arcs, curves: encircled.map((edge) => boundaryOf(surface, edgeArc(surface, edge))) };
}

/**
 * A 4g-gon with opposite sides glued, and further punctures along its last side. The curves are a chain of 2g, each of
 * which meets the next once; the two that bound each odd part at its start, among them Humphries' curve; and a copy of
 * the chain's last curve beyond each further puncture.
 */
function withHandles(genus: number, punctures: number): Generators {
  const half = 2 * genus + punctures - 1;
  const lastSide = range(punctures, 2 * genus - 1);
  const sides = [...range(half), ...[...range(2 * genus - 1), ...lastSide.toReversed()].map((edge) => ~edge)];
  const surface = surfaceFromTriangles(fan(sides, half));
  const through = (...edges: number[]): Weights => {
    const weights = noWeights(surface);
    for (const edge of edges) weights[edge] = 1n;
    const ends = edges.length === 1 ? [[edges[0], ~edges[0]]] : [edges, edges.map((edge) => ~edge)];
    for (const [from, to] of ends.map((chord) => chord.map((side) => sides.indexOf(side))))
      for (let corner = Math.max(from + 1, 2); corner <= Math.min(to, sides.length - 2); corner++)
        weights[half + corner - 2]++;
    return weights;
  };
  const chain = [through(0), ...range(2 * genus - 1).map((edge) => through(edge, edge + 1))];
  const bounding = range(genus - 1).flatMap((at) => chainBoundary(surface, chain, 2 * (genus - at) - 1));
  const copies = lastSide.slice(1).map((edge) => through(2 * genus - 2, edge));
  return {
    surface,
    curves: [...chain, ...bounding, ...copies],
    arcs: punctures === 1 ? [] : lastSide.slice(0, punctures === 2 ? 1 : undefined),
  };
}

/**
 * The two curves that bound the first `length` of a chain. By the chain relation a power of the product is the twist
 * about both, so in the end it adds a copy of each to the chain's next curve.
 */
function chainBoundary(surface: Surface, chain: readonly Weights[], length: number): Weights[] {
  const twists = chain.slice(0, length).map((curve) => dehnTwist(surface, curve));
  const twist = power(product(surface, twists), BigInt(length + 1));
  const wound = act(power(twist, 4n), chain[length]);
  return componentsOf(surface, addMultiple(act(twist, wound), -1n, wound)).map(({ weights }) => weights);
}
