/**
 * Orb and Casson files. After the header, each line is an edge: some numbers, and then the tetrahedra around it in
 * order. In `3vu`, tetrahedron 3 (counted from 1) meets the edge between its faces v and u, of u, v, w and x.
 * Shapes, curves and a diagram may follow.
 */
import { InputError } from "../../errors.ts";
import { checkSize } from "../../limits.ts";
import { identity, inverse, sign, swap } from "../../maths/permutation.ts";
import { TriangulationBuilder } from "../../triangulation/builder.ts";
import type { Triangulation } from "../../triangulation/triangulation.ts";
import { quoted } from "../../words.ts";
import { faultOnLine, trimmedLines, type Line } from "../text/lines.ts";

const FACES = "uvwx";

/** A tetrahedron's part of the neighbourhood of an edge. */
interface Wedge {
  readonly tetrahedron: number;
  readonly exit: number;
  readonly entry: number;
}

interface OrbEdge {
  readonly line: number;
  /** The cone angle is 2π over this, and 0 stands for infinity. A Casson file has none, which is to say 1. */
  readonly order: number;
  readonly wedges: readonly Wedge[];
}

/** `orders` are those other than 1 that edges have, each once. A triangulation has no place for them. */
export function readOrb(text: string): { name: string; triangulation: Triangulation; orders: string[] } {
  const lines = [...trimmedLines(text)];
  const first = lines.findIndex(isEdgeLine);
  if (first < 0) throw new InputError("The Orb file is incomplete: it lists no edges.");
  const edges: OrbEdge[] = [];
  for (let at = first; at < lines.length && isEdgeLine(lines[at]); at++) edges.push(readEdge(lines[at]));
  const name = lines
    .slice(0, first)
    .find((line) => !/^(%|SolutionType|vertices_known)/.test(line.text))?.text;
  const orders = new Set(edges.filter(({ order }) => order !== 1).map(({ order }) => `${order || "∞"}`));
  return { name: name ?? "", triangulation: glue(edges), orders: [...orders] };
}

function isEdgeLine({ text }: Line): boolean {
  return /^\d+\s/.test(text) && /\s\d+[u-x]{2}(\s|$)/.test(text);
}

function readEdge({ number: line, text }: Line): OrbEdge {
  const words = text.split(/\s+/);
  // The edge's number may be followed by that of its singular edge, its order, and the vertices at its ends.
  const numbers = words.findIndex((word) => !Number.isFinite(Number(word)));
  const wedges = words.slice(numbers).map((word) => {
    const [, number, exit, entry] = /^([1-9]\d*)([u-x])([u-x])$/.exec(word) ?? [];
    if (exit === entry)
      throw faultOnLine(line, `${quoted(word)} is not a tetrahedron with two of its faces, such as 1uv.`);
    return { tetrahedron: Number(number) - 1, exit: FACES.indexOf(exit), entry: FACES.indexOf(entry) };
  });
  return { line, order: numbers > 2 ? Number(words[2]) : 1, wedges };
}

function glue(edges: readonly OrbEdge[]): Triangulation {
  const builder = new TriangulationBuilder(3, countTetrahedra(edges));
  const gluings = new Map<number, string>();
  for (const { line, wedges } of edges) {
    wedges.forEach((from, at) => {
      const to = wedges[(at + 1) % wedges.length];
      const gluing = gluingBetween(from, to);
      const [port, other] = [4 * from.tetrahedron + from.exit, 4 * to.tetrahedron + to.entry];
      const spelled = `${other} ${gluing.join("")}`;
      if (gluings.get(port) === spelled) return;
      if (port === other || gluings.has(port) || gluings.has(other))
        throw faultOnLine(line, `this edge glues tetrahedron ${from.tetrahedron + 1} in an impossible way.`);
      gluings.set(port, spelled).set(other, `${port} ${inverse(gluing).join("")}`);
      builder.join(from.tetrahedron, from.exit, to.tetrahedron, gluing);
    });
  }
  return builder.build();
}

/** Each of a tetrahedron's six edges must be listed once. */
function countTetrahedra(edges: readonly OrbEdge[]): number {
  const seen = new Set<number>();
  let size = 0;
  for (const { line, wedges } of edges) {
    for (const { tetrahedron, exit, entry } of wedges) {
      checkSize((size = Math.max(size, tetrahedron + 1)));
      const key = 16 * tetrahedron + (1 << exit) + (1 << entry);
      if (seen.has(key))
        throw faultOnLine(line, `an edge of tetrahedron ${tetrahedron + 1} is listed twice.`);
      seen.add(key);
    }
  }
  if (seen.size === 6 * size) return size;
  throw new InputError(
    `The Orb file is incomplete: its edges end at line ${edges.at(-1)!.line}, with ${seen.size} of the ${6 * size} that its tetrahedra have.`,
  );
}

/** The tetrahedra are oriented alike, so a gluing is odd; that settles where the edge's ends go. */
function gluingBetween(from: Wedge, to: Wedge): number[] {
  const [ends, images] = [from, to].map(({ exit, entry }) =>
    identity(4).filter((corner) => corner !== exit && corner !== entry),
  );
  const gluing = identity(4);
  [gluing[from.exit], gluing[from.entry]] = [to.entry, to.exit];
  [gluing[ends[0]], gluing[ends[1]]] = images;
  if (sign(gluing) > 0) swap(gluing, ends[0], ends[1]);
  return gluing;
}
