/** Runs the built command, so `npm run build:cli` comes first. */
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

function surface(words, input = "") {
  const command = ["dist/cli/facetry.js", "surface", "--json", ...words];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { input, encoding: "utf8" });
  return {
    status,
    stderr,
    rows: stdout
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line)),
  };
}

test("twists turn right, on a surface as a Windows editor saves it", () => {
  const file = '\uFEFF{"triangles": [[0, 1, 2], [-1, -2, -3]],\r\n "curves": {"x": [1, 0, 1]}}\r\n';
  expect(surface(["act", "-", "x", "1, 1, 0"], file).rows).toEqual([{ weights: ["0", "1", "1"] }]);
});

test("weights that start with a minus are input", () => {
  expect(surface(["lamination", "S_1_1", "-1,-1,-1", "--radius", "3"]).rows[0].ballSizes).toEqual([
    1, 4, 10, 22,
  ]);
  expect(surface(["lamination", "S_1_1", "a", "--wrong"]).status).toBe(2);
});

test("a bad line is reported, and the rest are still done", () => {
  const { status, stderr, rows } = surface(["bundle", "S_1_1", "-"], "a.B\na.z\na\n");
  expect([status, stderr]).toEqual([1, expect.stringContaining('line 2: Unknown letter "z" at position 3')]);
  expect(rows).toMatchObject([
    { isoSig: "cPcbbbiht", homology: "Z", volume: expect.closeTo(2.029883212819, 9) },
    { homology: "2 Z", volume: null },
  ]);
});

test("several cores list the same words as one", () => {
  const words = ["words", "S_1_2", "4", "bundle", "--list", "--type", "pseudo-Anosov"];
  const { rows } = surface(words);
  expect(rows[0].words).toContain("a.B.C");
  expect(surface([...words, "--cores", "2", "--prefix-depth", "2"]).rows).toEqual(rows);
});

test("the lettering in use is named where flipper's differs, and only there", () => {
  const ours = surface(["classify", "S_2_1", "abcdeF"]);
  expect([ours.rows[0].dilatation, ours.stderr]).toEqual([
    expect.closeTo(2.36920540709, 10),
    expect.stringContaining("flipper:S_2_1"),
  ]);
  expect(surface(["bundle", "flipper:S_2_1", "abcdeF"])).toMatchObject({
    stderr: "",
    // The census has this for m038.
    rows: [{ homology: "Z", volume: expect.closeTo(3.1772932786, 9) }],
  });
  expect(surface(["classify", "S_1_1", "a*B"]).stderr).toBe("");
  expect(surface(["classify", "flipper:S_2_2", "a"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("only for"),
  });
});

test("each kind of null is explained once", () => {
  expect(surface(["bundle", "S_1_1", "-"], "a\nab\n").stderr).toMatch(/^[^\n]*not hyperbolic\.\n$/);
  const { rows, stderr } = surface(["classify", "S_1_1", "(aB)^1000"]);
  // This is the golden ratio to the power 2000.
  expect([rows[0].dilatation, stderr]).toEqual([null, expect.stringContaining("9.44670818575931e+417")]);
});

test("a key that a surface file has no use for is pointed out", () => {
  const file = '{"triangles": [[0, 1, 2], [-1, -2, -3]], "curve": {"x": [1, 0, 1]}}';
  expect(surface(["lamination", "-", "1,0,1"], file).stderr).toContain('no use is made of "curve"');
});
