/** Seeded random manifolds for property tests. */
import { areCoprime } from "../manifold/arithmetic.ts";
import { addBoundary, addCrosscap, addHandle, SPHERE, type BaseOrbifold } from "../manifold/base-orbifold.ts";
import { buildDesign, type BlockChoice, type DesignMove } from "../manifold/blocks/design.ts";
import type { Fibre, GraphManifold, SeifertSpace } from "../manifold/manifold.ts";
import { IDENTITY, times, type Matrix } from "../manifold/matrix.ts";
import { fibre, seifertSpace } from "../manifold/seifert-space.ts";
import type { Random } from "../maths/random.ts";

export function randomFibre(random: Random): Fibre {
  const chosen = fibre(2 + random.below(6), random.below(19) - 9);
  return areCoprime(chosen.alpha, chosen.beta) ? chosen : randomFibre(random);
}

function randomBase(random: Random): BaseOrbifold {
  let base = SPHERE;
  for (let steps = random.below(4); steps > 0; steps--) {
    const [choice, reversing] = [random.below(6), random.below(2) === 0];
    if (choice < 2) base = addHandle(base, reversing);
    else if (choice < 5) base = addCrosscap(base, reversing);
    else base = reversing ? addBoundary(base, "twistedReflectors", 2) : addBoundary(base, "reflectors");
  }
  return base;
}

export function randomSpace(random: Random, punctures = 0, leastFibres = 0): SeifertSpace {
  const fibres = Array.from({ length: leastFibres + random.below(4 - leastFibres) }, () =>
    randomFibre(random),
  );
  return seifertSpace(
    addBoundary(randomBase(random), "punctures", punctures),
    fibres,
    BigInt(random.below(5) - 2),
  );
}

export function randomMatrix(random: Random): Matrix {
  let matrix = IDENTITY;
  for (let steps = 1 + random.below(4); steps > 0; steps--)
    matrix = times(matrix, [BigInt(random.below(7) - 3), 1n, random.below(2) === 0 ? 1n : -1n, 0n]);
  return matrix;
}

export function randomGraph(random: Random): GraphManifold {
  const punctures = [[2], [1, 1], [1, 2, 1]][random.below(3)];
  return {
    kind: "graph",
    pieces: punctures.map((count) => randomSpace(random, count, 3 - count)),
    matrices: Array.from({ length: punctures.length === 3 ? 2 : 1 }, () => randomMatrix(random)),
  };
}

/** Blocks of every kind, joined in every way, and perhaps left with free annuli. */
export function randomDesign(random: Random): ReturnType<typeof buildDesign> {
  const pick = (items: readonly BlockChoice[]): BlockChoice => items[random.below(items.length)];
  const reflector = (): BlockChoice => ({
    kind: "reflector",
    length: 1 + random.below(3),
    twisted: random.below(3) === 0,
  });
  const moves: DesignMove[] = [{ block: pick([{ kind: "prism" }, { kind: "cube" }, reflector()]) }];
  for (let steps = random.below(12); steps > 0; steps--) {
    const [on, to] = random.shuffled(buildDesign(moves).region.open);
    const { alpha, beta } =
      random.below(4) === 0 ? { alpha: 1, beta: random.below(5) - 2 } : randomFibre(random);
    const torus: BlockChoice = { kind: "solid-torus", alpha: Number(alpha), beta: Number(beta) };
    if (to && random.below(3) === 0)
      moves.push({ from: on, to, reflected: random.below(2) === 0, backwards: random.below(2) === 0 });
    else if (on)
      moves.push({
        block: pick([
          { kind: "prism" },
          { kind: "cube" },
          { kind: "layering" },
          reflector(),
          torus,
          torus,
          torus,
        ]),
        on,
      });
  }
  return buildDesign(moves);
}
