import { expect, test } from "vitest";
import { validate } from "../../testing/validate.ts";
import { TriangulationBuilder } from "../builder.ts";
import { REMOVED } from "../edit.ts";
import { Editor } from "./editor.ts";

const strip = new TriangulationBuilder(2, 3)
  .join(0, 0, 1, [0, 2, 1])
  .join(1, 1, 2, [2, 1, 0])
  .describe(0, "first")
  .describe(2, "last")
  .setLockMask(1, 0b10)
  .build();

test("a new simplex that reuses a number is still new, and goes last", () => {
  const editor = new Editor(strip);
  editor.removeSimplex(0);
  editor.join(editor.addSimplex(), 2, 2, [1, 0, 2]);
  const { triangulation, destinations } = editor.finish();
  expect([...destinations]).toEqual([REMOVED, 0, 1]);
  expect([...triangulation.descriptions]).toEqual([[1, "last"]]);
  expect(triangulation.partner(2, 2)).toEqual({ simplex: 1, facet: 2 });
  expect(validate(triangulation).gluings).toEqual(triangulation.gluings);
  expect(editor.boundaryFacets).toBe(5);
  expect(strip.neighbour(0, 0)).toBe(1);
});

test("a transfer takes the gluing and the lock along", () => {
  const editor = new Editor(strip);
  editor.transfer(1, 1, editor.addSimplex(), [1, 0, 2]);
  const { triangulation } = editor.finish();
  expect(triangulation.gluing(3, 0)).toEqual([1, 2, 0]);
  expect(triangulation.isFacetLocked(3, 0)).toBe(true);
  expect(triangulation.partner(1, 1)).toBeNull();
});
