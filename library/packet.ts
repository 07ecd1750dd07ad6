import { PreconditionError } from "../engine/errors.ts";
import { filterOf } from "../engine/formats/rga/filter-element.ts";
import { accepts } from "../engine/normal/filter.ts";
import { clonePacket, sortChildren } from "../engine/packet/organise.ts";
import { Packet as Node, type PacketEvent as NodeEvent } from "../engine/packet/packet.ts";
import { checkBoolean, checkCount, checkFunction, checkList, checkText, refuse } from "../engine/checks.ts";
import type { ContentOf } from "./content.ts";
import { heldContent } from "./content-in.ts";
import { shownContent } from "./content-out.ts";
import { NormalSurface } from "./normal.ts";

/**
 * A content is what a packet holds. To change it, give the packet a new content. A file's data is parsed when a field
 * other than `type` is first read, and that is when impossible data is refused.
 */
export type Content = ContentOf<Packet>;

/** Each event is sent after its change. `packet` is the one that changed, or whose children did. */
export type PacketEvent =
  | { readonly kind: "changed" | "renamed" | "retagged" | "children-reordered"; readonly packet: Packet }
  | {
      readonly kind: "child-added" | "child-removed";
      readonly packet: Packet;
      readonly child: Packet;
      readonly index: number;
    }
  /** The packet that is listened to, or one above it, was taken from its parent. A move begins with this too. */
  | { readonly kind: "detached"; readonly packet: Packet };

const PACKETS = new WeakMap<Node, Packet>();

/** A node of a document's tree, with a label, tags and a content. Any packet may have children. */
export class Packet {
  #node!: Node;
  #children: readonly Packet[] | null = null;

  constructor(label = "", content: Content = { type: "container" }) {
    this.#adopt(new Node(checkText("A label", label), heldContent(content, label, Packet.unwrap)));
  }

  #adopt(node: Node): this {
    this.#node = node;
    PACKETS.set(node, this);
    // This listens before any caller can, so no listener meets an old list.
    node.listen(({ kind, packet }) => {
      if (packet === node && kind.startsWith("child")) this.#children = null;
    });
    return this;
  }

  /** @internal */
  static wrap(this: void, node: Node): Packet {
    return PACKETS.get(node) ?? new Packet().#adopt(node);
  }

  /** @internal */
  static unwrap(this: void, given: Packet): Node {
    return given instanceof Packet ? given.#node : refuse("This", "a packet", given);
  }

  /** @internal Node's console would otherwise show an empty object. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Packet { label: ${JSON.stringify(this.label)}, type: "${this.content.type}", children: ${this.children.length} }`;
  }

  get label(): string {
    return this.#node.label;
  }

  set label(label: string) {
    this.#node.label = checkText("A label", label);
  }

  /** The tags are distinct and sorted. */
  get tags(): readonly string[] {
    return Object.freeze([...this.#node.tags]);
  }

  set tags(tags: readonly string[]) {
    this.#node.tags = checkList("The tags", tags).map((tag) => checkText("A tag", tag));
  }

  /** Each reading of the content is a new object, so keep it while you use it: what it has parsed goes with it. */
  get content(): Content {
    return shownContent(this.#node.content, (node) =>
      node.root === this.#node.root ? Packet.wrap(node) : null,
    );
  }

  set content(content: Content) {
    this.#node.content = heldContent(content, this.label, Packet.unwrap);
  }

  get parent(): Packet | null {
    return this.#node.parent && Packet.wrap(this.#node.parent);
  }

  get root(): Packet {
    return Packet.wrap(this.#node.root);
  }

  /** The number of packets above this one. */
  get depth(): number {
    return this.#node.depth;
  }

  /** The children, in a list that later changes leave as it is. */
  get children(): readonly Packet[] {
    return (this.#children ??= Object.freeze(this.#node.children.map(Packet.wrap)));
  }

  /** Says whether the other packet is this one or lies below it. */
  contains(other: Packet): boolean {
    return this.#node.contains(Packet.unwrap(other));
  }

  /** Lists this packet and all below it, in preorder. */
  *walk(): Generator<Packet> {
    for (const { packet } of this.#node.walk()) yield Packet.wrap(packet);
  }

  /** Finds the first packet of `walk` that has this label, or that passes this test. */
  find(wanted: string | ((packet: Packet) => boolean)): Packet | null {
    if (typeof wanted !== "string") checkFunction("A test", wanted);
    const found = this.#node.find((node) =>
      typeof wanted === "string" ? node.label === wanted : wanted(Packet.wrap(node)),
    );
    return found && Packet.wrap(found);
  }

  /** Takes a packet from wherever it was, and makes it the child at `index`, by default the last. Returns it. */
  insert(child: Packet, index?: number): Packet {
    this.#node.insert(Packet.unwrap(child), index === undefined ? index : checkCount("The index", index));
    return child;
  }

  /** Takes this packet out of its tree, with all below it. */
  detach(): void {
    this.#node.detach();
  }

  /** Sorts the children by a comparison, or else by label with numbers in order of value. */
  sortChildren(compare?: (first: Packet, second: Packet) => number): void {
    if (compare === undefined) sortChildren(this.#node);
    else
      this.#node.reorderChildren(
        this.children.toSorted(checkFunction("A comparison", compare)).map(Packet.unwrap),
      );
  }

  /** Makes a copy in a tree of its own. Scripts in it refer to the copies of packets that were copied with them. */
  clone(withDescendants = true): Packet {
    return Packet.wrap(clonePacket(this.#node, checkBoolean("Whether to copy descendants", withDescendants)));
  }

  /** Says whether this filter packet lets a surface through. A spun one passes any test of a property that it lacks. */
  accepts(surface: NormalSurface): boolean {
    const filter = filterOf(this.#node);
    if (!filter) throw new PreconditionError("This packet is not a filter.");
    NormalSurface.unwrap(surface);
    return accepts(filter, surface.properties());
  }

  /** Hears of changes to this packet and to all below it, until the returned function is called. */
  listen(listener: (event: PacketEvent) => void): () => void {
    checkFunction("A listener", listener);
    const stops = [
      this.#node.listen((event) => listener(shownEvent(event))),
      this.#node.listenForDetaching(() => listener({ kind: "detached", packet: this })),
    ];
    return () => stops.forEach((stop) => stop());
  }
}

function shownEvent(event: NodeEvent): PacketEvent {
  const packet = Packet.wrap(event.packet);
  return "child" in event
    ? { ...event, packet, child: Packet.wrap(event.child) }
    : { kind: event.kind, packet };
}
