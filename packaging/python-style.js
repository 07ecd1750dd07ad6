// Lints the Python files with Ruff and checks their layout; with --write, lays them out instead.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";

const SETTINGS = {
  "line-length": 110,
  "target-version": "py314",
  lint: {
    // ARG finds a parameter that is accepted and ignored. The only ones allowed are `_` and two that carry a type.
    select: ["E", "F", "B", "I", "UP", "ARG"],
    ignore: ["B905"],
    "dummy-variable-rgx": "^_(shape|base)?$",
  },
};

const ruff = new Workspace(SETTINGS, PositionEncoding.Utf16);
const files = ["python", "bench"]
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
  .filter((name) => /\.pyi?$/.test(name));

function report(file, line, message) {
  console.error(`${file}:${line}: ${message}`);
  process.exitCode = 1;
}

for (const file of files) {
  const text = readFileSync(file, "utf8");
  const tidy = ruff.format(text);
  if (process.argv.includes("--write")) {
    if (tidy !== text) writeFileSync(file, tidy);
    continue;
  }
  if (tidy !== text) report(file, 1, "the layout differs from what `npm run format` gives");
  for (const { code, message, start_location } of ruff.check(text))
    report(file, start_location.row, `${code} ${message}`);
}
