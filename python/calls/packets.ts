/** These are Python's calls on the packet tree, and on the packets that hold no mathematics. */
import { InputError } from "../../engine/errors.ts";
import { isGzip } from "../../engine/formats/detect.ts";
import { fromBase64, toBase64 } from "../../engine/formats/rga/base64.ts";
import { readRga } from "../../engine/formats/rga/read.ts";
import { writeRga } from "../../engine/formats/rga/write.ts";
import { decodeText } from "../../engine/formats/text/decode-text.ts";
import { gunzip, gzipText } from "../../engine/formats/text/gzip.ts";
import type { AttachmentContent, TextContent } from "../../engine/packet/content.ts";
import { adornedLabel, clonePacket } from "../../engine/packet/organise.ts";
import { Packet, type PacketContent, type ScriptContent } from "../../engine/packet/packet.ts";
import type { Calls, Context } from "../context.ts";
import type { Draft } from "../draft.ts";
import { held, type Held } from "../wire.ts";

/** A packet as Python gets it. The key stays with the packet, so that Python has one object for it. */
type DescribedPacket = readonly [key: number, type: string, dimension: number, packet: Held<Packet>];

const keys = new WeakMap<Packet, number>();
let keyCount = 0;

export function described(packet: Packet | null | undefined): DescribedPacket | null {
  if (!packet) return null;
  if (!keys.has(packet)) keys.set(packet, keyCount++);
  const { content } = packet;
  return [keys.get(packet)!, content.type, "dimension" in content ? content.dimension : 0, held(packet)];
}

const lastPlaces = new WeakMap<Packet, number>();

/** Scripts step from sibling to sibling, so the search starts next to the last place found under that parent. */
function placeOf(parent: Packet, child: Packet): number {
  const near = parent.children.indexOf(child, Math.max(0, (lastPlaces.get(parent) ?? 0) - 1));
  const place = near >= 0 ? near : parent.children.lastIndexOf(child);
  lastPlaces.set(parent, place);
  return place;
}

function readTree(packed: Uint8Array, { progress }: Context): Packet {
  const unpacked = isGzip(packed) ? gunzip(packed, progress) : { bytes: packed, damage: null };
  if (unpacked.damage) throw new InputError(unpacked.damage);
  const { root, damage } = readRga(decodeText(unpacked.bytes), progress);
  if (damage) throw new InputError(damage);
  return root;
}

const treeCalls: Calls = {
  label: (packet: Packet) => packet.label,
  setLabel: (packet: Packet, label: string) => void (packet.label = label),
  adornedLabel,
  tags: (packet: Packet) => packet.tags,
  setTags: (packet: Packet, tags: string[]) => void (packet.tags = tags),
  parent: (packet: Packet) => described(packet.parent),
  children: (packet: Packet) => packet.children.map(described),
  countChildren: (packet: Packet) => packet.children.length,
  child: (packet: Packet, place: number) => described(packet.children.at(place)),
  place: (packet: Packet) => packet.parent && placeOf(packet.parent, packet),
  sibling: (packet: Packet, step: number) =>
    described(packet.parent?.children[placeOf(packet.parent, packet) + step]),
  subtree: (packet: Packet) => Array.from(packet.walk(), (row) => described(row.packet)),
  countSubtree: (packet: Packet) => [...packet.walk()].length,
  findLabel: (packet: Packet, label: string) => described(packet.find((other) => other.label === label)),
  insert: (packet: Packet, child: Packet, place: number | null) =>
    void packet.insert(child, place ?? Infinity),
  detach: (packet: Packet) => packet.detach(),
  reorder: (packet: Packet, order: Packet[]) => packet.reorderChildren(order),
};

const contentCalls: Calls = {
  text: ({ content }: Packet) => (content as TextContent).text,
  scriptContent: (code: string, variables: [string, Packet | null][]) =>
    held({ type: "script", code, variables: variables.map(([name, packet]) => ({ name, packet })) }),
  script({ content }: Packet) {
    const { code, variables } = content as ScriptContent;
    return [code, variables.map(({ name, packet }) => [name, described(packet)])];
  },
  attachmentContent(filename: string, base64: string) {
    const bytes = fromBase64(base64);
    return held({ type: "attachment", filename, read: () => bytes });
  },
  attachmentName: ({ content }: Packet) => (content as AttachmentContent).filename,
  attachmentData: ({ content }: Packet) => toBase64((content as AttachmentContent).read()),
};

export function packetCalls(context: Context): Calls {
  return {
    ...treeCalls,
    ...contentCalls,
    newPacket: (content: PacketContent) => described(new Packet("", content)),
    setContent: (packet: Packet, content: PacketContent) => void (packet.content = content),
    draftOf: (packet: Packet) => held(context.drafts.of(packet)),
    newDraftPacket(draft: Draft) {
      const packet = new Packet("", draft.content);
      context.drafts.bind(packet, draft);
      return described(packet);
    },
    /** As in Regina, a clone has no tags. */
    clonePacket(packet: Packet, withDescendants: boolean) {
      context.drafts.flush();
      const clone = clonePacket(packet, withDescendants);
      for (const row of clone.walk()) row.packet.tags = [];
      return described(clone);
    },
    readTree: (base64: string) => described(readTree(fromBase64(base64), context)),
    writeTree(packet: Packet, compressed: boolean) {
      context.drafts.flush();
      const text = writeRga(packet, context.progress);
      return toBase64(compressed ? gzipText(text, context.progress) : new TextEncoder().encode(text));
    },
  };
}
