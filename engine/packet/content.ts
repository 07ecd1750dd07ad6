/** What a packet holds. A content is an immutable value: an edit gives the packet a new one. */
import type { LinkDiagram } from "../link/diagram.ts";
import type { SpatialLink } from "../link/spatial-link.ts";
import type { Graph } from "../treewidth/graph.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";

/** An element of an .rga file in the newer generation's spelling, without its label, id, tags and child packets. */
export interface StoredElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  /** The XML inside the element. */
  readonly body: string;
}

export interface StoredContent {
  /** The element that the content was read from. Until an edit replaces the content, this is written back as it is. */
  readonly stored?: StoredElement;
}

interface ContainerContent extends StoredContent {
  readonly type: "container";
}

export interface TextContent extends StoredContent {
  readonly type: "text";
  readonly text: string;
}

export interface TriangulationContent extends StoredContent {
  readonly type: "triangulation";
  readonly dimension: number;
  /** This parses on each call, and throws if the file's gluings are impossible. */
  readonly read: () => Triangulation;
}

export interface SnapPeaContent extends StoredContent {
  readonly type: "snappea";
  readonly dimension: 3;
  /** A whole SnapPea file. */
  readonly text: string;
  readonly read: () => Triangulation;
}

export interface AttachmentContent extends StoredContent {
  readonly type: "attachment";
  readonly filename: string;
  readonly read: () => Uint8Array;
}

/** Normal surfaces, hypersurfaces or angle structures. */
export interface ListContent extends StoredContent {
  readonly type: "surfaces" | "hypersurfaces" | "angles";
  /** The triangulation as it was when the list was made, whatever becomes of its packet. Null if a file lacks it. */
  readonly source: TriangulatedContent | null;
  readonly stored: StoredElement;
}

export interface LinkContent extends StoredContent {
  readonly type: "link";
  /** The code that the link is read from, if it came from a list of codes. */
  readonly code?: string;
  /** This parses on each call, and throws if the diagram is impossible. */
  readonly read: () => LinkDiagram;
}

interface SpatialLinkContent extends StoredContent {
  readonly type: "spatial-link";
  readonly read: () => SpatialLink;
}

/** A graph is saved as a text packet, and known again by its header. */
export interface GraphContent extends StoredContent {
  readonly type: "graph";
  /** A whole PACE .gr file. */
  readonly text: string;
  readonly read: () => Graph;
}

/** These contents are kept as XML, from which `filterOf` reads a filter. */
interface OpaqueContent extends StoredContent {
  readonly type: "filter" | "unknown";
  readonly stored: StoredElement;
}

export type TriangulatedContent = TriangulationContent | SnapPeaContent;

/** The contents that refer to no other packet. A script does, so it is declared with `Packet`. */
export type SelfContainedContent =
  | ContainerContent
  | TextContent
  | TriangulatedContent
  | AttachmentContent
  | ListContent
  | LinkContent
  | SpatialLinkContent
  | GraphContent
  | OpaqueContent;

export type PacketType = SelfContainedContent["type"] | "script";

export function triangulationContent(triangulation: Triangulation): TriangulationContent {
  return { type: "triangulation", dimension: triangulation.dimension, read: () => triangulation };
}

/** Only a SnapPea packet keeps peripheral curves and fillings, so this content is made without them. */
export function plainContent(triangulation: Triangulation): TriangulationContent {
  return triangulationContent(triangulation.withPeripheral(undefined));
}

export function linkContent(diagram: LinkDiagram): LinkContent {
  return { type: "link", read: () => diagram };
}

export function isTriangulated(content: { readonly type: PacketType }): content is TriangulatedContent {
  return content.type === "triangulation" || content.type === "snappea";
}

export function isList(content: { readonly type: PacketType }): content is ListContent {
  return content.type === "surfaces" || content.type === "hypersurfaces" || content.type === "angles";
}
