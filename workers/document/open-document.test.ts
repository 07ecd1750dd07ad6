import { expect, test } from "vitest";
import { Packet } from "../../engine/packet/packet.ts";
import { OpenDocument } from "./open-document.ts";

function openNote() {
  const document = new OpenDocument(new Packet("note", { type: "text", text: "" }), false);
  const id = document.idOf(document.root);
  const write = (text, revision) =>
    document.change({ title: "Write", name: "setContent", id, details: { type: "text", text }, revision });
  return { document, id, write };
}

test("an edit that comes while a file is being saved still counts as unsaved", () => {
  const { document, write } = openNote();
  write("in the file");
  const written = document.state;
  write("not in the file");
  expect(document.markSaved(written, true).unsaved).toBe(true);
  expect(document.step("undo").unsaved).toBe(false);
});

test("the result of slow work is refused if its packet has changed since", () => {
  const { document, id, write } = openNote();
  const revision = document.revision(id);
  write("meanwhile");
  expect(() => write("slow", revision)).toThrow("changed in the meantime");
  expect(document.view(id)).toMatchObject({ text: "meanwhile" });
});

test("a download is never taken for a save, and does not cancel one", () => {
  const { document, write } = openNote();
  write("downloaded");
  expect(document.markSaved(document.state, false).unsaved).toBe("unconfirmed");
  expect(write("more").unsaved).toBe(true);
  expect(document.step("undo").unsaved).toBe("unconfirmed");
  expect(document.step("undo").unsaved).toBe(false);
  expect(document.markSaved(document.state, false).unsaved).toBe(false);
});
