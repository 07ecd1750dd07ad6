/** The columns of each kind of list. */
import { identity } from "../../../engine/maths/permutation.ts";
import {
  COORDINATE_SYSTEMS,
  DISC_TYPES,
  FIRST_OCTAGON,
  FIRST_QUAD,
  placesOf,
  SPLITS,
  type Coordinates,
} from "../../../engine/normal/coordinates.ts";
import type { HypersurfaceList, Listed } from "../../../engine/normal/lists.ts";
import type { AngleRow, DescribedAngles } from "../../../engine/normal/reports.ts";
import { counted } from "../../../engine/words.ts";
import type { DescribedSurfaces, SurfaceRow } from "../../../workers/jobs/surfaces.ts";
import { spellValue, type SheetField } from "./sheet.ts";

export type ShownCoordinates = Coordinates | "weights";

const NUMBER: SheetField<{ index: number }> = { title: "No.", value: ({ index }) => index };
const NAME: SheetField<Listed> = { title: "Name", value: ({ name }) => name || null };

function either(answer: boolean | null, yes: string, no: string): string | null {
  return answer === null ? null : answer ? yes : no;
}

function linkOf({ vertexLink, edgeLinks }: SurfaceRow): string | null {
  if (vertexLink !== null) return `vertex ${vertexLink}`;
  return edgeLinks.length > 0 ? `${edgeLinks.length > 1 ? "edges" : "edge"} ${edgeLinks.join(", ")}` : null;
}

export function surfaceFields(
  surfaces: readonly SurfaceRow[],
  size: number,
  shown: ShownCoordinates,
): SheetField<SurfaceRow>[] {
  const ifAny = (
    field: SheetField<SurfaceRow>,
    has = (row: SurfaceRow) => field.value(row) !== null,
  ): SheetField<SurfaceRow>[] => (surfaces.some(has) ? [field] : []);
  return [
    NUMBER,
    ...ifAny(NAME),
    ...ifAny({ title: "χ", hint: "Euler characteristic", value: ({ euler }) => euler }),
    ...ifAny({ title: "Orientable", value: ({ orientable }) => either(orientable, "yes", "no") }),
    ...ifAny({ title: "Sides", value: ({ twoSided }) => (twoSided === null ? null : twoSided ? 2 : 1) }),
    ...ifAny(
      { title: "Connected", value: ({ connected }) => either(connected, "yes", "no") },
      ({ connected }) => connected === false,
    ),
    {
      title: "Boundary",
      value: ({ compact, realBoundary }) => (compact ? either(realBoundary, "real", "none") : "spun"),
    },
    ...ifAny({
      title: "Slopes",
      hint: "At each cusp, how often the boundary runs along the meridian and the longitude",
      value: ({ slopes }) =>
        slopes &&
        slopes
          .map(([meridian, longitude]) => `(${spellValue(longitude)}, ${spellValue(-meridian)})`)
          .join(" "),
    }),
    ...ifAny({ title: "Link", hint: "The vertex or edge that it links", value: linkOf }),
    ...(shown === "weights" ? weightFields(surfaces) : placesOf(size, shown).map(discField)),
  ];
}

function weightFields(surfaces: readonly SurfaceRow[]): SheetField<SurfaceRow>[] {
  return identity(surfaces.at(0)?.weights.length ?? 0).map((edge) => ({
    title: `E${edge}`,
    hint: `Points on edge ${edge}`,
    value: ({ weights }) => weights[edge],
  }));
}

function discField(place: number): SheetField<SurfaceRow> {
  const [tetrahedron, type] = [Math.floor(place / DISC_TYPES), place % DISC_TYPES];
  const split = SPLITS[(type - FIRST_QUAD) % 3];
  const [letter, discs] = type < FIRST_OCTAGON ? ["Q", "Quadrilaterals"] : ["K", "Octagons"];
  const [title, kind] =
    type < FIRST_QUAD
      ? [`T${tetrahedron}:${type}`, `Triangles about vertex ${type}`]
      : [`${letter}${tetrahedron}:${split}`, `${discs} ${split}`];
  return { title, hint: `${kind} in tetrahedron ${tetrahedron}`, value: ({ vector }) => vector[place] };
}

function spellAngle([above, below]: AngleRow["angles"][number]): string | 0 {
  return above === 0 ? 0 : `${above === 1 ? "" : above}π${below === 1 ? "" : `/${below}`}`;
}

export function angleFields(size: number): SheetField<AngleRow>[] {
  const angles = identity(3 * size).map((at): SheetField<AngleRow> => ({
    title: `${Math.floor(at / 3)}:${SPLITS[at % 3]}`,
    hint: `The angle at edges ${SPLITS[at % 3]} of tetrahedron ${Math.floor(at / 3)}`,
    value: (row) => spellAngle(row.angles[at]),
    rank: (row) => Number(row.angles[at][0]) / Number(row.angles[at][1]),
  }));
  return [NUMBER, { title: "Kind", value: ({ kind }) => kind }, ...angles];
}

const PENTACHORON_EDGES = ["01", "02", "03", "04", "12", "13", "14", "23", "24", "34"];

export function hypersurfaceFields(
  { hasTetrahedra, hypersurfaces }: HypersurfaceList,
  size: number,
): SheetField<Listed & { index: number }>[] {
  const pieces = [...(hasTetrahedra ? ["0", "1", "2", "3", "4"] : []), ...PENTACHORON_EDGES];
  const coordinates = identity(size * pieces.length).map((at): SheetField<Listed> => {
    const [pentachoron, piece] = [Math.floor(at / pieces.length), pieces[at % pieces.length]];
    const [letter, kind] = piece.length === 1 ? ["T", "Tetrahedra about vertex"] : ["P", "Prisms about edge"];
    return {
      title: `${letter}${pentachoron}:${piece}`,
      hint: `${kind} ${piece} in pentachoron ${pentachoron}`,
      value: ({ vector }) => vector[at],
    };
  });
  return [NUMBER, ...(hypersurfaces.some(({ name }) => name) ? [NAME] : []), ...coordinates];
}

export function describeSurfaceList({ surfaces, which, coordinates }: DescribedSurfaces): string {
  const count = counted(surfaces.length, which === "other" ? "surface" : `${which} surface`);
  return `${count} (${COORDINATE_SYSTEMS[coordinates].title.toLowerCase()})`;
}

export function describeAngleList({ rows, tautOnly }: DescribedAngles): string {
  return counted(rows.length, `${tautOnly ? "taut" : "vertex"} angle structure`);
}

const CLOSED_NAMES: Record<string, string> = {
  "true 2": "sphere",
  "true 0": "torus",
  "false 1": "projective plane",
  "false 0": "Klein bottle",
};

/** Names a surface in words, such as "one-sided Klein bottle". */
export function nameSurface({
  compact,
  euler,
  orientable,
  twoSided,
  connected,
  realBoundary,
}: SurfaceRow): string {
  if (!compact) return "spun, not compact";
  if (connected === null) return "not embedded";
  if (!connected) return "disconnected";
  const kind = orientable ? "orientable" : "non-orientable";
  const genus = (2n - BigInt(euler!)) / (orientable ? 2n : 1n);
  const closed = CLOSED_NAMES[`${orientable} ${euler}`] ?? `${kind} surface of genus ${genus}`;
  const band = orientable ? "annulus" : "Möbius band";
  const bounded = euler === 1 ? "disc" : euler === 0 ? band : `${kind} surface with boundary`;
  return `${twoSided ? "two" : "one"}-sided ${realBoundary ? bounded : closed}`;
}
