/** Keeps a document within what the reader of .rga files accepts, without writing all of it after each edit. */
import { measureRga, type Extent } from "../../engine/formats/rga/write.ts";
import { MAX_FILE_BYTES, MAX_PACKETS, MAX_TAGS } from "../../engine/limits.ts";
import { isList } from "../../engine/packet/content.ts";
import { clonePacket } from "../../engine/packet/organise.ts";
import { checkNesting, Packet, type PacketEvent } from "../../engine/packet/packet.ts";

/**
 * A bound is trusted below this share of a limit, since an edit can lengthen other packets: a variable repeats a label.
 */
const TRUSTED_SHARE = 0.98;
/** These are more than a simplex's element with its lock takes, and than a neighbour and a gluing in any dimension. */
const [SIMPLEX_BYTES, FACET_BYTES] = [50, 30];

/**
 * Gives a bound on the document's extent after a change, from one before it if that is known. What was added or
 * changed is added to the bound, and only a bound near a limit has the whole document measured. Throws if the document
 * is past a limit, unless the change only moved or deleted packets: that is the way back for one that opened so.
 */
export function extentAfter(
  root: Packet,
  events: readonly PacketEvent[],
  before?: Extent,
): Extent | undefined {
  const touched = touchedPackets(root, events);
  if (touched.size === 0) return before;
  if (!before) return measureRga(root);
  const copies = new Packet();
  let gluingBytes = 0;
  for (const packet of touched) gluingBytes += setGluingsAside(copies.insert(clonePacket(packet, false)));
  const growth = measureRga(copies);
  const bound = {
    bytes: before.bytes + growth.bytes + gluingBytes,
    packets: before.packets + growth.packets,
    tags: before.tags + growth.tags,
  };
  const hasRoom =
    bound.bytes < TRUSTED_SHARE * MAX_FILE_BYTES &&
    bound.packets < TRUSTED_SHARE * MAX_PACKETS &&
    bound.tags < TRUSTED_SHARE * MAX_TAGS;
  return hasRoom ? bound : measureRga(root);
}

/** Writing a triangulation out would slow every gluing, so its copy is emptied, and a bound on its bytes is returned. */
function setGluingsAside(copy: Packet): number {
  const { content } = copy;
  if (content.type !== "triangulation" || content.stored) return 0;
  const { dimension, size, descriptions } = content.read();
  if (descriptions?.size) return 0;
  copy.content = { type: "container" };
  return (size + 1) * (SIMPLEX_BYTES + (dimension + 1) * FACET_BYTES);
}

/** The packets that are new or changed. Whatever came to a new place has its depth checked on the way. */
function touchedPackets(root: Packet, events: readonly PacketEvent[]): Set<Packet> {
  const touched = new Set<Packet>();
  const [added, moved] = [new Set<Packet>(), new Set<Packet>()];
  for (const event of events) {
    if (event.kind === "child-added") added.add(event.child);
    else if (event.kind === "child-removed" && !added.has(event.child)) moved.add(event.child);
    else if (event.kind !== "child-removed" && event.kind !== "children-reordered") touched.add(event.packet);
  }
  for (const branch of added) {
    if (branch.root !== root) continue;
    const level = branch.depth + 1;
    for (const { packet, depth } of branch.walk()) {
      // A list may come to need its triangulation written beside it, one level further in.
      checkNesting(level + depth + (isList(packet.content) ? 1 : 0));
      if (!moved.has(branch)) touched.add(packet);
    }
  }
  return touched;
}
