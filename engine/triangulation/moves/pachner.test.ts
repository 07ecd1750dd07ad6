import fc from "fast-check";
import { expect, test } from "vitest";
import { identity } from "../../maths/permutation.ts";
import { triangulations } from "../../testing/arbitraries.ts";
import { allMoves } from "../../testing/moves.ts";
import { validate } from "../../testing/validate.ts";
import { TriangulationBuilder } from "../builder.ts";
import { isOriented } from "../components.ts";
import { simplexMask } from "../skeleton/face-numbering.ts";
import { isoSig } from "../signatures/signature.ts";
import { attempt, Editor } from "./editor.ts";
import { applyMove } from "./moves.ts";
import { planFourFour, planPachner } from "./pachner.ts";

test("the inverse of a Pachner move is one too", () => {
  const holds = (source) => {
    for (const move of allMoves(source).filter(({ kind }) => kind === "pachner")) {
      const moved = applyMove(source, move).triangulation;
      expect(moved.size).toBe(source.size + 2 * move.faceDimension - source.dimension);
      const inverses = allMoves(moved).filter(
        ({ kind, faceDimension }) =>
          kind === "pachner" && faceDimension === source.dimension - move.faceDimension,
      );
      expect(inverses.map((inverse) => isoSig(applyMove(moved, inverse).triangulation))).toContain(
        isoSig(source),
      );
    }
  };
  fc.assert(fc.property(triangulations([2, 3, 4], 3), holds), { numRuns: 40 });
});

test.each([5, 9, 15])("in dimension %i a simplex is starred and restored", (dimension) => {
  const editor = new Editor(new TriangulationBuilder(dimension, 1).build());
  const [cell] = planPachner(editor, 0, simplexMask(dimension))();
  const { triangulation } = editor.finish();
  expect([validate(triangulation).size, editor.boundaryFacets]).toEqual([dimension + 1, dimension + 1]);
  expect(isOriented(triangulation)).toBe(true);
  expect(attempt(planPachner(editor, cell.simplex, 1 << cell.labels.indexOf(dimension + 1)))).toBe(true);
  expect([editor.size, editor.boundaryFacets]).toEqual([1, dimension + 1]);
});

test.each([0, 1])("a 4-4 move to axis %i turns an octahedron into an octahedron", (axis) => {
  const builder = new TriangulationBuilder(3, 4);
  for (const simplex of identity(4)) builder.join(simplex, 2, (simplex + 1) % 4, [0, 1, 3, 2]);
  const octahedron = builder.build();
  const editor = new Editor(octahedron);
  expect(attempt(planFourFour(editor, 0, 0b11, axis))).toBe(true);
  expect(isoSig(editor.finish().triangulation)).toBe(isoSig(octahedron));
});
