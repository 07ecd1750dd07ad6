/**
 * The complement of a link in the 3-sphere (Weeks 2005, "Computation of hyperbolic structures in knot theory"). It is
 * built in linear time for any classical diagram, and then simplified. Each crossing has four tetrahedra, one in each
 * quadrant. Quadrant q lies between the ends q and q + 1 of `endsAround`. Vertices 0 and 1 are poles below and above
 * the diagram; 2 and 3 are on the strands of those two ends.
 */
import { PreconditionError } from "../errors.ts";
import {
  crossingOf,
  diagramFromWalks,
  endsAround,
  isClassical,
  isOver,
  strandAt,
  walksOf,
  type LinkDiagram,
} from "./diagram.ts";
import { UnionFind } from "../maths/union-find.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { TriangulationBuilder } from "../triangulation/builder.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { cross, cuspCover, sideAt, tidied } from "../hyperbolic/cusp-cover.ts";
import { UNFILLED, withMarking } from "../hyperbolic/peripheral.ts";
import { withoutFiniteVertices } from "../hyperbolic/retriangulate.ts";

const GLUING = [0, 1, 3, 2];

/** An ideal triangulation with a cusp for each component in order, its meridian, and the longitude of zero framing. */
export function complement(link: LinkDiagram, progress?: ProgressTracker): Triangulation {
  return withoutFiniteVertices(unsimplifiedComplement(link), progress);
}

/** The oriented triangulation that the diagram gives, with the two poles as finite vertices. */
export function unsimplifiedComplement(link: LinkDiagram): Triangulation {
  if (link.starts.length === 0)
    throw new PreconditionError("The link is empty, so its complement has no cusp.");
  if (!isClassical(link)) throw new PreconditionError("A virtual link has no complement in the 3-sphere.");
  const diagram = tangled(link);
  const ends = endsAround(diagram).flat();
  // Each end has one tetrahedron on its left, looking away from the crossing.
  const leftOf = ends.slice();
  ends.forEach((end, tetrahedron) => (leftOf[end] = tetrahedron));
  const builder = new TriangulationBuilder(3, ends.length);
  ends.forEach((end, tetrahedron) => {
    builder.join(tetrahedron, faceToNext(tetrahedron), turned(tetrahedron, 1), GLUING);
    builder.join(tetrahedron, 3, turned(leftOf[end ^ 1], -1), GLUING);
  });
  return marked(builder.build(), diagram, leftOf);
}

function turned(tetrahedron: number, quadrants: number): number {
  return (tetrahedron & ~3) | ((tetrahedron + quadrants) & 3);
}

/** Quadrants meet below an end that passes over, and above one that passes under. */
function faceToNext(tetrahedron: number): number {
  return 1 - (tetrahedron & 1);
}

function marked(
  triangulation: Triangulation,
  { signs, ...diagram }: LinkDiagram,
  leftOf: readonly number[],
): Triangulation {
  const cover = cuspCover(triangulation);
  const cuspAt = new Int32Array(4 * triangulation.size).fill(-1);
  const [meridian, longitude] = [new Int32Array(cover.across.length), new Int32Array(cover.across.length)];
  const walks = walksOf({ signs, ...diagram });
  walks.forEach((walk, cusp) => {
    const own = new Set(walk);
    let writhe = 0;
    for (const strand of walk) {
      const ahead = leftOf[2 * strand];
      for (let quadrant = 0; quadrant < 4; quadrant++)
        cuspAt[4 * turned(ahead, quadrant) + 2 + (quadrant & 1)] = cusp;
      // The longitude runs along the right of the strand, which is the blackboard framing.
      cross(cover, longitude, sideAt(turned(ahead, 2), 0, 2, faceToNext(ahead)));
      cross(cover, longitude, sideAt(turned(ahead, -1), 0, 3, 2));
      if (isOver(strand) && own.has(strand ^ 1)) writhe += signs[crossingOf(strand)];
    }
    // The meridian runs left beneath the link after an overcrossing, and back above it at the next undercrossing.
    const arc = walk.find((strand) => isOver(strand) && !isOver(diagram.next[strand]))!;
    for (const left of [leftOf[2 * arc], leftOf[2 * arc + 1]]) {
      for (const side of [sideAt(turned(left, -1), 0, 3, faceToNext(left + 1)), sideAt(left, 0, 2, 3)]) {
        cross(cover, meridian, side);
        cross(cover, longitude, side, -writhe);
      }
    }
  });
  return withMarking(triangulation, {
    cuspAt,
    meridian,
    longitude: tidied(cover, longitude),
    fillings: walks.map(() => UNFILLED),
  });
}

/** The same link, by Reidemeister moves, in a connected diagram where each component passes both over and under. */
function tangled(link: LinkDiagram): LinkDiagram {
  const signs = [...link.signs];
  const walks = walksOf(link);
  const pieces = new UnionFind(walks.length);
  const componentAt: number[] = [];
  walks.forEach((walk, component) => {
    for (const strand of walk) pieces.unite(component, (componentAt[crossingOf(strand)] ??= component));
  });
  walks.forEach((walk, component) => {
    if (!pieces.unite(0, component)) return;
    const crossings = [signs.push(1) - 1, signs.push(-1) - 1];
    walks[0].push(...crossings.map((crossing) => strandAt(crossing, true)));
    walk.push(...crossings.map((crossing) => strandAt(crossing, false)));
  });
  for (const walk of walks) {
    if (walk.some(isOver) && !walk.every(isOver)) continue;
    const kink = signs.push(1) - 1;
    walk.push(strandAt(kink, true), strandAt(kink, false));
  }
  return diagramFromWalks(signs, walks);
}
