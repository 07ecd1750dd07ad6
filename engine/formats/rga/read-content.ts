/** Reads a packet's content from its element. References to other packets are resolved by the tree's reader. */
import { InputError } from "../../errors.ts";
import type {
  PacketType,
  StoredElement,
  TriangulatedContent,
  TriangulationContent,
} from "../../packet/content.ts";
import type { PacketContent } from "../../packet/packet.ts";
import { quoted } from "../../words.ts";
import { graphContent, isGraph } from "../graph/pace-content.ts";
import { snapPeaContent } from "../triangulation/snappea.ts";
import { childNamed, parseFragment } from "../xml/parse.ts";
import { fromBase64 } from "./base64.ts";
import { readLinkElement, readSpatialLinkElement } from "./link-element.ts";
import { olderDimension, readOlderTriangulation, upgrade, upgradeTriangulation } from "./older-generation.ts";
import { readTriangulationElement } from "./triangulation-element.ts";

export const PACKET_ELEMENTS = new Map<string, PacketType>([
  ["container", "container"],
  ["textdata", "text"],
  ["tri", "triangulation"],
  ["snappeadata", "snappea"],
  ["attachment", "attachment"],
  ["script", "script"],
  ["surfaces", "surfaces"],
  ["hypersurfaces", "hypersurfaces"],
  ["angles", "angles"],
  ["link", "link"],
  ["spatiallink", "spatial-link"],
  ["filtercomb", "filter"],
  ["filterprop", "filter"],
  ["filterplain", "filter"],
  ["filtertrivial", "filter"],
  ["packet", "unknown"],
]);

/** `findSource` gives the triangulation with an id; without an id, the parent's, as the older generation has it. */
export function readContent(
  element: StoredElement,
  findSource: (id?: string) => TriangulatedContent | null,
): PacketContent {
  const dimension = olderDimension(element);
  if (dimension) return new OlderTriangulation(element, dimension);
  const stored = element.name === "packet" ? upgrade(element) : respelled(element);
  const type = PACKET_ELEMENTS.get(stored.name) ?? "unknown";
  switch (type) {
    case "text":
    case "graph": {
      const { text } = parseFragment(stored.body);
      return isGraph(text) ? { ...graphContent(text), stored } : { type: "text", stored, text };
    }
    case "link":
      return { type, stored, read: () => readLinkElement(stored) };
    case "spatial-link":
      return { type, stored, read: () => readSpatialLinkElement(stored) };
    case "triangulation":
      return {
        type,
        stored,
        dimension: Number(stored.attributes.dim),
        read: () => readTriangulationElement(stored),
      };
    case "snappea":
      return { ...snapPeaContent(parseFragment(stored.body).text), stored };
    case "attachment":
      return { type, stored, filename: stored.attributes.filename ?? "", read: () => readAttachment(stored) };
    case "script":
      return {
        type,
        stored,
        code: childNamed(parseFragment(stored.body), "code")?.text ?? "",
        variables: [],
      };
    case "surfaces":
    case "hypersurfaces":
    case "angles":
      return { type, stored, source: findSource(stored.attributes.tri) };
    default:
      return { type, stored };
  }
}

/** Regina's manual, and some files that Facetry wrote, call the plain filter by a name that Regina's reader skips. */
function respelled(element: StoredElement): StoredElement {
  return element.name === "filtertrivial" ? { ...element, name: "filterplain" } : element;
}

/** An older triangulation is respelled only if it is saved, since most are only listed or read. */
class OlderTriangulation implements TriangulationContent {
  readonly type = "triangulation";
  readonly dimension: number;
  readonly #element: StoredElement;
  #stored: StoredElement | undefined;

  constructor(element: StoredElement, dimension: number) {
    this.#element = element;
    this.dimension = dimension;
  }

  get stored(): StoredElement {
    return (this.#stored ??= upgradeTriangulation(this.#element, this.dimension));
  }

  readonly read: TriangulationContent["read"] = () => readOlderTriangulation(this.#element, this.dimension);
}

function readAttachment({ attributes: { encoding = "null" }, body }: StoredElement): Uint8Array {
  if (encoding === "null") return new Uint8Array(0);
  if (encoding !== "base64")
    throw new InputError(`The attachment is in an unknown encoding, ${quoted(encoding)}.`);
  return fromBase64(body.includes("<") || body.includes("&") ? parseFragment(body).text : body);
}
