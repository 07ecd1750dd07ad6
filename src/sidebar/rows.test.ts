import { expect, test } from "vitest";
import { Packet } from "../../engine/packet/packet.ts";
import { OpenDocument } from "../../workers/document/open-document.ts";
import { dropPlace, expandedRows, filteredRows } from "./rows.ts";

// Rows: 0 root, 1 closed, 2 lens, 3 sphere, 4 cusped, 5 notes.
const root = new Packet("root");
const closed = root.insert(new Packet("Closed"));
closed.insert(new Packet("Lens"));
closed.insert(new Packet("Sphere")).tags = ["trivial"];
root.insert(new Packet("Cusped"));
root.insert(new Packet("Notes"));
const { outline } = new OpenDocument(root, false).whole();

test("a closed branch hides what is below it", () => {
  expect(expandedRows(outline, new Set([outline.ids[0]]))).toEqual([0, 1, 4, 5]);
});

test("the filter looks at labels and tags, and keeps the way down to a match", () => {
  expect(filteredRows(outline, "TRIV sph")).toEqual([0, 1, 3]);
});

test("a drop counts siblings without the packet that moves, and never goes inside it", () => {
  expect(dropPlace(outline, 1, 5, "after")).toEqual({ parent: 0, index: 2 });
  expect(dropPlace(outline, 5, 3, "before")).toEqual({ parent: 1, index: 1 });
  expect(dropPlace(outline, 1, 2, "inside")).toBeNull();
});
