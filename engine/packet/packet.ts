import { InputError, LimitError, PreconditionError } from "../errors.ts";
import { MAX_PACKET_DEPTH } from "../limits.ts";
import type { SelfContainedContent, StoredContent } from "./content.ts";

export interface ScriptContent extends StoredContent {
  readonly type: "script";
  readonly code: string;
  /** A variable whose packet has left the tree is written as empty. */
  readonly variables: readonly { readonly name: string; readonly packet: Packet | null }[];
}

export type PacketContent = SelfContainedContent | ScriptContent;

/** Each event is sent after its change, and holds what is needed to take that back. */
export type PacketEvent =
  | { readonly kind: "changed"; readonly packet: Packet; readonly before: PacketContent }
  | { readonly kind: "renamed"; readonly packet: Packet; readonly before: string }
  | { readonly kind: "retagged"; readonly packet: Packet; readonly before: readonly string[] }
  | { readonly kind: "child-added"; readonly packet: Packet; readonly child: Packet; readonly index: number }
  | {
      readonly kind: "child-removed";
      readonly packet: Packet;
      readonly child: Packet;
      readonly index: number;
    }
  | { readonly kind: "children-reordered"; readonly packet: Packet; readonly before: readonly Packet[] };

type PacketListener = (event: PacketEvent) => void;

export function checkNesting(levels: number): void {
  if (levels > MAX_PACKET_DEPTH)
    throw new LimitError("Packets would be nested past the limit of 1,000 deep.");
}

const NO_TAGS: readonly string[] = [];

/** A node of a document's tree. Any packet may have children. */
export class Packet {
  #label: string;
  #content: PacketContent;
  #tags = NO_TAGS;
  #parent: Packet | null = null;
  #children: Packet[] = [];
  #listeners: Set<PacketListener> | undefined;
  #detachListeners: Set<() => void> | undefined;

  constructor(label = "", content: PacketContent = { type: "container" }) {
    this.#label = label;
    this.#content = content;
  }

  get label(): string {
    return this.#label;
  }

  set label(label: string) {
    const before = this.#label;
    this.#label = label;
    if (label !== before) this.#emit({ kind: "renamed", packet: this, before });
  }

  get content(): PacketContent {
    return this.#content;
  }

  set content(content: PacketContent) {
    const before = this.#content;
    this.#content = content;
    if (content !== before) this.#emit({ kind: "changed", packet: this, before });
  }

  /** The tags are distinct, and sorted by code point. */
  get tags(): readonly string[] {
    return this.#tags;
  }

  set tags(tags: readonly string[]) {
    if (tags.includes("")) throw new InputError("A tag cannot be empty.");
    const before = this.#tags;
    const sorted = [...new Set(tags)].sort(compareCodePoints);
    if (sorted.length === before.length && sorted.every((tag, at) => tag === before[at])) return;
    this.#tags = sorted;
    this.#emit({ kind: "retagged", packet: this, before });
  }

  get parent(): Packet | null {
    return this.#parent;
  }

  get children(): readonly Packet[] {
    return this.#children;
  }

  get root(): Packet {
    return this.#parent?.root ?? this;
  }

  get depth(): number {
    return this.#parent ? this.#parent.depth + 1 : 0;
  }

  /** Whether the other packet is this one or lies below it. */
  contains(other: Packet): boolean {
    return other === this || (other.#parent !== null && this.contains(other.#parent));
  }

  /** This packet and all below it in preorder, with their depths below this one. */
  *walk(): Generator<{ packet: Packet; depth: number }> {
    const pending: { packet: Packet; depth: number }[] = [{ packet: this, depth: 0 }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      yield next;
      const children = next.packet.#children;
      for (let at = children.length - 1; at >= 0; at--)
        pending.push({ packet: children[at], depth: next.depth + 1 });
    }
  }

  /** The first packet in preorder that passes the test. */
  find(test: (packet: Packet) => boolean): Packet | null {
    for (const { packet } of this.walk()) if (test(packet)) return packet;
    return null;
  }

  /** Makes `child` the child at `index`, by default the last, taking it from wherever it was. */
  insert(child: Packet, index = Infinity): Packet {
    if (child.contains(this)) throw new PreconditionError("A packet cannot be moved inside itself.");
    checkNesting(this.depth + 1 + child.#height());
    child.detach();
    const at = Math.max(0, Math.min(index, this.#children.length));
    if (at === this.#children.length) this.#children.push(child);
    else this.#children.splice(at, 0, child);
    child.#parent = this;
    this.#emit({ kind: "child-added", packet: this, child, index: at });
    return child;
  }

  /** Makes this the root of its own tree. */
  detach(): void {
    const parent = this.#parent;
    if (!parent) return;
    const index = parent.#children.lastIndexOf(this);
    parent.#children.splice(index, 1);
    this.#parent = null;
    parent.#emit({ kind: "child-removed", packet: parent, child: this, index });
    this.#announceDetached();
  }

  reorderChildren(order: readonly Packet[]): void {
    const before = this.#children;
    if (
      new Set(order).size !== before.length ||
      order.length !== before.length ||
      order.some((child) => child.#parent !== this)
    ) {
      throw new InputError("A new order must list each child once.");
    }
    if (order.every((child, at) => child === before[at])) return;
    this.#children = [...order];
    this.#emit({ kind: "children-reordered", packet: this, before });
  }

  /** Hears of changes to this packet and to all below it, until the returned function is called. */
  listen(listener: PacketListener): () => void {
    (this.#listeners ??= new Set()).add(listener);
    return () => this.#listeners?.delete(listener);
  }

  /**
   * Hears when this packet, or one above it, has been taken from its parent: deleted, or as the first half of a move.
   * Children hear before their parents. `listen` cannot tell, as that change belongs to the parent that is left.
   */
  listenForDetaching(listener: () => void): () => void {
    (this.#detachListeners ??= new Set()).add(listener);
    return () => this.#detachListeners?.delete(listener);
  }

  #announceDetached(): void {
    for (const child of this.#children) child.#announceDetached();
    this.#detachListeners?.forEach((listener) => listener());
  }

  #height(): number {
    return this.#children.reduce((height, child) => Math.max(height, child.#height() + 1), 0);
  }

  #emit(event: PacketEvent): void {
    this.#listeners?.forEach((listener) => listener(event));
    if (this.#parent) this.#parent.#emit(event);
  }
}

/** The order of UTF-8 bytes, which is Regina's; JavaScript's own differs beyond U+FFFF. */
function compareCodePoints(first: string, second: string): number {
  let at = 0;
  while (at < first.length && first[at] === second[at]) at++;
  return (first.codePointAt(at) ?? -1) - (second.codePointAt(at) ?? -1);
}
