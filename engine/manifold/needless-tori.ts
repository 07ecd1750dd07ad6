/** Removes the pieces of a graph manifold that fibre in every direction, by fibring them as their neighbours are. */
import { addBoundary, addCrosscap, SPHERE } from "./base-orbifold.ts";
import { inBasis } from "./blocks/annulus.ts";
import { reversed } from "./graph-manifold.ts";
import { lensSpaceOfMeridians } from "./lens-space.ts";
import type { Fibre, GraphManifold, Manifold, SeifertSpace } from "./manifold.ts";
import { inverted, times, type Matrix } from "./matrix.ts";
import { fibre, hasBase, listedFibres, negatedFibre, seifertSpace } from "./seifert-space.ts";

export function withoutThinPieces(graph: GraphManifold): Manifold {
  const simpler = withoutProduct(graph) ?? withoutFirstPiece(graph) ?? withoutFirstPiece(reversed(graph));
  return simpler?.kind === "graph" ? withoutThinPieces(simpler) : (simpler ?? graph);
}

/** Removes a piece T × I that is joined to itself or is the centre of a triple, if there is one. */
function withoutProduct({ pieces, matrices }: GraphManifold): Manifold | null {
  const product = pieces.find((piece) => piece.fibres.length === 0 && hasBase(piece, { punctures: 2 }));
  if (!product) return null;
  const through: Matrix = times([1n, 0n, product.obstruction, -1n], matrices[0]);
  if (pieces.length === 1) return { kind: "torus-bundle", monodromy: through };
  return { kind: "graph", pieces: [pieces[0], pieces[2]], matrices: [times(matrices[1], through)] };
}

function withoutFirstPiece({ pieces: [first, next, ...rest], matrices }: GraphManifold): Manifold | null {
  if (!next) return null;
  const toNext = inverted(matrices[0]);
  const [meridian, nextMeridian] = [meridianOf(first), meridianOf(next)];
  if (meridian && nextMeridian) return lensSpaceOfMeridians(inBasis(meridian, toNext), nextMeridian);
  const capped = meridian ? filled(next, inBasis(meridian, toNext)) : withTwistedBundle(next, first, toNext);
  return capped && rest.length > 0
    ? { kind: "graph", pieces: [capped, ...rest], matrices: [matrices[1]] }
    : capped;
}

/** The meridian of a piece that is a solid torus, and null for any other piece. */
function meridianOf(piece: SeifertSpace): Fibre | null {
  if (piece.fibres.length > 1 || !hasBase(piece, { punctures: 1 })) return null;
  return negatedFibre(listedFibres(piece)[0] ?? fibre(1, 0));
}

/**
 * Fills a puncture along a meridian. If that is the fibre, the result is a connected sum, of which only RP³ # RP³
 * fibres.
 */
function filled(space: SeifertSpace, meridian: Fibre): SeifertSpace | null {
  const { base, fibres, obstruction } = space;
  if (meridian.alpha === 0n) {
    const twoHalves = hasBase(space, { punctures: 1 }) && fibres.length === 2 && fibres[1].alpha === 2n;
    return twoHalves ? seifertSpace({ ...SPHERE, fibring: "n2", genus: 1 }, []) : null;
  }
  return seifertSpace(addBoundary(base, "punctures", -1), [...fibres, meridian], obstruction);
}

/**
 * Absorbs a neighbour that is the twisted I-bundle over the torus. One class modulo 2 of curves on its boundary bounds
 * Möbius bands. If the fibre is in that class, the bundle adds a reflector to the base; if not, a crosscap.
 */
function withTwistedBundle(space: SeifertSpace, bundle: SeifertSpace, toSpace: Matrix): SeifertSpace | null {
  const hasReflector = hasBase(bundle, { punctures: 1, reflectors: 1 });
  if (
    bundle.fibres.length > 0 ||
    !(hasReflector || hasBase(bundle, { punctures: 1, fibring: "n1", genus: 1 }))
  )
    return null;
  const { alpha, beta } = inBasis(hasReflector ? fibre(0, 1) : fibre(1, bundle.obstruction), toSpace);
  const base = addBoundary(space.base, "punctures", -1);
  if (alpha % 2n === 0n) return { ...space, base: addBoundary(base, "reflectors") };
  return { ...space, base: addCrosscap(base), obstruction: space.obstruction + beta };
}
