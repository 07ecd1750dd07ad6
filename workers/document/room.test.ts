import { expect, test, vi } from "vitest";
import { readRga } from "../../engine/formats/rga/read.ts";
import { writeOlderRga } from "../../engine/formats/rga/write-older.ts";
import { measureRga, writeRga } from "../../engine/formats/rga/write.ts";
import { LimitError } from "../../engine/errors.ts";
import { triangulationContent } from "../../engine/packet/content.ts";
import { Packet } from "../../engine/packet/packet.ts";
import { EVERY_PACKET } from "../../engine/testing/files.ts";
import { fromIsoSig } from "../../engine/triangulation/signatures/signature-reader.ts";
import { OpenDocument } from "./open-document.ts";

// The limit on size is scaled down from 500 MB, so that the tests are quick.
vi.mock("../../engine/limits.ts", async (original) => ({ ...(await original()), MAX_FILE_BYTES: 100_000 }));

const text = (text) => ({ type: "text", text });

function open(root) {
  const document = new OpenDocument(root, false);
  const change = (name, packet, details) =>
    document.change({ title: name, name, id: document.idOf(packet), details });
  const add = (content, parent = root) => change("addChild", parent, { child: { label: "", content } });
  return { document, change, add };
}

function chain(levels) {
  const packets = Array.from({ length: levels }, () => new Packet());
  packets.reduce((parent, child) => parent.insert(child));
  return packets;
}

test("a tree is measured in bytes of UTF-8", () => {
  const { root } = readRga(EVERY_PACKET);
  root.insert(new Packet("é∂😀", text(`a${"😀".repeat(20_000)}&`)));
  expect(measureRga(root).bytes).toBe(Buffer.byteLength(writeRga(root)));
});

test.each([
  ["an attachment, in base 64", { type: "attachment", filename: "a", bytes: new Uint8Array(76_000) }],
  ["text, once it is escaped", text("&".repeat(21_000))],
  ["text, in UTF-8", text("∂".repeat(34_000))],
  ["a triangulation", { type: "triangulation", triangulation: fromIsoSig("baa".repeat(2500), 3) }],
])("%s is refused if it is too long, and nothing changes", (_, content) => {
  const root = new Packet();
  const { document, add } = open(root);
  expect(() => add(content)).toThrow("limit of 500 MB");
  expect([root.children, document.unsaved, document.whole().undoTitle]).toEqual([[], false, null]);
});

test("additions count together, and deleting or undoing makes room", () => {
  const root = new Packet();
  const { document, change, add } = open(root);
  const part = text("a".repeat(40_000));
  add(part);
  add(part);
  expect(() => add(part)).toThrow(LimitError);
  expect(() => change("clone", root.children[0], false)).toThrow(LimitError);
  expect(() => change("rename", root, part.text)).toThrow(LimitError);
  expect(() => change("moveChildIn", root, { child: document.idOf(new Packet("", part)) })).toThrow(
    LimitError,
  );
  expect(() => document.record("Script", () => root.insert(new Packet("", part)))).toThrow(LimitError);
  change("remove", root.children[0], null);
  add(text(""));
  document.step("undo");
  document.step("undo");
  expect(() => add(part)).toThrow(LimitError);
  document.step("undo");
  add(part);
  for (let times = 0; times < 5; times++) change("setContent", root.children[0], { ...part });
  expect(root.children).toHaveLength(2);
});

test("a document that opened past the limit can be cut down, but not written or added to", () => {
  const root = new Packet();
  for (let part = 0; part < 4; part++) root.insert(new Packet("", text("a".repeat(40_000))));
  const { change, add } = open(root);
  change("remove", root.children[0], null);
  for (const refused of [() => add(text("")), () => writeRga(root), () => writeOlderRga(root)])
    expect(refused).toThrow(LimitError);
  change("remove", root.children[0], null);
  add(text(""));
  expect(readRga(writeRga(root)).root.children).toHaveLength(3);
});

test("packets nest exactly as deep as the reader allows", () => {
  const packets = chain(999);
  const { document, change, add } = open(packets[0]);
  add({ type: "container" }, packets[998]);
  const deepest = packets[998].children[0];
  expect([...readRga(writeRga(packets[0])).root.walk()]).toHaveLength(1000);
  expect(() => add({ type: "container" }, deepest)).toThrow("1,000 deep");
  add({ type: "container" });
  const child = document.idOf(packets[0].children[1]);
  expect(() => change("moveChildIn", deepest, { child })).toThrow("1,000 deep");
  expect(packets[0].children).toHaveLength(2);
});

test.each([writeRga, writeOlderRga])("%o counts the level that a list's own triangulation takes", (write) => {
  const packets = chain(1000);
  const stored = { name: "angles", attributes: {}, body: "" };
  packets[999].content = { type: "angles", stored, source: triangulationContent(fromIsoSig("baa", 3)) };
  expect(() => write(packets[0])).toThrow("1,000 deep");
  expect(readRga(write(packets[1])).damage).toBe(null);
});
