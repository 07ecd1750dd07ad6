/** This is `facetry run`. Unlike a script on the page, its script has the rights of the user who starts it. */
import { readdirSync, readFileSync, realpathSync, statSync, writeSync } from "node:fs";
import { dirname, parse, resolve, sep } from "node:path";
import { loadPyodide, type PyodideInterface } from "pyodide";
import { InputError } from "../engine/errors.ts";
import { decodeText, ENCODING_DOUBT } from "../engine/formats/text/decode-text.ts";
import { checkFileSize } from "../engine/limits.ts";
import { startInterpreter } from "../python/interpreter.ts";
import { uncapitalised } from "../engine/words.ts";
import type { InputOptions } from "./input-options.ts";
import { namingFile, readTree, reportFaultIn } from "./input.ts";
import { reportNote } from "./output.ts";

/** Python needs its own folders of these names. */
const PYTHONS_FOLDERS = ["dev", "lib", "proc"];
/** A script names its encoding in a comment in its first or second line (PEP 263). */
const ENCODING_LINE = /^(?:.*\r?\n)??[ \t]*#.*?coding[:=][ \t]*([-\w.]+)/;

export async function run(script: string, file: string | undefined, options: InputOptions): Promise<void> {
  const code = await namingFile(script, () => readScript(script));
  const { root, faults } = file === undefined ? { root: null, faults: [] } : await readTree(file, options);
  for (const fault of faults) reportFaultIn(file!, fault);
  const pyodide = await loadPyodide({ env: environment() });
  pyodide.setStdout({ write: (bytes: Uint8Array) => writeAll(process.stdout.fd, bytes) });
  pyodide.setStderr({ write: (bytes: Uint8Array) => writeAll(process.stderr.fd, bytes) });
  const interpreter = await startInterpreter(pyodide);
  shareFiles(pyodide);
  const sys = pyodide.pyimport("sys") as {
    argv: unknown;
    path: { insert: (at: number, path: string) => void };
  };
  sys.argv = pyodide.toPy(file === undefined ? [script] : [script, file]);
  sys.path.insert(0, pythonPath(dirname(script)));
  const status = interpreter.run({ code, name: script, kind: "script", variables: [["root", root]] });
  if (status !== 0) process.exitCode = status;
}

function readScript(script: string): string {
  checkFileSize(statSync(script).size);
  const bytes = readFileSync(script);
  const encoding = ENCODING_LINE.exec(bytes.toString("latin1", 0, 1000))?.[1];
  let isGuessed = false;
  const code = decodeText(bytes, {
    encoding: encoding && standardLabel(encoding),
    onGuess: () => (isGuessed = true),
  });
  if (code.includes("\0"))
    throw new InputError("It is not a Python script. The script comes first, then the data.");
  if (isGuessed)
    reportNote(`${script}: ${uncapitalised(ENCODING_DOUBT)} Name its encoding in a line "# coding: …".`);
  return code;
}

/** Python writes latin-1, utf_8 and utf-8-sig where the Encoding Standard has latin1 and utf-8. */
function standardLabel(name: string): string {
  return name
    .toLowerCase()
    .replaceAll("_", "-")
    .replace(/^latin-/, "latin")
    .replace(/-sig$/, "")
    .replace(/^mac-?roman$/, "macintosh");
}

/** The settings of an installed Python would mislead this one. */
function environment(): Record<string, string> {
  const shared = Object.entries(process.env).filter(([name]) => !name.startsWith("PYTHON"));
  return { ...Object.fromEntries(shared), HOME: "/home/pyodide", PYTHONDONTWRITEBYTECODE: "1" };
}

/** Gives Python the files of this machine under their own paths; on Windows, those of the current drive. */
function shareFiles(pyodide: PyodideInterface): void {
  const { root } = parse(process.cwd());
  const { NODEFS } = (pyodide.FS as unknown as { filesystems: { NODEFS: never } }).filesystems;
  for (const name of readdirSync(root)) {
    const folder = PYTHONS_FOLDERS.includes(name) ? null : realFolder(resolve(root, name));
    if (!folder) continue;
    pyodide.FS.mkdirTree(`/${name}`);
    pyodide.FS.mount(NODEFS, { root: folder }, `/${name}`);
  }
  pyodide.FS.chdir(pythonPath("."));
  if (process.env.HOME)
    pyodide.runPython(`import os; os.environ["HOME"] = ${JSON.stringify(process.env.HOME)}`);
}

function realFolder(path: string): string | null {
  try {
    return statSync(path).isDirectory() ? realpathSync(path) : null;
  } catch {
    return null;
  }
}

function pythonPath(path: string): string {
  const whole = resolve(path);
  return `/${whole.slice(parse(whole).root.length).replaceAll(sep, "/")}`;
}

/** Python does not yield, so output cannot wait for Node's event loop. A closed pipe ends the command quietly. */
function writeAll(descriptor: number, bytes: Uint8Array): number {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE") process.exit();
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
  return bytes.length;
}
