/** Holds every operation to its example, whose answer is known from outside Facetry. */
import { expect, test } from "vitest";
import { readSnapPea } from "../formats/triangulation/snappea.ts";
import { exampleSubject, read, runWith } from "../testing/operations.ts";
import { validate } from "../testing/validate.ts";
import { isOrientable, isOriented } from "../triangulation/components.ts";
import { fromIsoSig } from "../triangulation/signatures/signature-reader.ts";
import { operations, recordsOf } from "./operations.ts";
import { properties } from "./properties.ts";
import { run } from "./run.ts";

/** The part of a value that an example speaks of, with numbers to six places. A list is taken whole. */
function partOf(value, like) {
  if (typeof value === "number") return Number(value.toFixed(6)) + 0;
  if (typeof like !== "object" || like === null || typeof value !== "object" || value === null) return value;
  if (Array.isArray(like)) return Array.from(value, (item, at) => partOf(item, like[at]));
  return Object.fromEntries(Object.keys(like).map((key) => [key, partOf(value[key], like[key])]));
}

function triangulationIn(value) {
  return typeof value === "string" ? readSnapPea(value).triangulation : (value.triangulation ?? value);
}

test.each(Object.entries(operations))("%s gives its example", (name, record) => {
  const { of, and, gives = {}, value: expected, source, with: parameters } = record.example;
  expect(source).not.toBe("");
  expect(Object.keys(gives).length > 0 || expected !== undefined).toBe(true);
  const subject = exampleSubject(record.subject, of);
  const value = runWith(name, subject, { ...parameters, other: and && exampleSubject("triangulation", and) });
  if (expected !== undefined) expect(partOf(value, expected)).toEqual(expected);
  for (const [asked, known] of Object.entries(gives)) {
    const reading = read(record.properties ? subject : triangulationIn(value), asked);
    expect(partOf(reading.value, known), `${asked}: ${reading.remark}`).toEqual(known);
  }
  for (const property of Object.keys(record.properties ?? {}))
    expect(read(subject, property).value, property).not.toBeNull();
});

test("names and titles tell properties apart", () => {
  const repeats = (words) => words.filter((word, at) => words.indexOf(word) !== at);
  for (const list of Object.values(properties))
    for (const key of ["name", "title"]) expect(repeats(list.map((property) => property[key]))).toEqual([]);
});

test.each(recordsOf("construction"))("%s is valid, and oriented if it can be", (name, { example, label }) => {
  const built = validate(runWith(name, null, example.with));
  expect(read(built, "valid").value).toBe(true);
  expect(isOriented(built)).toBe(isOrientable(built));
  expect(label?.({ punctures: 0, ...example.with }) ?? "").not.toMatch(/undefined|NaN/);
});

test("parameters are checked against their schema, and name the result", async () => {
  await expect(run("sphere", null, { dimension: 16 })).rejects.toThrow(
    "must be a whole number from 2 to 15, not 16.",
  );
  await expect(run("lens", null, { p: 2.5, q: 1 })).rejects.toThrow(
    "p must be a whole number from 0 up, not 2.5.",
  );
  await expect(run("lens", null, { p: 5 })).rejects.toThrow("q must be given");
  await expect(run("lens", null, { p: 5, q: 2, r: 1 })).rejects.toThrow('but not "r"');
  expect((await run("lens", null, { p: 5n, q: 2n })).size).toBe(1);
  expect(operations.sphereBundle.label({ dimension: 13, twisted: true })).toBe("S¹² ×~ S¹");
  expect(operations.layeredSolidTorus.label({ a: 5, b: 2 })).toBe("LST(2,5,7)");
});

test("an answer that is unknown, and a question that does not apply, say why", async () => {
  const trefoilComplement = fromIsoSig("cPcbbbadu", 3);
  expect(await run("hyperbolicStructure", trefoilComplement, {})).toEqual({
    unknown: expect.stringContaining("does not prove"),
  });
  await expect(run("surfaceType", trefoilComplement, {})).rejects.toMatchObject({
    kind: "precondition",
    message: "This needs a triangulation of dimension 2.",
  });
});
