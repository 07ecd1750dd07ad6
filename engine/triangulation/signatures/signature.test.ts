import fc from "fast-check";
import { expect, test } from "vitest";
import { CancelledError, InputError } from "../../errors.ts";
import { allPermutations, identity } from "../../maths/permutation.ts";
import { ProgressTracker } from "../../progress/progress-tracker.ts";
import { randomlyRelabelled, randoms, triangulations } from "../../testing/arbitraries.ts";
import { Random } from "../../maths/random.ts";
import { TriangulationBuilder } from "../builder.ts";
import { relabel } from "../isomorphisms/isomorphism.ts";
import { fromIsoSig, isoSigComponentSize } from "./signature-reader.ts";
import { isoSig, isoSigWithRelabelling } from "./signature.ts";

/** From Regina 7.3. */
const KNOWN = [
  [2, "cPbbde"],
  [3, "a"],
  [3, "baabaa"],
  [3, "cPcbbbiht"],
  [3, "fvPQcdecedekrsnrs"],
  [4, "cMkabbb+aAa3blb"],
  [
    3,
    "-ccbvLwLPvwLvPzvvPQAAAAvLPwAvQvvPvQQMMQQQLzPQwQQdaeaeagaiamaqaranapaDasatauavaCataCavazaEaBaGaMaLaGaIaOaQaIaNaPaWaYaSaXa3a2aTa2a3aZa5aTaUaUa1aYa2a6a0a1a0a7a1a+a7a7a-a9a8aabbbbbabbbabovbggamaggagjvbabtogggbaaklaaaggaajaaabaaaaovbagggvbgaoaaaaaaaaaaaa",
  ],
];

test.each(KNOWN)("in dimension %i, any labelling of %s has Regina's signature", (dimension, signature) => {
  expect(isoSig(randomlyRelabelled(new Random(7), fromIsoSig(signature, dimension)))).toBe(signature);
});

test.each(["bcac", "bcad"])(
  "starts of %s that differ only in a last, partly filled digit are told apart",
  (signature) => {
    for (const vertices of allPermutations(3))
      expect(isoSig(relabel(fromIsoSig(signature, 2), { simplices: [0], vertices: [vertices] }))).toBe(
        signature,
      );
  },
);

test("a signature does not depend on the labelling", () => {
  fc.assert(
    fc.property(triangulations([2, 3, 4, 5]), randoms, (triangulation, random) => {
      expect(isoSig(randomlyRelabelled(random, triangulation))).toBe(isoSig(triangulation));
    }),
  );
});

test("the relabelling leads to the triangulation that the signature reads back as", () => {
  fc.assert(
    fc.property(triangulations([2, 3, 4, 5]), (triangulation) => {
      const { signature, relabelling } = isoSigWithRelabelling(triangulation);
      expect(relabel(triangulation, relabelling)).toEqual(fromIsoSig(signature, triangulation.dimension));
    }),
  );
});

test("a signature is read in dimension 15, but not computed there", () => {
  const single = fromIsoSig("baaaaaa", 15);
  expect([single.size, ...single.neighbours]).toEqual([1, ...identity(16).map(() => -1)]);
  expect(() => isoSig(single)).toThrow("20,922,789,888,000 numberings");
});

test("the size is read without the rest", () => {
  expect([isoSigComponentSize("fvPQ"), isoSigComponentSize("-cab")]).toEqual([5, 64]);
});

test.each([
  ["cPcbbbih", "ends too soon"],
  ["cPcbbbi!t", '"!" cannot stand at position 8'],
  ["cPcbbbihZ", "not a permutation"],
  ["cPcbbbiha", "contradict"],
  ["-".repeat(80), "ends too soon"],
  ["caaa", "not connected"],
])("%s is refused with the cause", (signature, cause) => {
  expect(() => fromIsoSig(signature, 3)).toThrow(InputError);
  expect(() => fromIsoSig(signature, 3)).toThrow(cause);
});

test("the search stops when it is cancelled", () => {
  const progress = new ProgressTracker({ onReport: () => progress.cancel() });
  const chain = new TriangulationBuilder(9, 500);
  for (let simplex = 1; simplex < 500; simplex++)
    chain.join(simplex - 1, simplex % 10, simplex, identity(10));
  expect(() => isoSig(chain.build(), progress)).toThrow(CancelledError);
});
