/** Which triangulations or links of a file `compute` takes. */
import { FacetryError, InputError } from "../engine/errors.ts";
import { decorationNote, type SignatureList } from "../engine/formats/list/read.ts";
import type { OpenedFile } from "../engine/formats/open.ts";
import { isTriangulated, type LinkContent, type TriangulatedContent } from "../engine/packet/content.ts";
import type { Packet } from "../engine/packet/packet.ts";
import type { Shard } from "./input-options.ts";
import { displayName } from "./input.ts";
import { reportNote } from "./output.ts";
import type { Item } from "./rows.ts";

/** A bad row keeps its place, so a shard need not read the gluings of the rows that it passes over. */
export function itemsOf(opened: OpenedFile, file: string, links: boolean, shard: Shard): Generator<Item> {
  if (opened.format === "list") return listItems(opened.list, file, shard);
  const subjects = subjectsIn(opened.root, links);
  if (subjects.length > 0) return packetItems(subjects, shard);
  const hasOthers = subjectsIn(opened.root, !links).length > 0;
  const advice = links ? " For its triangulations, leave out --links." : " For its links, add --links.";
  throw new InputError(
    `${displayName(file)}: there is no ${links ? "link" : "triangulation"} in it.${hasOthers ? advice : ""}`,
  );
}

interface Subject {
  readonly label: string;
  readonly content: TriangulatedContent | LinkContent;
}

function subjectsIn(root: Packet, links: boolean): Subject[] {
  const subjects: Subject[] = [];
  for (const { packet } of root.walk()) {
    const { label, content } = packet;
    if ((links && content.type === "link") || (!links && isTriangulated(content)))
      subjects.push({ label, content });
  }
  return subjects;
}

function* rowsOfShard<Row>(rows: Iterable<Row>, { first, step }: Shard): Generator<Row> {
  let at = 0;
  for (const row of rows) if (at++ % step === first) yield row;
}

function* listItems(list: SignatureList, file: string, shard: Shard): Generator<Item> {
  let note: string | null = null;
  for (const entry of rowsOfShard(list.entries(), shard)) {
    if (!note && (note = decorationNote(entry))) reportNote(`${displayName(file)}, ${note}`);
    yield entry;
  }
}

function* packetItems(subjects: readonly Subject[], shard: Shard): Generator<Item> {
  for (const subject of rowsOfShard(subjects, shard)) yield packetItem(subject);
}

function packetItem({ label, content }: Subject): Item {
  try {
    return content.type === "link" ? { label, diagram: content.read() } : { label, data: content.read() };
  } catch (error) {
    if (error instanceof FacetryError) return { label, fault: error.message };
    throw error;
  }
}
