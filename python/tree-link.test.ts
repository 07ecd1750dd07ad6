import fc from "fast-check";
import { expect, test } from "vitest";
import { surfaceListElement } from "../engine/formats/rga/list-element.ts";
import { writeRga } from "../engine/formats/rga/write.ts";
import { triangulationContent } from "../engine/packet/content.ts";
import { History } from "../engine/packet/history.ts";
import { Packet } from "../engine/packet/packet.ts";
import { fromIsoSig } from "../engine/triangulation/signatures/signature-reader.ts";
import { TreeLink } from "./tree-link.ts";

const text = (words) => ({ type: "text", text: words });
const find = (root, label) => root.find((packet) => packet.label === label);
const labels = (packet) => packet.children.map(({ label }) => label);

function linked() {
  const root = new Packet("Root");
  const folder = root.insert(new Packet("Folder"));
  const eight = folder.insert(new Packet("Eight", triangulationContent(fromIsoSig("cPcbbbiht", 3))));
  const stored = surfaceListElement({ coordinates: "quad", which: "vertex", surfaces: [] }, 2);
  eight.insert(new Packet("Surfaces", { type: "surfaces", source: eight.content, stored }));
  root.insert(new Packet("Notes", text("one")));
  root.insert(new Packet("Script", { type: "script", code: "", variables: [{ name: "t", packet: eight }] }));
  const [document, script] = [new TreeLink(root, "document"), new TreeLink(new Packet(), "script")];
  const lend = () => script.receive(structuredClone(document.send()));
  const history = new History(root);
  const take = () => history.record("Run", () => document.receive(structuredClone(script.send())));
  lend();
  return { root, copy: script.root, document, script, history, lend, take };
}

/** Changes to any packet ever seen, in the tree or out of it. */
function play(root, seen, steps) {
  for (const { packet } of root.walk()) if (!seen.includes(packet)) seen.push(packet);
  for (const [kind, first, second] of steps) {
    const [one, other] = [seen[first % seen.length], seen[second % seen.length]];
    if (kind === 0) one.label = `Label ${second}`;
    else if (kind === 1) one.tags = [`tag ${second}`];
    else if (kind === 2) seen.push(one.insert(new Packet("New", text(`${second}`)), second % 3));
    else if (kind === 3) one.detach();
    else if (kind === 4 && one.content.type === "text") one.content = text(`edited ${second}`);
    else if (kind > 4 && other !== root && !other.contains(one)) one.insert(other, first % 3);
  }
}

const steps = fc.array(fc.tuple(fc.nat(6), fc.nat(50), fc.nat(50)), { maxLength: 10 });

test("the two trees stay alike, a failed run leaves no trace, and each kept run is one step of undo", () => {
  const rounds = fc.array(fc.tuple(steps, fc.boolean()), { maxLength: 5 });
  const property = fc.property(rounds, (played) => {
    const { root, copy, script, history, lend, take } = linked();
    const [seen, files] = [[], []];
    for (const [changes, fails] of played) {
      const [before, state] = [writeRga(root), history.state];
      play(copy, seen, changes);
      if (fails) script.restore();
      take();
      if (fails) expect(history.state).toBe(state);
      if (history.state !== state) files.push(before);
      lend();
      expect(writeRga(copy)).toBe(writeRga(root));
    }
    for (const file of files.reverse()) {
      history.undo();
      lend();
      expect([writeRga(root), writeRga(copy)]).toEqual([file, file]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("only what has changed is sent, and the script keeps its packets", () => {
  const { root, copy, document, script } = linked();
  const notes = find(copy, "Notes");
  find(root, "Notes").label = "Diary";
  const patch = document.send();
  expect([patch.packets.length, patch.contents.size]).toEqual([1, 0]);
  script.receive(patch);
  expect(notes.label).toBe("Diary");
});

test("what the user did while the script ran is kept beside what the script did", () => {
  const { root, copy, lend, take } = linked();
  copy.insert(new Packet("Script's"));
  find(copy, "Notes").tags = ["seen"];
  root.insert(new Packet("User's"));
  find(root, "Folder").detach();
  find(root, "Notes").content = text("two");
  take();
  expect(labels(root)).toEqual(["Notes", "Script", "Script's", "User's"]);
  expect([find(root, "Notes").tags, find(root, "Notes").content.text]).toEqual([["seen"], "two"]);
  lend();
  expect(writeRga(copy)).toBe(writeRga(root));
});

test.each([
  ["edited", (notes) => (notes.content = text("the user's"))],
  ["deleted", (notes) => notes.detach()],
])("a script's edit of a packet that the user has %s is refused whole", (_, change) => {
  const { root, copy, take } = linked();
  copy.label = "Renamed";
  find(copy, "Notes").content = text("the script's");
  change(find(root, "Notes"));
  const before = writeRga(root);
  expect(take).toThrow(/Notes.* was changed or deleted while the script ran/);
  expect(writeRga(root)).toBe(before);
});
