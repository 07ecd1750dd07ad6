/** Reads the packet tree of either generation of .rga, leaving each triangulation as text until it is needed. */
import { InputError, isRefusal, LimitError } from "../../errors.ts";
import { checkPacketCount, checkTagCount, MAX_PACKET_DEPTH, USUAL_ATTRIBUTES } from "../../limits.ts";
import { isTriangulated, type TriangulatedContent } from "../../packet/content.ts";
import { Packet } from "../../packet/packet.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { quoted } from "../../words.ts";
import { childrenNamed, parseFragment } from "../xml/parse.ts";
import { XmlScanner } from "../xml/scanner.ts";
import { without, type Attributes } from "../xml/text.ts";
import { PACKET_ELEMENTS, readContent } from "./read-content.ts";

export interface ReadTree {
  readonly root: Packet;
  /** If the file is cut short or damaged part of the way, why; the tree then holds the packets before that place. */
  readonly damage: string | null;
}

export function readRga(text: string, progress?: ProgressTracker): ReadTree {
  return new TreeReader(text, progress).read();
}

/** An element that is open: a packet, or `<anon>`, which holds packets that are not in the tree. */
interface OpenElement {
  readonly name: string;
  readonly attributes: Attributes;
  readonly packet: Packet;
  /** The tags that are still to be given to the packet. */
  readonly tags: string[];
  /** The element's own XML so far, and the position in the file where that goes on. */
  body: string;
  resumes: number;
  /** The length of the body when the content was last read from it, or −1. */
  readLength: number;
}

class TreeReader {
  readonly #scanner: XmlScanner;
  readonly #progress: ProgressTracker | undefined;
  /** This packet stands for the file's outermost element, so that the root is a child like any other. */
  readonly #top = new Packet();
  readonly #frames: OpenElement[] = [];
  readonly #byId = new Map<string, Packet>();
  readonly #scripts = new Set<Packet>();
  #packetCount = 0;
  #tagCount = 0;

  constructor(text: string, progress: ProgressTracker | undefined) {
    this.#scanner = new XmlScanner(text);
    this.#progress = progress;
  }

  read(): ReadTree {
    this.#openFile();
    let damage: string | null = null;
    try {
      while (this.#frames.length > 0) this.#step();
      if (this.#scanner.next()) throw this.#scanner.malformed("there is more after the end of the data");
    } catch (error) {
      if (!isRefusal(error, "input")) throw error;
      damage = error.message;
      this.#closeBrokenFrames();
    }
    if (this.#top.children.length === 0) throw new InputError(damage ?? "The file holds no packets.");
    const root = this.#top.children.length === 1 ? this.#top.children[0] : this.#top;
    root.detach();
    this.#bindVariables(root);
    return { root, damage };
  }

  #openFile(): void {
    const scanner = this.#scanner;
    scanner.nextInside();
    if (!scanner.opens || (scanner.name !== "regina" && scanner.name !== "reginadata")) {
      throw new InputError(
        `The file is XML, but not a Regina file: it starts with ${quoted(`<${scanner.name}>`)}.`,
      );
    }
    if (!scanner.closes) this.#push(scanner.name, {}, this.#top);
  }

  #step(): void {
    const scanner = this.#scanner;
    const frame = this.#frames[this.#frames.length - 1];
    scanner.nextInside();
    if (!scanner.opens) {
      scanner.checkCloses(frame.name);
      this.#pauseBody(frame);
      this.#close();
    } else if (scanner.name === "tag") {
      this.#readTag(frame);
    } else if (this.#atPacket()) {
      this.#pauseBody(frame);
      this.#open(frame);
    } else scanner.skipElement();
  }

  /** An element from a later Regina is a packet if it has a label, and is otherwise part of its parent. */
  #atPacket(): boolean {
    const { name, hasAttributes, start, end, text } = this.#scanner;
    if (PACKET_ELEMENTS.has(name) || name === "anon" || name === "anonref") return true;
    return hasAttributes && text.slice(start, end).includes("label") && "label" in this.#scanner.attributes();
  }

  #readTag(frame: OpenElement): void {
    const { name } = this.#scanner.attributes();
    this.#pauseBody(frame);
    this.#scanner.skipElement();
    frame.resumes = this.#scanner.end;
    this.#countTags(1);
    if (name) frame.tags.push(name);
  }

  #countTags(more: number): void {
    checkTagCount((this.#tagCount += more));
  }

  /** What lies between child packets is kept only if there is an element in it. */
  #pauseBody(frame: OpenElement): void {
    const part = this.#scanner.text.slice(frame.resumes, this.#scanner.start);
    const isFirst = frame.readLength < 0 && frame.tags.length === 0;
    if (isFirst || /<[^!]/.test(part)) frame.body += part;
    frame.resumes = this.#scanner.start;
  }

  #open(parent: OpenElement): void {
    const scanner = this.#scanner;
    if (this.#frames.length > MAX_PACKET_DEPTH)
      throw new LimitError("Packets are nested past the limit of 1,000 deep.");
    this.#progress?.advance(scanner.start, scanner.text.length);
    this.#readContent(parent);
    const { name } = scanner;
    const attributes = scanner.attributes();
    if (name.startsWith("anon")) this.#countTags(1);
    else checkPacketCount(++this.#packetCount);
    this.#countTags(Math.max(0, Object.keys(attributes).length - USUAL_ATTRIBUTES));
    const packet = name === "anonref" ? this.#claim(attributes.id) : new Packet(attributes.label);
    if (packet && name !== "anon") parent.packet.insert(packet);
    if (packet && attributes.id) this.#byId.set(attributes.id, packet);
    // What lies inside a reference that leads nowhere goes to the parent, so that it is not lost.
    this.#push(name, attributes, packet ?? parent.packet);
    if (scanner.closes) this.#close();
  }

  /** The anonymous packet that a reference puts in the tree, without its children, or null if there is none to take. */
  #claim(id: string): Packet | null {
    const packet = this.#byId.get(id);
    if (!packet || packet.root === this.#top || this.#frames.some((frame) => frame.packet === packet))
      return null;
    while (packet.children.length > 0) packet.children[packet.children.length - 1].detach();
    return packet;
  }

  #push(name: string, attributes: Attributes, packet: Packet): void {
    this.#frames.push({
      name,
      attributes,
      packet,
      tags: [],
      body: "",
      resumes: this.#scanner.end,
      readLength: -1,
    });
  }

  #close(): void {
    this.#readContent(this.#frames[this.#frames.length - 1]);
    giveTags(this.#frames.pop()!);
    if (this.#frames.length > 0) this.#frames[this.#frames.length - 1].resumes = this.#scanner.end;
  }

  /**
   * A content is read before the first child, which may refer to it, and again if the body goes on after the children.
   */
  #readContent(frame: OpenElement): void {
    const { name, attributes, body, packet } = frame;
    if (frame.readLength === body.length) return;
    frame.readLength = body.length;
    if (packet === this.#top || name === "anon" || name === "anonref") return;
    const element = { name, attributes: without(attributes, "label", "id"), body };
    packet.content = readContent(element, (id) =>
      sourceIn(id === undefined ? packet.parent : this.#byId.get(id)),
    );
    if (packet.content.type === "script") this.#scripts.add(packet);
  }

  /** The innermost packet is dropped unless its own part was whole. */
  #closeBrokenFrames(): void {
    this.#frames.forEach(giveTags);
    const last = this.#frames.at(-1);
    if (last && last.readLength < 0 && !last.name.startsWith("anon")) last.packet.detach();
  }

  /** Files before Regina 4.95 name a variable's packet by its label. */
  #bindVariables(root: Packet): void {
    for (const script of this.#scripts) {
      if (script.content.type !== "script") continue;
      const elements = childrenNamed(parseFragment(script.content.stored!.body), "var");
      const variables = elements.map(({ attributes: { name = "", valueid, value } }) => {
        const byLabel = (): Packet | null => (value ? root.find(({ label }) => label === value) : null);
        return { name, packet: this.#byId.get(valueid) ?? byLabel() };
      });
      script.content = { ...script.content, variables };
    }
  }
}

/** Tags are given all at once, since a packet sorts its tags each time. */
function giveTags({ packet, tags }: OpenElement): void {
  if (tags.length > 0) packet.tags = packet.tags.concat(tags);
}

function sourceIn(packet: Packet | null | undefined): TriangulatedContent | null {
  return packet && isTriangulated(packet.content) ? packet.content : null;
}
