/** Whole processes are timed with one job. Regina, if installed, gets the same input, and the answers must agree. */
import { spawnSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { writeRga } from "../engine/formats/rga/write.ts";
import { triangulationContent } from "../engine/packet/content.ts";
import { Packet } from "../engine/packet/packet.ts";
import { isoSig } from "../engine/triangulation/signatures/signature.ts";
import { lensCensus, subdividedLens, torusBundles } from "./inputs.ts";
import { FACETRY, scratchFile, timed, type Figure, type Workload } from "./workload.ts";

const CENSUS_SIZE = 15_000;
const VOLUME_TOLERANCE = 1e-7;

function findRegina(): string[] | null {
  const python = ["python3", "/usr/bin/python3"].find(
    (program) => spawnSync(program, ["-c", "import regina"]).status === 0,
  );
  return python ? [python, "bench/ask_regina.py"] : null;
}

function agree(ours: readonly (string | number)[], theirs: readonly string[]): boolean {
  const same = (answer: string | number, at: number): boolean =>
    typeof answer === "number"
      ? Math.abs(answer - Number(theirs[at])) < VOLUME_TOLERANCE
      : answer === theirs[at];
  return ours.length === theirs.length && ours.every(same);
}

function compare(title: string, question: string, path: string, regina: string[] | null): Figure {
  const words = question === "tree" ? ["tree"] : ["compute", question];
  const ours = timed([...FACETRY, ...words, path, "--json"]);
  if (!regina) return { title, value: ours.seconds, unit: "s", note: "Regina is not installed" };
  const theirs = timed([...regina, question, path]);
  const rows = ours.output
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line) as Record<string, string | number>);
  const answers = rows.map((row) => row[question === "tree" ? "label" : question]);
  if (!agree(answers, theirs.output.trim().split("\n")))
    throw new Error(`${title}: the answers differ from Regina's.`);
  return {
    title,
    value: ours.seconds,
    unit: "s",
    note: `Regina ${theirs.seconds.toFixed(2)} s, ${(theirs.seconds / ours.seconds).toFixed(1)} times as long`,
  };
}

export const againstRegina: Workload = () => {
  const regina = findRegina();
  const lenses = lensCensus(CENSUS_SIZE);
  const root = new Packet("Census");
  lenses.forEach((lens, at) => root.insert(new Packet(`Lens space ${at}`, triangulationContent(lens))));
  const file = scratchFile("census.rga", gzipSync(writeRga(root)));
  const list = scratchFile(
    "census.txt",
    lenses
      .map((lens) => `${isoSig(lens)}\n`)
      .join("")
      .repeat(3),
  );
  const large = scratchFile("large.txt", isoSig(subdividedLens(2, 2)));
  const medium = scratchFile("medium.txt", isoSig(subdividedLens(1, 2)));
  const bundles = scratchFile("bundles.txt", torusBundles(500, 12).repeat(12));
  const longBundle = scratchFile("bundle.txt", torusBundles(1, 400));
  return [
    compare("List an .rga of 15,000 triangulations", "tree", file, regina),
    compare("Signatures of 45,000 small triangulations", "isoSig", list, regina),
    compare("Signature of 1,152 tetrahedra", "isoSig", large, regina),
    compare("Homology of 45,000 small triangulations", "homology", list, regina),
    compare("Homology of 576 tetrahedra", "homology", medium, regina),
    compare("Volumes of 6,000 bundles of 12 tetrahedra", "volume", bundles, regina),
    compare("Volume of a bundle of 400 tetrahedra", "volume", longBundle, regina),
  ];
};
