/** Respells a `<packet typeid>` of Regina 3.0 to 6.0.1 as the element that took its place in Regina 7. */
import { FacetryError, resultOrRefusal } from "../../errors.ts";
import { MAX_DIMENSION, MIN_DIMENSION } from "../../limits.ts";
import { identity } from "../../maths/permutation.ts";
import type { StoredElement } from "../../packet/content.ts";
import type { Triangulation } from "../../triangulation/triangulation.ts";
import { childNamed, parseFragment, type XmlElement } from "../xml/parse.ts";
import { extractElements, XmlScanner } from "../xml/scanner.ts";
import { escapeText, without, type Attributes } from "../xml/text.ts";
import { EMBEDDED_ONLY } from "./list-element.ts";
import { readTriangulationElement, triangulationElement } from "./triangulation-element.ts";

/** Regina's flag for a list whose contents, or whose algorithm, an old file did not record. */
const LEGACY = 0x4000;
const IMMERSED_OR_SINGULAR = 2;

type OlderSpelling = readonly [typeid: number, list: string, count: string, simplex: string];

const SPELLINGS: Readonly<Record<number, OlderSpelling>> = {
  2: [15, "triangles", "ntriangles", "triangle"],
  3: [3, "tetrahedra", "ntet", "tet"],
  4: [11, "pentachora", "npent", "pent"],
};

/** The type and the names with which the older generation writes a triangulation of this dimension. */
export function olderSpelling(dimension: number): OlderSpelling {
  return SPELLINGS[dimension] ?? [100 + dimension, "simplices", "size", "simplex"];
}

const ALL_DIMENSIONS = identity(MAX_DIMENSION + 1).slice(MIN_DIMENSION);
const SIMPLEX_LISTS = [...new Set(ALL_DIMENSIONS.map((dimension) => olderSpelling(dimension)[1]))];
const DIMENSIONS = new Map(ALL_DIMENSIONS.map((dimension) => [olderSpelling(dimension)[0], dimension]));

type Upgrade = (body: string) => StoredElement | null;

const UPGRADES = new Map<number, Upgrade>([
  [1, (body) => ({ name: "container", attributes: {}, body })],
  [2, (body) => unwrap("textdata", "text", body)],
  [6, (body) => surfaceList("surfaces", body)],
  [7, script],
  [8, filter],
  [9, angleList],
  [10, (body) => attachment(unwrap("attachment", "pdf", body))],
  [13, (body) => surfaceList("hypersurfaces", body)],
  [16, (body) => unwrap("snappeadata", "snappea", body)],
  [17, (body) => ({ name: "link", attributes: {}, body })],
]);

/** A packet of a type that is not known stays a `<packet>`. */
export function upgrade(element: StoredElement): StoredElement {
  const upgraded = UPGRADES.get(Number(element.attributes.typeid))?.(element.body);
  return upgraded ? inPlaceOf(element, upgraded) : element;
}

/** The newer element, with those attributes of the older one that the newer generation does not replace. */
function inPlaceOf(older: StoredElement, newer: StoredElement): StoredElement {
  return {
    ...newer,
    attributes: { ...newer.attributes, ...without(older.attributes, "type", "typeid", "parent") },
  };
}

/** The dimension, if the element is an older triangulation. */
export function olderDimension({ name, attributes }: StoredElement): number | undefined {
  return name === "packet" ? DIMENSIONS.get(Number(attributes.typeid)) : undefined;
}

/** Reads the gluings where they are, without respelling them, since a census has so many. */
export function readOlderTriangulation({ body }: StoredElement, dimension: number): Triangulation {
  return readTriangulationElement({ attributes: { dim: `${dimension}`, size: declaredSize(body) }, body });
}

function declaredSize(body: string): string {
  const scanner = new XmlScanner(body);
  while (scanner.next()) {
    if (!SIMPLEX_LISTS.includes(scanner.name)) continue;
    const { ntriangles, ntet, npent, size } = scanner.attributes();
    return ntriangles ?? ntet ?? npent ?? size ?? "";
  }
  return "0";
}

/** Respells an older triangulation. One whose gluings are impossible stays as it is, which Regina 7 also reads. */
export function upgradeTriangulation(element: StoredElement, dimension: number): StoredElement {
  const fresh = resultOrRefusal(() => triangulationElement(readOlderTriangulation(element, dimension)));
  if (fresh instanceof FacetryError) return element;
  const rest = extractElements(element.body, ...SIMPLEX_LISTS).rest.replace(/^\s*\n/, "");
  return inPlaceOf(element, { ...fresh, body: fresh.body + rest });
}

function takeOut(body: string, ...names: string[]): { taken: XmlElement; rest: string } {
  const { found, rest } = extractElements(body, ...names);
  return { taken: parseFragment(found), rest };
}

/** The text of a child element becomes the packet's own. */
function unwrap(name: string, child: string, body: string): StoredElement {
  const { found, rest } = extractElements(body, child);
  const scanner = new XmlScanner(found);
  if (!scanner.next()) return { name, attributes: {}, body: rest.trim() };
  const [attributes, inside] = [scanner.attributes(), scanner.end];
  scanner.skipElement();
  const { text } = parseFragment(found.slice(inside, scanner.start));
  return { name, attributes, body: escapeText(text) + rest.trim() };
}

function attachment(element: StoredElement): StoredElement {
  const { encoding = "null", filename = encoding === "null" ? "" : "attachment.pdf" } = element.attributes;
  return { ...element, attributes: filename ? { encoding, filename } : { encoding } };
}

function script(body: string): StoredElement {
  const { taken, rest } = takeOut(body, "line", "text");
  // A file meant for every version has the code twice: its <text> then replaces the lines before it.
  const code = taken.children.reduce(
    (before, { name, text }) => (name === "line" ? `${before}${text}\n` : text),
    "",
  );
  return { name: "script", attributes: {}, body: `${rest}<code>${escapeText(code)}</code>` };
}

function surfaceList(name: string, body: string): StoredElement | null {
  const { taken, rest } = takeOut(body, "params");
  if (taken.children.length === 0) return null;
  const { flavourid = "", embedded, type, algorithm = `${LEGACY}` } = taken.children[0].attributes;
  const legacyType = LEGACY | (embedded === "F" ? IMMERSED_OR_SINGULAR : EMBEDDED_ONLY);
  return { name, attributes: { type: type ?? `${legacyType}`, algorithm, coords: flavourid }, body: rest };
}

function angleList(body: string): StoredElement {
  const { taken, rest } = takeOut(body, "angleparams");
  const { tautonly = "F", algorithm = `${LEGACY}` } = taken.children.at(0)?.attributes ?? {};
  return { name: "angles", attributes: { tautonly, algorithm }, body: rest };
}

function filter(body: string): StoredElement | null {
  const { taken, rest } = takeOut(body, "filter");
  const details = taken.children.at(0);
  switch (details?.attributes.typeid) {
    case "0":
      return { name: "filterplain", attributes: {}, body: rest };
    case "1":
      return { name: "filterprop", attributes: filterProperties(details), body: rest };
    case "2":
      return {
        name: "filtercomb",
        attributes: { op: childNamed(details, "op")?.attributes.type ?? "and" },
        body: rest,
      };
    default:
      return null;
  }
}

function filterProperties({ children }: XmlElement): Attributes {
  return Object.fromEntries(
    children.map(({ name, text, attributes }) => [
      name,
      name === "euler" ? text.trim().split(/\s+/).join(",") : (attributes.value ?? "TF"),
    ]),
  );
}
