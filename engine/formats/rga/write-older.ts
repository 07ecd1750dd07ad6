/** Writes the older generation of .rga, for Regina 6 and earlier. */
import { checkPacketCount, checkTagCount } from "../../limits.ts";
import { isList, type StoredElement } from "../../packet/content.ts";
import { checkNesting, type Packet, type ScriptContent } from "../../packet/packet.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { escapeText, spellAttributes, type Attributes } from "../xml/text.ts";
import { olderElement, olderPacket } from "./older-elements.ts";
import { ENGINE, variableElements } from "./write.ts";
import { WrittenText } from "./written-text.ts";

export function writeOlderRga(root: Packet, progress?: ProgressTracker): string {
  const ids = new Map(Array.from(root.walk(), ({ packet }, at) => [packet, `p${at}`]));
  const parts = new WrittenText();
  parts.push(`<?xml version="1.0"?>\n<reginadata engine="${ENGINE}">\n`);
  let [done, level, opened, tags] = [0, 0, 0, 0];

  function open({ name, attributes, body }: StoredElement, own: Attributes): string {
    checkNesting(++level);
    checkPacketCount(++opened);
    parts.push(`<${name}${spellAttributes({ ...attributes, ...own })}>`, body);
    return `</${name}>\n`;
  }

  function write(packet: Packet): void {
    progress?.advance(done++, ids.size);
    const { content, label, parent } = packet;
    // A list must be a child of its triangulation, so one that is not gets a copy of that for a parent.
    const source =
      isList(content) && (packet === root || content.source !== parent?.content) ? content.source : null;
    const closeCopy = source ? open(olderElement(source), { label: `Triangulation of ${label}` }) : "";
    const element = content.type === "script" ? script(content, ids) : olderElement(content);
    const close = open(element, { label, id: ids.get(packet)! });
    checkTagCount((tags += packet.tags.length));
    for (const name of packet.tags) parts.push(`<tag${spellAttributes({ name })}/>\n`);
    packet.children.forEach(write);
    parts.push(close, closeCopy);
    level -= source ? 2 : 1;
  }

  write(root);
  parts.push("</reginadata>\n");
  return parts.join();
}

function script({ code, variables }: ScriptContent, ids: ReadonlyMap<Packet, string>): StoredElement {
  return olderPacket(
    7,
    "Script",
    `\n${variableElements(variables, ids)}  <text>${escapeText(code)}</text>\n`,
  );
}
