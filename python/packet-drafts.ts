import { readSnapPea } from "../engine/formats/triangulation/snappea.ts";
import { isTriangulated } from "../engine/packet/content.ts";
import type { Packet, PacketContent } from "../engine/packet/packet.ts";
import { Draft } from "./draft.ts";

/** Each triangulation packet that a script touches has one draft here, and gets its changes on `flush`. */
export class PacketDrafts {
  readonly #bound = new WeakMap<Packet, { readonly draft: Draft; content: PacketContent }>();
  readonly #changed = new Set<Packet>();

  of(packet: Packet): Draft {
    return this.#bound.get(packet)?.draft ?? this.bind(packet, draftOf(packet.content));
  }

  bind(packet: Packet, draft: Draft): Draft {
    this.#bound.set(packet, { draft, content: packet.content });
    draft.onChange = () => this.#changed.add(packet);
    // An edit on the page, or the undoing of a failed script, reaches a draft that the console still holds.
    packet.listen((event) => {
      if (event.kind === "changed" && event.packet === packet) this.#follow(packet);
    });
    return draft;
  }

  flush(): void {
    for (const packet of this.#changed) {
      const bound = this.#bound.get(packet)!;
      bound.content = bound.draft.content;
      packet.content = bound.content;
    }
    this.#changed.clear();
  }

  #follow(packet: Packet): void {
    const bound = this.#bound.get(packet)!;
    if (bound.content === packet.content || !isTriangulated(packet.content)) return;
    bound.content = packet.content;
    bound.draft.replace(packet.content.read());
    this.#changed.delete(packet);
  }
}

function draftOf(content: PacketContent): Draft {
  if (content.type === "triangulation") return new Draft(content.read());
  if (content.type !== "snappea") throw new Error("The packet holds no triangulation.");
  const { name, triangulation } = readSnapPea(content.text);
  return new Draft(triangulation, name);
}
