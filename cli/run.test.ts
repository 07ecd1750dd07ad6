/** Runs the built command. Python takes seconds to start, so each test asks several things. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";
import { SAMPLE } from "../e2e/sample.ts";

const COMMAND = resolve("dist/cli/facetry.js");
const cwd = mkdtempSync(join(tmpdir(), "facetry-run-"));
afterAll(() => rmSync(cwd, { recursive: true }));

const write = (name, contents) => writeFileSync(join(cwd, name), contents);
const facetry = (words, input = "") =>
  spawnSync(process.execPath, [COMMAND, ...words], { cwd, input, encoding: "utf8" });

test("a script gets the file's tree, its neighbours, standard input and the user's files", () => {
  write("sample.rga", SAMPLE);
  write("neighbour.py", "GREETING = 'Poincaré'");
  const lines = [
    "import neighbour, sys",
    "print(neighbour.GREETING, input(), sys.argv, root.findPacketLabel('Figure eight').isoSig())",
    "root.append(make_packet(Example3.lens(7, 2), 'Added'))",
    "root.save('saved.rga')",
    "open('notes.txt', 'w').write('done')",
    "print('no line end', end='')",
  ];
  // As Notepad saves it.
  write("script.py", `\uFEFF${lines.join("\r\n")}`);
  expect(facetry(["run", "script.py", "sample.rga"], "typed\n")).toMatchObject({
    status: 0,
    stderr: "",
    stdout: "Poincaré typed ['script.py', 'sample.rga'] cPcbbbiht\nno line end",
  });
  expect(facetry(["compute", "homology", "saved.rga", "--json"]).stdout).toContain(
    '{"label":"Added","homology":"Z_7"}',
  );
  expect(["notes.txt", "sample.rga"].map((name) => readFileSync(join(cwd, name), "utf8"))).toEqual([
    "done",
    SAMPLE,
  ]);
});

test("a script is read in the encoding that it declares, and a failure gives its traceback and the status 1", () => {
  write(
    "failing.py",
    Buffer.from("# -*- coding: cp1251 -*-\nprint(root, '\xf3\xe7\xe5\xeb'); 1 / 0\n", "latin1"),
  );
  const { status, stdout, stderr } = facetry(["run", "failing.py"]);
  expect([status, stdout]).toEqual([1, "None узел\n"]);
  expect(stderr).toMatch(
    /^Traceback.*\n {2}File "failing.py", line 2[^]*ZeroDivisionError: division by zero\n$/,
  );
});

test("a missing script, or the arguments in the wrong order, are refused in one line", () => {
  expect(facetry(["run", "none.py"]).stderr).toBe("facetry: none.py: there is no such file or folder.\n");
  facetry(["convert", "cPcbbbiht", "packed.rga"]);
  expect(facetry(["run", "packed.rga", "script.py"])).toMatchObject({
    status: 1,
    stderr: "facetry: packed.rga: it is not a Python script. The script comes first, then the data.\n",
  });
});
