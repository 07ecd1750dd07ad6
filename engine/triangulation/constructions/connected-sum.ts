/**
 * Opening a facet of each summand leaves a pillow-shaped hole, and a neck joins the two holes. The neck is a sphere
 * times an interval, so this is right even where the facet's own faces are identified, ideal or on the boundary.
 *
 * The neck is two prisms over a facet, glued along their sides. With a₀, a₁, … at one end of a prism and b₀, b₁, … at
 * the other, its step k is the simplex a₀ … aₖ bₖ bₖ₊₁ …, whose vertices have their *places* in that order.
 */
import { PreconditionError } from "../../errors.ts";
import { compose, identity, sign, swap, transposition } from "../../maths/permutation.ts";
import { facetWord } from "../../words.ts";
import { TriangulationBuilder } from "../builder.ts";
import { componentsOf, simplicesOfComponent } from "../components.ts";
import type { Facet, Triangulation } from "../triangulation.ts";

/**
 * Joins the components that hold simplex 0 of each, respecting the orientations that those simplices give them. The
 * simplices of `first` keep their numbers, and are followed by those of `second` and then the neck. If one summand is
 * empty, the result is the other.
 */
export function connectedSum(first: Triangulation, second: Triangulation): Triangulation {
  const { dimension } = first;
  const builder = TriangulationBuilder.from(first);
  const offset = builder.insert(second);
  if (first.size === 0 || second.size === 0) return builder.build();
  const neck = addNeck(builder);
  attach(
    builder,
    first,
    0,
    [0, 1].map((prism) => neck(prism, dimension - 1)),
    dimension,
  );
  attach(
    builder,
    second,
    offset,
    [0, 1].map((prism) => neck(prism, 0)),
    0,
  );
  return builder.build();
}

interface NeckSimplex {
  readonly simplex: number;
  /** The numbering takes places to vertex numbers and back. Every other step is turned over, which orients the neck. */
  readonly numbering: readonly number[];
}

function addNeck(builder: TriangulationBuilder): (prism: number, step: number) => NeckSimplex {
  const { dimension } = builder;
  const start = builder.addSimplices(2 * dimension);
  const turn = transposition(dimension + 1, 0, 1);
  const neck = (prism: number, step: number): NeckSimplex => ({
    simplex: start + prism * dimension + step,
    numbering: (prism + step) % 2 ? turn : identity(dimension + 1),
  });
  const join = (from: NeckSimplex, place: number, to: NeckSimplex): unknown =>
    builder.join(from.simplex, from.numbering[place], to.simplex, turn);
  for (let step = 0; step < dimension; step++) {
    for (let place = 0; place <= dimension; place++)
      if (place !== step && place !== step + 1) join(neck(0, step), place, neck(1, step));
    if (step > 0) for (const prism of [0, 1]) join(neck(prism, step), step, neck(prism, step - 1));
  }
  return neck;
}

/** Opens a facet of a summand, and glues its two sides to the facets opposite `place` in one end of the neck. */
function attach(
  builder: TriangulationBuilder,
  summand: Triangulation,
  offset: number,
  [near, far]: readonly NeckSimplex[],
  place: number,
): void {
  const { simplex, facet } = unlockedFacet(summand);
  const corners = summand.dimension + 1;
  const onto = transposition(corners, place, facet);
  if (sign(onto) * sign(near.numbering) === componentsOf(summand).orientations[simplex])
    swap(onto, (place + 1) % corners, (place + 2) % corners);
  builder.unjoin(offset + simplex, facet);
  builder.join(near.simplex, near.numbering[place], offset + simplex, compose(onto, near.numbering));
  const partner = summand.partner(simplex, facet);
  if (!partner) return;
  const across = compose(summand.gluing(simplex, facet), compose(onto, far.numbering));
  builder.join(far.simplex, far.numbering[place], offset + partner.simplex, across);
}

function unlockedFacet(summand: Triangulation): Facet {
  for (const simplex of simplicesOfComponent(componentsOf(summand), 0)) {
    for (let facet = 0; facet <= summand.dimension; facet++)
      if (!summand.isFacetLocked(simplex, facet)) return { simplex, facet };
  }
  throw new PreconditionError(
    `A connected sum opens one ${facetWord(summand.dimension)} of each summand, and in one of them all are locked.`,
  );
}
