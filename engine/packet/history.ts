import type { Packet, PacketEvent } from "./packet.ts";

interface UndoStep {
  readonly title: string;
  readonly events: readonly PacketEvent[];
  /** The state that taking the events back leads to. */
  readonly state: number;
}

/** Undo and redo for a packet tree. It records change events, so any change to the tree is covered. */
export class History {
  readonly #root: Packet;
  readonly #done: UndoStep[] = [];
  readonly #undone: UndoStep[] = [];
  #state = 0;
  #statesMade = 0;

  constructor(root: Packet) {
    this.#root = root;
  }

  /** This number names the tree's present state; undoing back to a state gives its number again. */
  get state(): number {
    return this.#state;
  }

  get undoTitle(): string | null {
    return this.#done.at(-1)?.title ?? null;
  }

  get redoTitle(): string | null {
    return this.#undone.at(-1)?.title ?? null;
  }

  /**
   * Makes a change as one step, or as more of the last step if it `continues` one with the same title. If it throws,
   * all that it did is taken back. The change is given the list of its own events, which grows as it works.
   */
  record<Result>(
    title: string,
    change: (events: readonly PacketEvent[]) => Result,
    continues = false,
  ): Result {
    const events: PacketEvent[] = [];
    let result: Result;
    try {
      result = this.#collect(events, () => change(events));
    } catch (error) {
      this.#revert(events);
      throw error;
    }
    if (events.length === 0) return result;
    const last = continues && this.undoTitle === title ? this.#done.pop() : undefined;
    this.#done.push({
      title,
      events: [...(last?.events ?? []), ...events],
      state: last?.state ?? this.#state,
    });
    this.#undone.length = 0;
    this.#state = ++this.#statesMade;
    return result;
  }

  /** Takes back the last step, and returns the events that this caused. */
  undo(): readonly PacketEvent[] {
    return this.#move(this.#done, this.#undone);
  }

  redo(): readonly PacketEvent[] {
    return this.#move(this.#undone, this.#done);
  }

  #move(from: UndoStep[], to: UndoStep[]): readonly PacketEvent[] {
    const step = from.pop();
    if (!step) return [];
    const events = this.#revert(step.events);
    to.push({ title: step.title, events, state: this.#state });
    this.#state = step.state;
    return events;
  }

  #revert(events: readonly PacketEvent[]): PacketEvent[] {
    const caused: PacketEvent[] = [];
    this.#collect(caused, () => events.toReversed().forEach(takeBack));
    return caused;
  }

  #collect<Result>(events: PacketEvent[], change: () => Result): Result {
    const stop = this.#root.listen((event) => events.push(event));
    try {
      return change();
    } finally {
      stop();
    }
  }
}

function takeBack(event: PacketEvent): void {
  const { packet } = event;
  if (event.kind === "changed") packet.content = event.before;
  else if (event.kind === "renamed") packet.label = event.before;
  else if (event.kind === "retagged") packet.tags = event.before;
  else if (event.kind === "child-added") event.child.detach();
  else if (event.kind === "child-removed") packet.insert(event.child, event.index);
  else packet.reorderChildren(event.before);
}
