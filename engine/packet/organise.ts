import { Packet } from "./packet.ts";

/** A copy in a tree of its own. Scripts in the copy refer to the copies of packets that were copied with them. */
export function clonePacket(original: Packet, withDescendants: boolean): Packet {
  const copies = new Map<Packet | null, Packet>();
  for (const { packet } of withDescendants ? original.walk() : [{ packet: original }]) {
    const copy = new Packet(packet.label, packet.content);
    copy.tags = packet.tags;
    copies.get(packet.parent)?.insert(copy);
    copies.set(packet, copy);
  }
  for (const copy of copies.values()) {
    if (copy.content.type !== "script") continue;
    const variables = copy.content.variables.map(({ name, packet }) => ({
      name,
      packet: copies.get(packet) ?? packet,
    }));
    copy.content = { ...copy.content, variables };
  }
  return copies.get(original)!;
}

/** Sorts children by label, with numbers in order of value, so that "L(9,2)" comes before "L(10,3)". */
export function sortChildren(parent: Packet): void {
  const collator = new Intl.Collator("en", { numeric: true });
  parent.reorderChildren(
    parent.children.toSorted((first, second) => collator.compare(first.label, second.label)),
  );
}

/** A label with a remark in brackets, such as "Poincaré sphere (double cover)". */
export function adornedLabel(label: string, adornment: string): string {
  return label.trim() ? `${label.trim()} (${adornment})` : adornment;
}
