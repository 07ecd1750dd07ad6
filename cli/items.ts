/** This file finds the triangulations or links of a file that `compute` takes. */
import { FacetryError, InputError, resultOrRefusal } from "../engine/errors.ts";
import { taggedFilling } from "../engine/formats/list/decorated-tag.ts";
import { DROPPED_ORDERS_TAG, type OpenedFile } from "../engine/formats/open.ts";
import { isTriangulated, type LinkContent, type TriangulatedContent } from "../engine/packet/content.ts";
import type { Packet } from "../engine/packet/packet.ts";
import type { Shard } from "./input-options.ts";
import { aboutFile, displayName } from "./input.ts";
import type { Item } from "./rows.ts";

/** A bad row keeps its place, so a shard need not read the gluings of the rows that it passes over. */
export function itemsOf(opened: OpenedFile, file: string, links: boolean, shard: Shard): Generator<Item> {
  if (opened.format === "list") return itemsNamingFile(file, rowsOfShard(opened.list.entries(), shard));
  const subjects = subjectsIn(opened.root, links);
  if (subjects.length > 0) return packetItems(subjects, shard);
  const hasOthers = subjectsIn(opened.root, !links).length > 0;
  const advice = links ? " For its triangulations, leave out --links." : " For its links, add --links.";
  throw new InputError(
    `${displayName(file)}: there is no ${links ? "link" : "triangulation"} in it.${hasOthers ? advice : ""}`,
  );
}

interface SubjectPacket {
  readonly label: string;
  readonly tags: readonly string[];
  readonly content: TriangulatedContent | LinkContent;
}

function subjectsIn(root: Packet, links: boolean): SubjectPacket[] {
  const subjects: SubjectPacket[] = [];
  for (const { packet } of root.walk()) {
    const { label, tags, content } = packet;
    if ((links && content.type === "link") || (!links && isTriangulated(content)))
      subjects.push({ label, tags, content });
  }
  return subjects;
}

function* rowsOfShard<Row>(rows: Iterable<Row>, { first, step }: Shard): Generator<Row> {
  let at = 0;
  for (const row of rows) if (at++ % step === first) yield row;
}

/** A list is read as its rows are wanted, so damage far into it shows only here. */
function* itemsNamingFile(file: string, items: Iterable<Item>): Generator<Item> {
  try {
    yield* items;
  } catch (error) {
    throw aboutFile(file, error);
  }
}

function* packetItems(subjects: readonly SubjectPacket[], shard: Shard): Generator<Item> {
  for (const subject of rowsOfShard(subjects, shard)) {
    const item = resultOrRefusal(() => packetItem(subject));
    yield item instanceof FacetryError ? { label: subject.label, fault: item.message } : item;
  }
}

function packetItem({ label, tags, content }: SubjectPacket): Item {
  if (content.type === "link") return { label, diagram: content.read() };
  return { label, data: content.read(), caveat: content.type === "triangulation" ? caveatIn(tags) : null };
}

/** Gives a note on what a plain triangulation has lost, if its tags say that it has lost anything. */
function caveatIn(tags: readonly string[]): string | null {
  if (tags.includes(DROPPED_ORDERS_TAG))
    return "its values are those of the triangulation without its edge orders.";
  return (
    taggedFilling(tags) &&
    "the filling in its tag is not applied, since the packet is a plain triangulation. Give the tag's signature in place of the file."
  );
}
