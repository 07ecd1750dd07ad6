/**
 * First homology from a manifold's invariants alone: the usual presentation of its group (Orlik 1972, "Seifert
 * manifolds"), abelianised and put in Smith form. A census manifold that is known only by its label is refused.
 */
import type { AbelianGroup } from "../algebra/abelian-group.ts";
import { abelianisation, type Presentation } from "../algebra/presentation/presentation.ts";
import type { Word } from "../algebra/presentation/word.ts";
import { normalised } from "../maths/integer.ts";
import { countPunctures, countReflectors, isBaseOrientable, reversesFibres } from "./base-orbifold.ts";
import { censusEntry } from "./census.ts";
import { endsOf } from "./graph-manifold.ts";
import type { GraphManifold, Manifold, SeifertSpace } from "./manifold.ts";

/** A term of a relation is a multiple of one generator. */
type Term = readonly [coefficient: bigint, generator: number];

class AbelianPresentation implements Presentation {
  generators = 0;
  readonly relations: Word[] = [];

  /** Adds generators, and returns the first. */
  generate(count = 1): number {
    return (this.generators += count) - count;
  }

  relate(terms: readonly Term[]): void {
    this.relations.push(terms.map(([coefficient, generator]) => [generator, normalised(coefficient)]));
  }
}

export function homologyOf(manifold: Manifold): AbelianGroup {
  const presentation = new AbelianPresentation();
  switch (manifold.kind) {
    case "handlebody":
      return { rank: manifold.genus, torsion: [] };
    case "surface-bundle":
      return { rank: 1, torsion: manifold.fibre === "RP2" ? [2] : [] };
    case "census":
      return censusEntry(manifold).homology;
    case "lens":
      presentation.relate([[manifold.p, presentation.generate()]]);
      break;
    case "torus-bundle": {
      const [a, b, c, d] = manifold.monodromy;
      presentation.generate(3);
      presentation.relate([
        [a - 1n, 0],
        [b, 1],
      ]);
      presentation.relate([
        [c, 0],
        [d - 1n, 1],
      ]);
      break;
    }
    case "seifert":
      presentSpace(presentation, manifold);
      break;
    case "graph":
      presentGraph(presentation, manifold);
  }
  return abelianisation(presentation);
}

/** Adds a space's generators and relations. It returns the fibre's generator, which those of the punctures follow. */
function presentSpace(
  presentation: AbelianPresentation,
  { base, fibres, obstruction }: SeifertSpace,
): number {
  const regular = presentation.generate();
  const sum: Term[] = [[-obstruction, regular]];
  const addCurve = (coefficient: bigint): number => {
    const curve = presentation.generate();
    sum.push([coefficient, curve]);
    return curve;
  };
  for (let at = 0; at < countPunctures(base); at++) addCurve(1n);
  for (const { alpha, beta } of fibres)
    presentation.relate([
      [alpha, addCurve(1n)],
      [beta, regular],
    ]);
  for (let at = 0; at < countReflectors(base); at++) {
    addCurve(1n);
    const halfFibre = presentation.generate();
    presentation.relate([
      [2n, halfFibre],
      [-1n, regular],
    ]);
    if (at < base.twistedReflectors) presentation.relate([[2n, halfFibre]]);
  }
  if (isBaseOrientable(base)) presentation.generate(2 * base.genus);
  else for (let at = 0; at < base.genus; at++) addCurve(2n);
  if (reversesFibres(base)) presentation.relate([[2n, regular]]);
  presentation.relate(sum);
  return regular;
}

function presentGraph(presentation: AbelianPresentation, graph: GraphManifold): void {
  const tori = graph.matrices.map((): [number, number][] => []);
  graph.pieces.forEach((piece, at) => {
    const regular = presentSpace(presentation, piece);
    endsOf(graph, at).forEach(
      ({ torus, side }, puncture) => (tori[torus][side] = [regular, regular + 1 + puncture]),
    );
  });
  graph.matrices.forEach(([a, b, c, d], torus) => {
    const [[f, o], [rightF, rightO]] = tori[torus];
    presentation.relate([
      [a, f],
      [b, o],
      [-1n, rightF],
    ]);
    presentation.relate([
      [c, f],
      [d, o],
      [-1n, rightO],
    ]);
  });
  if (graph.pieces.length === 1) presentation.generate();
}
