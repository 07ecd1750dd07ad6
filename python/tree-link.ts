/**
 * Keeps two copies of a packet tree alike: the document's, and the one that a script works on in its sandbox. Each end
 * remembers the state that both last agreed on, and sends only what differs from it. So a console's variables go on
 * meaning the same packets, and what a script did can be merged with what the user did meanwhile.
 */
import { PreconditionError } from "../engine/errors.ts";
import { readContent } from "../engine/formats/rga/read-content.ts";
import { elementOf } from "../engine/formats/rga/write.ts";
import { isList, type StoredElement, type TriangulatedContent } from "../engine/packet/content.ts";
import { Packet, type PacketContent } from "../engine/packet/packet.ts";
import { quoted } from "../engine/words.ts";

interface PacketState {
  readonly label: string;
  readonly tags: readonly string[];
  readonly content: PacketContent;
  readonly children: readonly Packet[];
}

type SentContent =
  | { readonly element: StoredElement; readonly source?: number }
  | {
      readonly code: string;
      readonly variables: readonly [string, number | null][];
      readonly stored?: StoredElement;
    };

/** The differences between the two trees, as plain data. A list's source comes before the list. */
export interface TreePatch {
  readonly packets: readonly {
    readonly id: number;
    readonly label: string;
    readonly tags: readonly string[];
    readonly content: number;
    readonly children: readonly number[];
  }[];
  readonly contents: ReadonlyMap<number, SentContent>;
}

/** Both ends use the same numbers for the same things. One end gives out even numbers, and the other odd. */
class Numbering<Thing> {
  readonly numbers = new Map<Thing, number>();
  readonly things = new Map<number, Thing>();
  #next: number;

  constructor(first: number) {
    this.#next = first;
  }

  numberOf(thing: Thing): number {
    return this.numbers.get(thing) ?? this.set((this.#next += 2), thing);
  }

  set(number: number, thing: Thing): number {
    this.numbers.set(thing, number);
    this.things.set(number, thing);
    return number;
  }

  forget(thing: Thing): void {
    this.things.delete(this.numbers.get(thing) ?? NaN);
    this.numbers.delete(thing);
  }

  keepOnly(kept: ReadonlySet<Thing>): void {
    for (const thing of this.numbers.keys()) if (!kept.has(thing)) this.forget(thing);
  }
}

export class TreeLink {
  readonly root: Packet;
  readonly #agreed = new Map<Packet, PacketState>();
  readonly #packets: Numbering<Packet>;
  readonly #contents: Numbering<PacketContent>;

  constructor(root: Packet, end: "document" | "script") {
    this.root = root;
    this.#packets = new Numbering(end === "document" ? 0 : 1);
    this.#contents = new Numbering(end === "document" ? 0 : 1);
    this.#packets.set(0, root);
  }

  /** The number by which both ends know a packet, or null if it is not in the agreed tree. */
  idOf(packet: Packet | null): number | null {
    return (packet && this.#packets.numbers.get(packet)) ?? null;
  }

  packet(id: number | null): Packet | null {
    return id === null ? null : (this.#packets.things.get(id) ?? null);
  }

  /** Gives the patch that the other end must `receive` to be like this one. */
  send(): TreePatch {
    const all = Array.from(this.root.walk(), ({ packet }) => packet);
    for (const { content } of all) if (this.#refersToNewcomer(content)) this.#contents.forget(content);
    const changed = all.filter((packet) => this.#differs(packet));
    for (const packet of changed) this.#packets.numberOf(packet);
    const contents = new Map<number, SentContent>();
    const packets = changed.map((packet) => {
      const { label, tags, content, children } = packet;
      this.#agreed.set(packet, { label, tags, content, children: [...children] });
      const ids = children.map((child) => this.#packets.numberOf(child));
      return {
        id: this.idOf(packet)!,
        label,
        tags,
        content: this.#sendContent(content, contents),
        children: ids,
      };
    });
    this.#forgetDeparted();
    return { packets, contents };
  }

  /** Applies the other end's changes. If both ends changed a content, it throws, and the link is of no more use. */
  receive({ packets, contents }: TreePatch): void {
    for (const { id } of packets) if (!this.#packets.things.has(id)) this.#packets.set(id, new Packet());
    for (const [number, sent] of contents) this.#contents.set(number, this.#readContent(sent));
    const wanted = new Map<Packet, PacketState>();
    for (const { id, label, tags, content, children } of packets) {
      const packet = this.packet(id)!;
      const theirs = {
        label,
        tags,
        content: this.#contents.things.get(content)!,
        children: children.map((child) => this.packet(child)!),
      };
      const agreed = this.#agreed.get(packet);
      wanted.set(packet, agreed ? this.#merged(packet, agreed, theirs) : theirs);
      this.#agreed.set(packet, theirs);
    }
    reshape(this.root, wanted);
    this.#forgetDeparted();
  }

  /** Takes back every change made here since the ends last agreed. */
  restore(): void {
    reshape(this.root, this.#agreed);
  }

  #differs(packet: Packet): boolean {
    const agreed = this.#agreed.get(packet);
    const { label, tags, content, children } = packet;
    return (
      agreed?.label !== label ||
      agreed.content !== content ||
      !areSame(agreed.tags, tags) ||
      !areSame(agreed.children, children) ||
      !this.#contents.numbers.has(content)
    );
  }

  /** A script whose variable's packet has come back into the tree must be sent again, with that packet's new number. */
  #refersToNewcomer(content: PacketContent): boolean {
    if (content.type !== "script") return false;
    return content.variables.some(({ packet }) => packet?.root === this.root && !this.#agreed.has(packet));
  }

  #sendContent(content: PacketContent, sent: Map<number, SentContent>): number {
    if (this.#contents.numbers.has(content)) return this.#contents.numberOf(content);
    const number = this.#contents.numberOf(content);
    if (content.type === "script") {
      const variables = content.variables.map(({ name, packet }): [string, number | null] => [
        name,
        packet?.root === this.root ? this.idOf(packet) : null,
      ]);
      sent.set(number, { code: content.code, variables, stored: content.stored });
    } else {
      const source = isList(content) && content.source ? this.#sendContent(content.source, sent) : undefined;
      sent.set(number, { element: elementOf(content), source });
    }
    return number;
  }

  #readContent(sent: SentContent): PacketContent {
    if ("code" in sent) {
      const variables = sent.variables.map(([name, id]) => ({ name, packet: this.packet(id) }));
      return { type: "script", code: sent.code, variables, stored: sent.stored };
    }
    const source = this.#contents.things.get(sent.source ?? NaN) as TriangulatedContent | undefined;
    return readContent(sent.element, () => source ?? null);
  }

  /** Gives a packet's state with the other end's changes on top of those made here. */
  #merged(ours: Packet, agreed: PacketState, theirs: PacketState): PacketState {
    const isEdited = theirs.content !== agreed.content;
    if (ours.root !== this.root || (isEdited && ours.content !== agreed.content)) {
      throw new PreconditionError(
        `${quoted(agreed.label)} was changed or deleted while the script ran, so the script's changes were not kept.`,
      );
    }
    const before = new Set(agreed.children);
    const stillWanted = theirs.children.filter((child) => !before.has(child) || child.parent === ours);
    const added = ours.children.filter((child) => !before.has(child));
    return {
      label: theirs.label === agreed.label ? ours.label : theirs.label,
      tags: areSame(theirs.tags, agreed.tags) ? ours.tags : theirs.tags,
      content: isEdited ? theirs.content : ours.content,
      children: areSame(theirs.children, agreed.children)
        ? ours.children
        : [...new Set([...stillWanted, ...added])],
    };
  }

  /** A packet that comes back is new to the other end, whose history of undo may still hold the old one. */
  #forgetDeparted(): void {
    const packets = new Set([this.root]);
    const contents = new Set<PacketContent>();
    for (const packet of packets) {
      const { content, children } = this.#agreed.get(packet)!;
      for (const child of children) packets.add(child);
      contents.add(content);
      if (isList(content) && content.source) contents.add(content.source);
    }
    for (const packet of this.#agreed.keys()) if (!packets.has(packet)) this.#agreed.delete(packet);
    this.#packets.keepOnly(packets);
    this.#contents.keepOnly(contents);
  }
}

function areSame<Item>(first: readonly Item[], second: readonly Item[]): boolean {
  return first.length === second.length && first.every((item, at) => item === second[at]);
}

/**
 * Packets are moved in from the top down, and taken out only at the end. So every change is made to a packet that is
 * in the tree at the time, where the history hears of it.
 */
function reshape(root: Packet, wanted: ReadonlyMap<Packet, PacketState>): void {
  const placed = new Set([root]);
  const orders = new Map<Packet, Packet[]>();
  for (const packet of placed) {
    const state = wanted.get(packet);
    const children = (state ?? packet).children.filter((child) => !placed.has(child));
    for (const child of children) placed.add(child);
    if (!state) continue;
    packet.label = state.label;
    packet.tags = state.tags;
    packet.content = state.content;
    for (const child of children) if (child.parent !== packet) packet.insert(child);
    orders.set(packet, children);
  }
  for (const [packet, children] of orders) {
    const kept = new Set(children);
    for (const child of packet.children.toReversed()) if (!kept.has(child)) child.detach();
    packet.reorderChildren(children);
  }
}
