import { expect, test } from "vitest";
import { construct } from "./construct.ts";
import { homologyOf } from "./homology.ts";
import { nameOf } from "../notation/manifold-name.ts";
import { readManifold } from "../notation/read-name.ts";
import { standardForm } from "./standard-form.ts";

test.each([
  ["m414", "SnapPea m414"],
  ["S003", "SnapPea s003"],
  ["SnapPea v12", "SnapPea v0012"],
  ["snappea m4", "Figure eight knot complement"],
  ["x103", "SnapPea x101"],
  ["S3", "S3"],
])("%s is %s", (given, name) => {
  expect(nameOf(standardForm(readManifold(given)))).toBe(name);
});

test.each([
  ["m415", "ends at m414"],
  ["SnapPea y-1", "ends at y886"],
  ["SnapPea t1", "a label such as m004"],
])("%s is not in the census", (given, cause) => {
  expect(() => readManifold(given)).toThrow(cause);
});

test("nothing is made up for a manifold that is only a label", () => {
  for (const ask of [construct, homologyOf])
    expect(() => ask(readManifold("s005"))).toThrow("only the name of s005");
});
