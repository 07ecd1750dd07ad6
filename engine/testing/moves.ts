/** Random moves, and what they must not change, for property tests. */
import { spellGroup } from "../notation/abelian-group.ts";
import { firstHomology } from "../algebra/first-homology.ts";
import { findInvalidFace } from "../topology/manifold-conditions.ts";
import { identity } from "../maths/permutation.ts";
import type { Random } from "../maths/random.ts";
import { componentsOf, isOrientable } from "../triangulation/components.ts";
import { facetAt } from "../triangulation/dual-graph.ts";
import { lockFacet, lockSimplex } from "../triangulation/locks.ts";
import { applyMove, movesAt, type Move } from "../triangulation/moves/moves.ts";
import { realBoundaryComponents } from "../triangulation/skeleton/real-boundary.ts";
import { eulerCharacteristic, fVector } from "../triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";

export function allMoves(triangulation: Triangulation): Move[] {
  return fVector(triangulation).flatMap((count, faceDimension) =>
    identity(count).flatMap((face) => movesAt(triangulation, faceDimension, face).map(({ move }) => move)),
  );
}

/** Each sort of move that is possible is as likely as any other, so that the rare ones are met. */
export function randomMove(random: Random, triangulation: Triangulation): Move | undefined {
  const moves = random.shuffled(allMoves(triangulation));
  const sorts = [...new Map(moves.map((move) => [`${move.kind} ${move.faceDimension}`, move])).values()];
  return sorts[random.below(sorts.length)];
}

/** Makes some random Pachner moves, most of which add simplices. */
export function scrambled(random: Random, source: Triangulation, moves: number): Triangulation {
  const { dimension } = source;
  let current = source;
  for (let done = 0; done < moves;) {
    const faceDimension = dimension - [0, 1, 1, 1, 1, 2, 2, 2][random.below(8)];
    const face = random.below(fVector(current)[faceDimension]);
    const offer = movesAt(current, faceDimension, face).find(({ move }) => move.kind === "pachner");
    if (!offer) continue;
    current = applyMove(current, offer.move).triangulation;
    done++;
  }
  return current;
}

export function topologyOf(triangulation: Triangulation): Record<string, unknown> {
  return {
    valid: findInvalidFace(triangulation) === null,
    components: componentsOf(triangulation).count,
    orientable: isOrientable(triangulation),
    euler: eulerCharacteristic(triangulation),
    realBoundary: realBoundaryComponents(triangulation).length,
    homology: spellGroup(firstHomology(triangulation)),
  };
}

export function randomlyLocked(random: Random, source: Triangulation): Triangulation {
  let current = source;
  for (let count = random.below(4); count > 0; count--) {
    const [simplex, facet] = [random.below(source.size), random.below(source.dimension + 2)];
    current = (facet > source.dimension ? lockSimplex(current, simplex) : lockFacet(current, simplex, facet))
      .triangulation;
  }
  return current;
}

/** The numbers of locked simplices and of locked facets. */
export function countLocks(triangulation: Triangulation): [number, number] {
  const { size, dimension } = triangulation;
  const facets = identity(size * (dimension + 1)).filter((port) => {
    const { simplex, facet } = facetAt(triangulation, port);
    return triangulation.isFacetLocked(simplex, facet) && triangulation.partnerPort(port) < port;
  });
  return [identity(size).filter((simplex) => triangulation.isSimplexLocked(simplex)).length, facets.length];
}
