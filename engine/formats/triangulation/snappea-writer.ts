import { PreconditionError } from "../../errors.ts";
import { whyNotSnapPea } from "../../hyperbolic/suitability.ts";
import { spell } from "../../maths/permutation.ts";
import { isOrientable, isOriented } from "../../triangulation/components.ts";
import { facesOf } from "../../triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../../triangulation/triangulation.ts";
import { vertexLinks } from "../../triangulation/skeleton/vertex-links.ts";

/**
 * A SnapPea file, with the triangulation's curves and fillings; without them it declares no cusps, and the program
 * that reads it finds its own. Shapes are left to be solved for. Throws the reason if the triangulation is unsuitable.
 */
export function writeSnapPea(triangulation: Triangulation, name: string): string {
  const reason = whyNotSnapPea(triangulation);
  if (reason) throw new PreconditionError(reason);
  const lines = [
    "% Triangulation",
    name.replace(/\s+/g, " ").trim() || "Untitled",
    "not_attempted 0.0",
    orientability(triangulation),
    "CS_unknown",
    "",
    ...cuspLines(triangulation),
    "",
    String(triangulation.size),
  ];
  for (let tetrahedron = 0; tetrahedron < triangulation.size; tetrahedron++)
    lines.push(...tetrahedronLines(triangulation, tetrahedron), "");
  return lines.join("\n");
}

/** "Oriented" promises odd gluings, and curves on the right-handed sheets alone. */
function orientability(triangulation: Triangulation): string {
  const { peripheral } = triangulation;
  if (!peripheral) return "unknown_orientability";
  if (!isOrientable(triangulation)) return "nonorientable_manifold";
  const oriented =
    isOriented(triangulation) && peripheral.curves.every((strands, at) => strands === 0 || (at & 16) === 0);
  return oriented ? "oriented_manifold" : "unknown_orientability";
}

function cuspLines(triangulation: Triangulation): string[] {
  if (!triangulation.peripheral) return ["0 0"];
  const { cuspAt, fillings } = triangulation.peripheral;
  const [links, { faceAt }] = [vertexLinks(triangulation), facesOf(triangulation, 0)];
  const kinds = fillings.map(() => "torus");
  cuspAt.forEach((cusp, corner) => {
    if (cusp >= 0 && !links[faceAt[corner]].orientable) kinds[cusp] = "Klein";
  });
  const tori = kinds.filter((kind) => kind === "torus").length;
  return [
    `${tori} ${kinds.length - tori}`,
    ...fillings.map((filling, cusp) => `    ${kinds[cusp]} ${columns(filling, 4)}`),
  ];
}

function tetrahedronLines(triangulation: Triangulation, tetrahedron: number): string[] {
  const { peripheral } = triangulation;
  const part = (values: Int32Array | undefined, row: number, length: number, blank: number): number[] =>
    Array.from({ length }, (_, at) => values?.[row * length + at] ?? blank);
  const four = [0, 1, 2, 3];
  return [
    columns(part(triangulation.neighbours, tetrahedron, 4, 0), 4),
    columns(
      four.map((face) => spell(triangulation.gluing(tetrahedron, face))),
      4,
    ),
    columns(part(peripheral?.cuspAt, tetrahedron, 4, -1), 4),
    ...four.map((row) => columns(part(peripheral?.curves, 4 * tetrahedron + row, 16, 0), 2)),
    "  0.0 0.0",
  ];
}

function columns(values: readonly (number | string)[], width: number): string {
  return values.map((value) => ` ${String(value).padStart(width)}`).join("");
}
