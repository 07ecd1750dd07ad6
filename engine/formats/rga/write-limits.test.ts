import { expect, test } from "vitest";
import { MAX_PACKETS, MAX_ROW_CHARACTERS, MAX_TAGS } from "../../limits.ts";
import { Packet } from "../../packet/packet.ts";
import { surfaceListElement } from "./list-element.ts";
import { writeRga } from "./write.ts";

function withChildren(count, tags = []) {
  const root = new Packet();
  for (let child = 0; child < count; child++) root.insert(new Packet());
  if (tags.length > 0) for (const child of root.children) child.tags = tags;
  return root;
}

test("a file is not written with more packets, more tags or a longer label than can be read", () => {
  expect(() => writeRga(withChildren(MAX_PACKETS))).toThrow("packets in one document");
  const tags = Array.from({ length: 1000 }, (_, tag) => `${1000 + tag}`);
  expect(() => writeRga(withChildren(MAX_TAGS / 1000 + 1, tags))).toThrow("tags");
  expect(() => writeRga(new Packet("a".repeat(MAX_ROW_CHARACTERS)))).toThrow("one XML tag");
}, 120_000);

test("a list is not made with more surfaces than can be read", () => {
  const surfaces = Array.from({ length: 1_700_000 }).fill({ name: "", vector: [] });
  expect(() => surfaceListElement({ coordinates: "quad", which: "vertex", surfaces }, 0)).toThrow(
    "one packet",
  );
});
