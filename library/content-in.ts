/** Checks a caller's content, and copies it into the engine's form. */
import { InputError } from "../engine/errors.ts";
import { filterElement } from "../engine/formats/rga/filter-element.ts";
import { angleListElement, surfaceListElement } from "../engine/formats/rga/list-element.ts";
import { snapPeaContent } from "../engine/formats/triangulation/snappea.ts";
import { writeSnapPea } from "../engine/formats/triangulation/snappea-writer.ts";
import { asSnapPea } from "../engine/hyperbolic/snappea-form.ts";
import { normalised } from "../engine/maths/integer.ts";
import { angleKind, angleStructureFrom } from "../engine/normal/angle-structures.ts";
import { hasOctagonIn, hasOctagons } from "../engine/normal/coordinates.ts";
import type { Allowed, SurfaceFilter as Filter } from "../engine/normal/filter.ts";
import { linkContent, plainContent } from "../engine/packet/content.ts";
import type { Packet as Node, PacketContent } from "../engine/packet/packet.ts";
import { areIdentical } from "../engine/triangulation/isomorphisms/identical.ts";
import {
  checkBoolean,
  checkChoice,
  checkFields,
  checkInteger,
  checkList,
  checkReal,
  checkText,
  refuse,
} from "../engine/checks.ts";
import type { Integer } from "./common.ts";
import type { ContentOf, SurfaceFilter } from "./content.ts";
import { ORIGINALS } from "./content-out.ts";
import { Link } from "./link.ts";
import { checkCoordinates, NormalSurface } from "./normal.ts";
import { checkPoint } from "./space.ts";
import { Triangulation } from "./triangulation.ts";

type Of<Type, Packet = unknown> = ContentOf<Packet> & { type: Type };

const MAKEABLE = [
  "container",
  "text",
  "triangulation",
  "snappea",
  "link",
  "spatial-link",
  "attachment",
  "script",
  "surfaces",
  "angles",
  "filter",
];

export function heldContent<Packet>(
  content: ContentOf<Packet>,
  label: string,
  nodeOf: (packet: Packet) => Node,
): PacketContent {
  const original = ORIGINALS.get(content);
  if (original) return original;
  switch (content?.type) {
    case "container":
      return { type: "container" };
    case "text":
      return { type: "text", text: checkText("The text", content.text) };
    case "triangulation":
      return plainContent(Triangulation.unwrapUnfilled(content.triangulation));
    case "snappea": {
      const value = Triangulation.unwrap(content.triangulation);
      return snapPeaContent(writeSnapPea(value.peripheral ? value : asSnapPea(value), label));
    }
    case "link":
      return linkContent(Link.unwrap(content.link));
    case "spatial-link":
      return spatialLink(content);
    case "attachment": {
      if (!(content.bytes instanceof Uint8Array)) refuse("The bytes", "a Uint8Array", content.bytes);
      const bytes = new Uint8Array(content.bytes);
      return {
        type: "attachment",
        filename: checkText("The file's name", content.filename),
        read: () => bytes,
      };
    }
    case "script":
      return script(content, nodeOf);
    case "surfaces":
      return surfaceList(content);
    case "angles":
      return angleList(content);
    case "filter":
      return { type: "filter", stored: filterElement(checkFilter(content.filter)) };
    default:
      return refuse("The type of a new content", `one of ${MAKEABLE.join(", ")}`, content?.type);
  }
}

function spatialLink({ components, radius }: Of<"spatial-link">): PacketContent {
  const polygons = checkList("The components", components).map((points) =>
    checkList("A component", points).map(checkPoint),
  );
  const short = polygons.find((points) => points.length < 3);
  if (short) refuse("A component", "at least three points", short);
  if (radius !== undefined && checkReal("The radius", radius) <= 0) refuse("The radius", "positive", radius);
  return { type: "spatial-link", read: () => ({ components: polygons, radius }) };
}

function script<Packet>(
  { lines, variables }: Of<"script", Packet>,
  nodeOf: (packet: Packet) => Node,
): PacketContent {
  if (typeof variables !== "object" || variables === null || Symbol.iterator in variables)
    refuse("The variables", "an object with a packet or null under each name", variables);
  if ("" in variables) throw new InputError("A variable needs a name.");
  return {
    type: "script",
    code: checkList("The lines", lines)
      .map((line) => `${checkText("A line", line)}\n`)
      .join(""),
    variables: Object.entries(variables).map(([name, packet]) => ({
      name,
      packet: packet === null ? null : nodeOf(packet),
    })),
  };
}

function surfaceList(content: Of<"surfaces">): PacketContent {
  const value = Triangulation.unwrap(content.triangulation);
  const coordinates = checkCoordinates(content.coordinates);
  const which = checkChoice("Which surfaces", content.which, ["vertex", "fundamental", "other"]);
  const surfaces = checkList("The surfaces", content.surfaces).map((surface, index) => {
    const { triangulation, discs } = NormalSurface.unwrap(surface);
    if (triangulation !== value && !areIdentical(triangulation, value))
      throw new InputError(`Surface ${index} is in another triangulation.`);
    if (hasOctagonIn(discs) && !hasOctagons(coordinates))
      throw new InputError(`Surface ${index} has octagons, which ${coordinates} coordinates lack.`);
    return { name: surface.name, vector: discs };
  });
  const stored = surfaceListElement({ coordinates, which, surfaces }, value.size);
  return { type: "surfaces", source: plainContent(value), stored };
}

function angleList(content: Of<"angles">): PacketContent {
  const value = Triangulation.unwrapSolid(content.triangulation);
  const tautOnly = checkBoolean("Whether they are all taut", content.tautOnly);
  const structures = checkList("The structures", content.structures).map((angles, index) => {
    const fractions = checkList(`Angle structure ${index}`, angles, 3 * value.size).map(checkAngle);
    const structure = angleStructureFrom(value, fractions);
    if (!structure)
      throw new InputError(
        `The angles of structure ${index} must add up to π in each tetrahedron, and to 2π round each inner edge.`,
      );
    if (tautOnly && value.size > 0 && angleKind(structure) !== "taut")
      throw new InputError(`Angle structure ${index} is not taut.`);
    return structure;
  });
  const stored = angleListElement({ tautOnly, structures });
  return { type: "angles", source: plainContent(value), stored };
}

function checkAngle(angle: string): [Integer, Integer] {
  const [, above, below = "1"] =
    /^(\d+)(?:\/([1-9]\d*))?$/.exec(checkText("An angle", angle)) ??
    refuse("An angle", 'a fraction such as "1/3"', angle);
  return [normalised(BigInt(above)), normalised(BigInt(below))];
}

function checkFilter(filter: SurfaceFilter | "and" | "or"): Filter {
  if (filter === "and" || filter === "or") return { kind: filter, parts: [] };
  const { euler, orientable, compact, realBoundary } = checkFields("A filter", filter, [
    "euler",
    "orientable",
    "compact",
    "realBoundary",
  ]);
  const eulers = checkList("The Euler characteristics", euler ?? []).map((each) =>
    checkInteger("An Euler characteristic", each),
  );
  if (euler && eulers.length === 0)
    throw new InputError("A filter cannot refuse every Euler characteristic.");
  return {
    kind: "properties",
    euler: eulers,
    orientable: allowed(orientable),
    compact: allowed(compact),
    realBoundary: allowed(realBoundary),
  };
}

function allowed(given: readonly boolean[] = [true, false]): Allowed {
  const values = checkList("What a filter lets through", given).map((value) =>
    checkBoolean("A value", value),
  );
  return `${values.includes(true) ? "T" : "-"}${values.includes(false) ? "F" : "-"}`;
}
