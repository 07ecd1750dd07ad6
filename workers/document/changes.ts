/** Every change that the page can make to a document. One that returns a packet asks for it to be selected. */
import { PreconditionError } from "../../engine/errors.ts";
import { filterElement } from "../../engine/formats/rga/filter-element.ts";
import { elementOf } from "../../engine/formats/rga/write.ts";
import { snapPeaContent } from "../../engine/formats/triangulation/snappea.ts";
import type { LinkDiagram } from "../../engine/link/diagram.ts";
import type { SurfaceFilter } from "../../engine/normal/filter.ts";
import { linkContent, plainContent } from "../../engine/packet/content.ts";
import { adornedLabel, clonePacket, sortChildren } from "../../engine/packet/organise.ts";
import { Packet, type PacketContent } from "../../engine/packet/packet.ts";
import { Triangulation, type TriangulationData } from "../../engine/triangulation/triangulation.ts";
import { CURVES_LABEL, type SavedCurves } from "../shared/curves.ts";
import { listContent, type NewList } from "./new-list.ts";
import { scriptChanges, type FindPacket } from "./script-changes.ts";

export type NewContent =
  | { readonly type: "container" }
  | { readonly type: "text"; readonly text: string }
  | { readonly type: "triangulation"; readonly triangulation: TriangulationData }
  | { readonly type: "link"; readonly diagram: LinkDiagram }
  | { readonly type: "snappea"; readonly text: string }
  | { readonly type: "attachment"; readonly filename: string; readonly bytes: Uint8Array }
  | { readonly type: "script"; readonly code: string; readonly variables: readonly [] }
  | NewList
  | { readonly type: "filter"; readonly filter: SurfaceFilter };

export interface NewPacket {
  readonly label: string;
  readonly content: NewContent;
  readonly children?: readonly NewPacket[];
}

export function createPacket({ label, content, children = [] }: NewPacket, parent?: Packet): Packet {
  const packet = new Packet(label, createContent(content, parent));
  for (const child of children) packet.insert(createPacket(child, packet));
  return packet;
}

function createContent(content: NewContent, parent?: Packet): PacketContent {
  if (content.type === "surfaces" || content.type === "angles") return listContent(content, parent);
  if (content.type === "filter") return { type: "filter", stored: filterElement(content.filter) };
  if (content.type === "link") return linkContent(content.diagram);
  if (content.type === "triangulation") return plainContent(new Triangulation(content.triangulation));
  if (content.type === "snappea") return snapPeaContent(content.text);
  if (content.type !== "attachment") return content;
  const attachment = { type: "attachment", filename: content.filename, read: () => content.bytes } as const;
  // It is encoded once, and not each time that the document is measured or kept.
  return { ...attachment, stored: elementOf(attachment) };
}

function parentOf(packet: Packet, verb: string): Packet {
  if (!packet.parent)
    throw new PreconditionError(`The root holds the whole document, so it cannot be ${verb}.`);
  return packet.parent;
}

export const changes = {
  ...scriptChanges,
  setContent: (packet: Packet, content: NewContent): void => {
    packet.content = createContent(content);
  },
  /** The label and tags may spell out the fillings, so they change in the same step. */
  setSnapPea: (
    packet: Packet,
    { text, label, tags }: { text: string; label: string; tags: readonly string[] },
  ): void => {
    packet.content = snapPeaContent(text);
    packet.label = label;
    if (tags.some((tag, at) => tag !== packet.tags[at])) packet.tags = tags;
  },
  /** Touches the surface first and last, so that it is read again and stays selected through undo and redo. */
  setCurves: (packet: Packet, { text, replacing, triangulation }: SavedCurves, find: FindPacket): void => {
    packet.content = { ...packet.content };
    if (replacing === null) packet.insert(new Packet(CURVES_LABEL, { type: "text", text }), 0);
    else find(replacing).content = { type: "text", text };
    packet.content = triangulation
      ? createContent({ type: "triangulation", triangulation })
      : { ...packet.content };
  },
  rename: (packet: Packet, label: string): void => {
    packet.label = label;
  },
  retag: (packet: Packet, tags: readonly string[]): void => {
    packet.tags = tags;
  },
  addChild: (packet: Packet, { child, index }: { child: NewPacket; index?: number }): Packet =>
    packet.insert(createPacket(child, packet), index),
  /** `index` counts the parent's children without the one that moves. */
  moveChildIn: (
    packet: Packet,
    { child, index }: { child: number; index?: number },
    find: FindPacket,
  ): Packet => packet.insert(find(child), index),
  /** Takes the children of a packet that is outside the document in place of its own. */
  replaceChildren: (packet: Packet, donor: number, find: FindPacket): Packet => {
    // From the end, where taking a child out of a long list is quick.
    for (const child of packet.children.toReversed()) child.detach();
    const children = [...find(donor).children];
    for (const child of children.toReversed()) child.detach();
    for (const child of children) packet.insert(child);
    return children[0];
  },
  clone: (packet: Packet, withDescendants: boolean): Packet => {
    const parent = parentOf(packet, "cloned");
    const copy = clonePacket(packet, withDescendants);
    copy.label = adornedLabel(packet.label, "copy");
    return parent.insert(copy, parent.children.indexOf(packet) + 1);
  },
  sort: (packet: Packet): void => sortChildren(packet),
  remove: (packet: Packet): Packet => {
    const parent = parentOf(packet, "deleted");
    const index = parent.children.indexOf(packet);
    packet.detach();
    return parent.children[index] ?? parent.children[index - 1] ?? parent;
  },
};

export type ChangeName = keyof typeof changes;
export type DetailsOf<Name extends ChangeName> = [...Parameters<(typeof changes)[Name]>, null][1];
export type AnyChange = (packet: Packet, details: unknown, find: FindPacket) => Packet | undefined;
