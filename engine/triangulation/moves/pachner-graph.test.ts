import { expect, test } from "vitest";
import { InputError, LimitError } from "../../errors.ts";
import { isOriented } from "../components.ts";
import { lockSimplex } from "../locks.ts";
import { orient } from "../orientation.ts";
import { fromIsoSig } from "../signatures/signature-reader.ts";
import { isoSig } from "../signatures/signature.ts";
import { nearbyTriangulations, neighbours } from "./pachner-graph.ts";

const figureEight = orient(fromIsoSig("cPcbbbiht", 3));

test("the figure-eight complement has the two neighbours that Regina finds", () => {
  expect(neighbours(figureEight)).toEqual(["dLQbcccdegj", "fvPQccdedeefovgsb"]);
});

test("the search meets as many triangulations at each height as Regina's", () => {
  const counts = [0, 1, 2, 3, 4].map((height) => [...nearbyTriangulations(figureEight, { height })].length);
  expect(counts).toEqual([1, 2, 6, 61, 512]);
});

test("each find can be retraced from the source, keeping its orientation", () => {
  for (const { signature, retrace } of nearbyTriangulations(figureEight, { height: 3 })) {
    const { triangulation } = retrace();
    expect([isoSig(triangulation), isOriented(triangulation)]).toEqual([signature, true]);
  }
});

test("locks bar the way", () => {
  expect([...nearbyTriangulations(lockSimplex(figureEight, 0).triangulation, { height: 3 })]).toHaveLength(1);
});

test("a full budget and a bad height are refused", () => {
  expect(() => [...nearbyTriangulations(figureEight, { height: 9, memoryBytes: 10_000 })]).toThrow(
    LimitError,
  );
  expect(() => [...nearbyTriangulations(figureEight, { height: -1 })]).toThrow(InputError);
});
