import { PreconditionError } from "../../engine/errors.ts";
import type { Extent } from "../../engine/formats/rga/write.ts";
import { History } from "../../engine/packet/history.ts";
import type { Packet, PacketEvent } from "../../engine/packet/packet.ts";
import type { Unsaved } from "../shared/browser-store.ts";
import type { Outline } from "../shared/outline.ts";
import { changes, type AnyChange, type ChangeName } from "./changes.ts";
import { viewOf, type PacketView } from "./packet-view.ts";
import { extentAfter } from "./room.ts";

/** What the page learns after a change. */
export interface Update {
  /** The new outline, or null if only contents changed. */
  readonly outline: Outline | null;
  /** The packets whose contents changed. */
  readonly changed: readonly number[];
  /** The packet that the change was about, if the selection should go there. */
  readonly focus: number | null;
  readonly undoTitle: string | null;
  readonly redoTitle: string | null;
  readonly unsaved: Unsaved;
}

export interface Change {
  readonly title: string;
  readonly name: ChangeName;
  readonly id: number;
  readonly details: unknown;
  /** The change is refused if the packet's content no longer has this revision. */
  readonly revision?: number;
  /** Whether the change goes on from the last change, as typing does, and is undone with it. */
  readonly continues?: boolean;
}

/** A packet tree with its history, and the numbers by which the page knows its packets and their contents. */
export class OpenDocument {
  readonly root: Packet;
  readonly #history: History;
  readonly #numbers = new WeakMap<object, number>();
  readonly #packets = new Map<number, Packet>();
  #numbered = 0;
  /** For each state of the history, a bound on the extent of the document's file. */
  readonly #extents = new Map<number, Extent | undefined>();
  #savedState: number | null;
  #unconfirmedState: number | null;

  constructor(root: Packet, unsaved: Unsaved) {
    this.root = root;
    this.#history = new History(root);
    this.#savedState = unsaved ? null : this.#history.state;
    this.#unconfirmedState = unsaved === "unconfirmed" ? this.#history.state : null;
  }

  get unsaved(): Unsaved {
    if (this.state === this.#savedState) return false;
    return this.state === this.#unconfirmedState ? "unconfirmed" : true;
  }

  get state(): number {
    return this.#history.state;
  }

  /** Marks the state that was written, which may be an earlier one if an edit came in while the file was on its way. */
  markSaved(state: number, isConfirmed: boolean): Update {
    if (isConfirmed) this.#savedState = state;
    else this.#unconfirmedState = state;
    return this.#update([], null);
  }

  /** The file can no longer be trusted to hold what was written to it. */
  markUnsaved(): Update {
    this.#savedState = null;
    return this.#update([], null);
  }

  readonly idOf = (packet: Packet): number => {
    const id = this.#numberOf(packet);
    this.#packets.set(id, packet);
    return id;
  };

  readonly packet = (id: number): Packet => {
    const packet = this.#packets.get(id);
    if (!packet) throw new Error(`No packet has the id ${id}.`);
    return packet;
  };

  view(id: number): PacketView & { revision: number } {
    return { ...viewOf(this.packet(id), this.idOf), revision: this.revision(id) };
  }

  revision(id: number): number {
    return this.#numberOf(this.packet(id).content);
  }

  change({ title, name, id, details, revision, continues }: Change): Update {
    const packet = this.packet(id);
    if (packet.root !== this.root || (revision !== undefined && revision !== this.revision(id))) {
      throw new PreconditionError(`The packet changed in the meantime, so "${title}" was not applied.`);
    }
    return this.record(title, () => (changes[name] as AnyChange)(packet, details, this.packet), continues);
  }

  /**
   * Does the work as one step of undo. The work may give a packet for the selection to go to. It is taken back and
   * refused if the document could then not be opened again.
   */
  record(title: string, work: () => Packet | void, continues = false): Update {
    const before = this.#extents.get(this.state);
    const { focus, events, extent } = this.#history.record(
      title,
      (events) => ({ focus: work(), events, extent: extentAfter(this.root, events, before) }),
      continues,
    );
    this.#extents.set(this.state, extent);
    return this.#update(events, focus ?? null);
  }

  step(direction: "undo" | "redo"): Update {
    const events = this.#history[direction]();
    const last = events.at(-1);
    return this.#update(events, last?.kind === "child-added" ? last.child : (last?.packet ?? null));
  }

  whole(): Update {
    return { ...this.#update([], null), outline: this.#outline() };
  }

  #update(events: readonly PacketEvent[], focus: Packet | null): Update {
    const reshaped = events.some(
      (event) => event.kind !== "changed" || event.before.type !== event.packet.content.type,
    );
    return {
      outline: reshaped ? this.#outline() : null,
      changed: events.filter(({ kind }) => kind === "changed").map(({ packet }) => this.idOf(packet)),
      focus: focus && this.idOf(focus),
      undoTitle: this.#history.undoTitle,
      redoTitle: this.#history.redoTitle,
      unsaved: this.unsaved,
    };
  }

  #outline(): Outline {
    const rows = [...this.root.walk()];
    const parents = new Int32Array(rows.length);
    const ends = new Int32Array(rows.length).fill(rows.length);
    const path: number[] = [];
    rows.forEach(({ depth }, row) => {
      while (path.length > depth) ends[path.pop()!] = row;
      parents[row] = path.at(-1) ?? -1;
      path.push(row);
    });
    return {
      ids: Int32Array.from(rows, ({ packet }) => this.idOf(packet)),
      labels: rows.map(({ packet }) => packet.label),
      types: rows.map(({ packet }) => packet.content.type),
      depths: Uint16Array.from(rows, ({ depth }) => depth),
      parents,
      ends,
      tags: new Map(rows.flatMap(({ packet: { tags } }, row) => (tags.length > 0 ? [[row, tags]] : []))),
    };
  }

  #numberOf(thing: object): number {
    if (!this.#numbers.has(thing)) this.#numbers.set(thing, this.#numbered++);
    return this.#numbers.get(thing)!;
  }
}
