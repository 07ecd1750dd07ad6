import { FacetryError } from "../../engine/errors.ts";
import { parseFragment } from "../../engine/formats/xml/parse.ts";
import type { LinkDiagram } from "../../engine/link/diagram.ts";
import type { SpatialLink } from "../../engine/link/spatial-link.ts";
import type { ListContent, PacketContent } from "../../engine/packet/content.ts";
import type { Packet } from "../../engine/packet/packet.ts";
import type { Graph } from "../../engine/treewidth/graph.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";

/** A packet's content as plain data, for its viewer. Other packets are given by id. */
export type PacketView =
  | { readonly type: "container" }
  | { readonly type: "text"; readonly text: string }
  | { readonly type: "triangulation" | "snappea"; readonly triangulation: Triangulation }
  | { readonly type: "attachment"; readonly filename: string; readonly bytes: Uint8Array<ArrayBuffer> }
  | {
      readonly type: "script";
      readonly code: string;
      readonly variables: readonly { name: string; id: number | null }[];
    }
  | { readonly type: "list"; readonly count: number; readonly source: number | null }
  | { readonly type: "link"; readonly diagram: LinkDiagram }
  | { readonly type: "spatial-link"; readonly link: SpatialLink }
  | { readonly type: "graph"; readonly graph: Graph }
  | { readonly type: "kept" }
  | { readonly type: "damaged"; readonly reason: string };

export function viewOf(packet: Packet, idOf: (packet: Packet) => number): PacketView {
  const idInTree = (other: Packet | null): number | null =>
    other?.root === packet.root ? idOf(other) : null;
  try {
    return viewOfContent(packet.content, packet.root, idInTree);
  } catch (error) {
    if (error instanceof FacetryError) return { type: "damaged", reason: error.message };
    throw error;
  }
}

function viewOfContent(
  content: PacketContent,
  root: Packet,
  idOf: (packet: Packet | null) => number | null,
): PacketView {
  switch (content.type) {
    case "container":
      return { type: "container" };
    case "text":
      return { type: "text", text: content.text };
    case "triangulation":
    case "snappea":
      return { type: content.type, triangulation: content.read() };
    case "attachment":
      return { type: "attachment", filename: content.filename, bytes: content.read().slice() };
    case "script":
      return {
        type: "script",
        code: content.code,
        variables: content.variables.map(({ name, packet }) => ({ name, id: idOf(packet) })),
      };
    case "surfaces":
    case "hypersurfaces":
    case "angles":
      return {
        type: "list",
        count: countItems(content),
        source: idOf(root.find((other) => other.content === content.source)),
      };
    case "link":
      return { type: "link", diagram: content.read() };
    case "spatial-link":
      return { type: "spatial-link", link: content.read() };
    case "graph":
      return { type: "graph", graph: content.read() };
    default:
      return { type: "kept" };
  }
}

function countItems({ stored }: ListContent): number {
  return parseFragment(stored.body).children.filter(({ name }) =>
    ["surface", "hypersurface", "struct"].includes(name),
  ).length;
}
