/** Writes the newer generation of .rga, which Regina has read since version 7.0. */
import { checkPacketCount, checkTagCount, USUAL_ATTRIBUTES } from "../../limits.ts";
import { isList, type StoredElement } from "../../packet/content.ts";
import { checkNesting, type Packet, type PacketContent, type ScriptContent } from "../../packet/packet.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { extractElements } from "../xml/scanner.ts";
import { escapeText, spellAttributes, type Attributes } from "../xml/text.ts";
import { base64Length, toBase64 } from "./base64.ts";
import { linkElement, spatialLinkElement } from "./link-element.ts";
import { triangulationElement } from "./triangulation-element.ts";
import { checkWrittenSize, WrittenText } from "./written-text.ts";

/** Regina takes a file to be Latin-1 or UTF-8 by the number that this starts with. */
export const ENGINE = "7.4 (Facetry)";

/** A file's counts of the things that the reader limits. */
export interface Extent {
  readonly bytes: number;
  readonly packets: number;
  readonly tags: number;
}

/** Writes a tree, unless the reader would refuse its file as too long, too deep, or with too many packets or tags. */
export function writeRga(root: Packet, progress?: ProgressTracker): string {
  return new TreeWriter(root, progress).write().text.join();
}

/** Measures the file of a tree, and refuses what `writeRga` refuses. */
export function measureRga(root: Packet): Extent {
  const { text, ...counts } = new TreeWriter(root, undefined).write();
  return { bytes: text.bytes(), ...counts };
}

class TreeWriter {
  readonly #root: Packet;
  readonly #progress: ProgressTracker | undefined;
  readonly #parts = new WrittenText();
  readonly #packets: Set<Packet>;
  /** For each triangulation that a list was made from, the first packet that still holds it. */
  readonly #holders = new Map<PacketContent, Packet | undefined>();
  /** The ids of all that is referred to: packets, and triangulations that no packet holds. */
  readonly #ids = new Map<Packet | PacketContent, string>();
  readonly #written = new Set<Packet | PacketContent>();
  /** The number of tags so far, as the reader counts them. */
  #tags = 0;

  constructor(root: Packet, progress: ProgressTracker | undefined) {
    this.#root = root;
    this.#progress = progress;
    this.#packets = new Set(Array.from(root.walk(), ({ packet }) => packet));
  }

  write(): { text: WrittenText; packets: number; tags: number } {
    this.#assignIds();
    const packets = this.#packets.size + [...this.#holders.values()].filter((holder) => !holder).length;
    checkPacketCount(packets);
    this.#parts.push(`<?xml version="1.0"?>\n<regina engine="${ENGINE}">\n`);
    this.#writePacket(this.#root, 1);
    this.#parts.push("</regina>\n");
    checkTagCount(this.#tags);
    return { text: this.#parts, packets, tags: this.#tags };
  }

  #assignIds(): void {
    const assign = (target: Packet | PacketContent): void => {
      if (!this.#ids.has(target)) this.#ids.set(target, `p${this.#ids.size + 1}`);
    };
    for (const { content } of this.#packets) {
      if (isList(content) && content.source) this.#holders.set(content.source, undefined);
      if (content.type !== "script") continue;
      for (const { packet } of content.variables) if (packet && this.#packets.has(packet)) assign(packet);
    }
    for (const packet of this.#packets) {
      if (this.#holders.has(packet.content) && !this.#holders.get(packet.content))
        this.#holders.set(packet.content, packet);
    }
    for (const [source, holder] of this.#holders) assign(holder ?? source);
  }

  #writePacket(packet: Packet, level: number): void {
    checkNesting(level);
    this.#progress?.advance(this.#written.size, this.#packets.size);
    const { content } = packet;
    const reference: Attributes =
      isList(content) && content.source ? { tri: this.#provide(content.source, level) } : {};
    const name = this.#written.has(packet)
      ? this.#openReference(packet)
      : this.#open(packet, content, reference);
    this.#tags += packet.tags.length;
    for (const tag of packet.tags) this.#parts.push(`<tag${spellAttributes({ name: tag })}/>\n`);
    for (const child of packet.children) this.#writePacket(child, level + 1);
    this.#parts.push(`</${name}>\n`);
  }

  /** A list's triangulation must come before it; if it has not, it goes into `<anon>` here. Returns its id. */
  #provide(source: PacketContent, level: number): string {
    const target = this.#holders.get(source) ?? source;
    if (!this.#written.has(target)) {
      checkNesting(level + 1);
      this.#tags++;
      this.#parts.push("<anon>\n");
      const name = this.#open(target, source, {});
      this.#parts.push(`</${name}>\n</anon>\n`);
    }
    return this.#ids.get(target)!;
  }

  #open(target: Packet | PacketContent, content: PacketContent, reference: Attributes): string {
    const { name, attributes, body } =
      content.type === "script" ? this.#scriptElement(content) : elementOf(content);
    const id = this.#ids.get(target);
    const label = "label" in target ? target.label : "";
    const all = { ...attributes, ...reference, label, ...(id && { id }) };
    this.#tags += Math.max(0, Object.keys(all).length - USUAL_ATTRIBUTES);
    this.#parts.push(`<${name}${spellAttributes(all)}>`, body);
    this.#written.add(target);
    return name;
  }

  #openReference(packet: Packet): string {
    this.#tags++;
    this.#parts.push(`<anonref id="${this.#ids.get(packet)}">\n`);
    return "anonref";
  }

  #scriptElement({ code, variables, stored }: ScriptContent): StoredElement {
    const unknown = extractElements(stored?.body ?? "", "var", "code").rest.trim();
    const body = `\n${variableElements(variables, this.#ids)}  <code>${escapeText(code)}</code>\n${unknown}`;
    return { name: "script", attributes: stored?.attributes ?? {}, body };
  }
}

/** A script's variables. One whose packet has no id, since it is not in the file, is written as empty. */
export function variableElements(
  variables: ScriptContent["variables"],
  ids: ReadonlyMap<object, string>,
): string {
  const lines = variables.map(({ name, packet }) => {
    const valueid = (packet && ids.get(packet)) ?? "";
    return `  <var${spellAttributes({ name, valueid, value: valueid && packet!.label })}/>\n`;
  });
  return lines.join("");
}

/** The element that a content was read from, or else a new one. Scripts are left to the writers, which have the ids. */
export function elementOf(content: PacketContent): StoredElement {
  if (content.stored) return content.stored;
  switch (content.type) {
    case "link":
      return linkElement(content);
    case "spatial-link":
      return spatialLinkElement(content.read());
    case "text":
    case "graph":
      return { name: "textdata", attributes: {}, body: escapeText(content.text) };
    case "triangulation":
      return triangulationElement(content.read());
    case "snappea":
      return { name: "snappeadata", attributes: {}, body: escapeText(content.text) };
    case "attachment": {
      const bytes = content.read();
      checkWrittenSize(base64Length(bytes.length));
      const body = toBase64(bytes);
      return {
        name: "attachment",
        attributes: { encoding: body ? "base64" : "null", filename: content.filename },
        body,
      };
    }
    case "container":
      return { name: "container", attributes: {}, body: "\n" };
    default:
      throw new Error(`A content of the type "${content.type}" has no element of its own.`);
  }
}
