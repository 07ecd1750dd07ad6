import { FacetryError, InputError, resultOrRefusal } from "../../engine/errors.ts";
import { filterOf } from "../../engine/formats/rga/filter-element.ts";
import type { LinkDiagram } from "../../engine/link/diagram.ts";
import type { SpatialLink } from "../../engine/link/spatial-link.ts";
import type { SurfaceFilter } from "../../engine/normal/filter.ts";
import type { ListContent, StoredElement } from "../../engine/packet/content.ts";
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
  | { readonly type: "link"; readonly diagram: LinkDiagram }
  | { readonly type: "spatial-link"; readonly link: SpatialLink }
  | { readonly type: "graph"; readonly graph: Graph }
  | {
      readonly type: "list";
      readonly kind: ListContent["type"];
      /** The list is left for a job to parse, since it may be long. */
      readonly stored: StoredElement;
      readonly triangulation: Triangulation;
      readonly source: number | null;
    }
  | { readonly type: "filter"; readonly filter: SurfaceFilter }
  | { readonly type: "kept" }
  | { readonly type: "damaged"; readonly reason: string };

export function viewOf(packet: Packet, idOf: (packet: Packet) => number): PacketView {
  const idInTree = (other: Packet | null): number | null =>
    other?.root === packet.root ? idOf(other) : null;
  const view = resultOrRefusal(() => viewOfContent(packet, idInTree));
  return view instanceof FacetryError ? { type: "damaged", reason: view.message } : view;
}

function viewOfContent(packet: Packet, idOf: (packet: Packet | null) => number | null): PacketView {
  const { content, root } = packet;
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
        kind: content.type,
        stored: content.stored,
        triangulation: triangulationOf(content),
        source: idOf(root.find((other) => other.content === content.source)),
      };
    case "link":
      return { type: "link", diagram: content.read() };
    case "spatial-link":
      return { type: "spatial-link", link: content.read() };
    case "graph":
      return { type: "graph", graph: content.read() };
    case "filter":
      return { type: "filter", filter: filterOf(packet)! };
    default:
      return { type: "kept" };
  }
}

function triangulationOf({ type, source }: ListContent): Triangulation {
  if (!source) throw new InputError("The file lacks the triangulation that this list was made from.");
  const dimension = type === "hypersurfaces" ? 4 : 3;
  if (source.dimension !== dimension)
    throw new InputError(
      `The list refers to a triangulation of dimension ${source.dimension}, not ${dimension}.`,
    );
  return source.read();
}
