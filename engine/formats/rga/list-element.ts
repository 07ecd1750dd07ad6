/** Lists of surfaces, hypersurfaces and angle structures. The properties that a file caches with them are not trusted. */
import { InputError } from "../../errors.ts";
import { checkXmlParts } from "../../limits.ts";
import { normalised, type Integer } from "../../maths/integer.ts";
import { hasOctagons, hasTriangles, placesOf, type Coordinates } from "../../normal/coordinates.ts";
import type { AngleList, HypersurfaceList, SurfaceList } from "../../normal/lists.ts";
import type { Vector } from "../../normal/vectors.ts";
import type { StoredElement } from "../../packet/content.ts";
import { quoted } from "../../words.ts";
import { childrenNamed, parseFragment, type XmlElement } from "../xml/parse.ts";
import { spellAttributes } from "../xml/text.ts";
import { WrittenText } from "./written-text.ts";

const CODES: Record<Coordinates, number> = { standard: 0, quad: 1, "quad-oct": 101, "almost-normal": 102 };
/** The system of each code, including Regina's codes for closed surfaces only and its older almost normal one. */
const SYSTEMS = new Map<number, Coordinates>([
  [0, "standard"],
  [1, "quad"],
  [10, "quad"],
  [100, "almost-normal"],
  [101, "quad-oct"],
  [102, "almost-normal"],
  [110, "quad-oct"],
]);
const BY_BLOCK_SIZE = new Map<number, Coordinates>([
  [7, "standard"],
  [3, "quad"],
  [10, "almost-normal"],
  [6, "quad-oct"],
]);

export const EMBEDDED_ONLY = 1;
const CUSTOM = 0x8000;
const WHICH = { vertex: 4, fundamental: 8, other: CUSTOM };
export const ENCODING = {
  blockSize: 15,
  triangles: 0x10,
  octagons: 0x20,
  vertexLinks: 0x100,
  nonCompact: 0x200,
};

/** A surface as a file has it: from Regina 7 on, in other coordinates than those of its list. */
interface StoredSurface {
  readonly name: string;
  readonly coordinates: Coordinates;
  readonly vector: Vector;
}

export function readSurfaceElements(
  { attributes, body }: StoredElement,
  size: number,
): Omit<SurfaceList, "surfaces"> & { surfaces: StoredSurface[] } {
  const coordinates = SYSTEMS.get(Number(attributes.coords));
  if (!coordinates)
    throw new InputError(`The list is in an unknown coordinate system, ${quoted(attributes.coords ?? "")}.`);
  const surfaces = childrenNamed(parseFragment(body), "surface").map((item, index) => {
    const { enc, name = "" } = item.attributes;
    const own = enc === undefined ? coordinates : BY_BLOCK_SIZE.get(Number(enc) & ENCODING.blockSize);
    if (!own) throw new InputError(`Surface ${index} has an unknown encoding, ${quoted(enc)}.`);
    const places = placesOf(size, own);
    const vector = readVector(item, places.length, `Surface ${index}`, (at) => places[at] % 10 < 4);
    return { name, coordinates: own, vector };
  });
  const type = Number(attributes.type);
  const which = type & WHICH.vertex ? "vertex" : type & WHICH.fundamental ? "fundamental" : "other";
  return { coordinates, which, surfaces };
}

export function surfaceListElement(
  { coordinates, which, surfaces }: SurfaceList,
  size: number,
): StoredElement {
  // Each surface is an element with an encoding and a length, and perhaps a name.
  checkXmlParts(surfaces.reduce((parts, { name }) => parts + (name ? 4 : 3), 1));
  const octagons = hasOctagons(coordinates);
  const places = placesOf(size, octagons ? "almost-normal" : "standard");
  const encoding =
    (octagons ? 10 | ENCODING.octagons : 7) |
    ENCODING.triangles |
    (hasTriangles(coordinates) ? ENCODING.vertexLinks : ENCODING.nonCompact);
  const body = spellItems(surfaces, ({ name, vector }) =>
    spellItem(
      "surface",
      { enc: `${encoding}`, ...(name && { name }) },
      places.map((place) => vector[place]),
    ),
  );
  return {
    name: "surfaces",
    attributes: {
      type: `${EMBEDDED_ONLY | WHICH[which]}`,
      algorithm: `${CUSTOM}`,
      coords: `${CODES[coordinates]}`,
    },
    body,
  };
}

export function readAngleList({ attributes, body }: StoredElement, size: number): AngleList {
  const structures = childrenNamed(parseFragment(body), "struct").map((item, index) => {
    const vector = readVector(item, 3 * size + 1, `Angle structure ${index}`, () => false);
    if (vector[3 * size] === 0) throw new InputError(`Angle structure ${index} gives no value for π.`);
    return vector;
  });
  return { tautOnly: /^t/i.test(attributes.tautonly ?? ""), structures };
}

export function angleListElement({ tautOnly, structures }: AngleList): StoredElement {
  checkXmlParts(1 + 2 * structures.length);
  return {
    name: "angles",
    attributes: { tautonly: tautOnly ? "T" : "F", algorithm: `${CUSTOM}` },
    body: spellItems(structures, (structure) => spellItem("struct", {}, structure)),
  };
}

export function readHypersurfaceList({ attributes, body }: StoredElement, size: number): HypersurfaceList {
  const items = childrenNamed(parseFragment(body), "hypersurface");
  const encoding = items.at(0)?.attributes.enc;
  const hasTetrahedra = encoding ? (Number(encoding) & ENCODING.triangles) !== 0 : attributes.coords === "0";
  const hypersurfaces = items.map((item, index) => ({
    name: item.attributes.name ?? "",
    vector: readVector(item, (hasTetrahedra ? 15 : 10) * size, `Hypersurface ${index}`, () => true),
  }));
  return { hasTetrahedra, hypersurfaces };
}

/** The text holds a place and a value for each coordinate that is not zero. */
function readVector(
  { attributes, text }: XmlElement,
  length: number,
  what: string,
  mayBeInfinite: (place: number) => boolean,
): Integer[] {
  if (Number(attributes.len) !== length)
    throw new InputError(
      `${what} has the length ${quoted(attributes.len ?? "")}, but its triangulation needs ${length}.`,
    );
  const vector = new Array<Integer>(length).fill(0);
  const words = text.match(/\S+/g) ?? [];
  for (let at = 0; at < words.length; at += 2) {
    const [place, value = ""] = words.slice(at, at + 2);
    const exists = /^\d+$/.test(place) && Number(place) < length;
    if (exists && value === "inf" && mayBeInfinite(Number(place))) vector[Number(place)] = Infinity;
    else if (exists && /^\d+$/.test(value)) vector[Number(place)] = normalised(BigInt(value));
    else throw new InputError(`${what} has an impossible coordinate, ${quoted(`${place} ${value}`)}.`);
  }
  return vector;
}

function spellItems<Item>(items: readonly Item[], spell: (item: Item) => string): string {
  const text = new WrittenText();
  text.push("\n");
  for (const item of items) text.push(spell(item));
  return text.join();
}

function spellItem(name: string, attributes: Record<string, string>, vector: Vector): string {
  const entries = vector.map((value, place) =>
    value === 0 ? "" : ` ${place} ${value === Infinity ? "inf" : value}`,
  );
  return `  <${name}${spellAttributes({ ...attributes, len: `${vector.length}` })}>${entries.join("")} </${name}>\n`;
}
