import fc from "fast-check";
import { expect, test } from "vitest";
import { randoms } from "../testing/arbitraries.ts";
import { History } from "./history.ts";
import { clonePacket, sortChildren } from "./organise.ts";
import { Packet } from "./packet.ts";

const snapshot = (root) =>
  Array.from(root.walk(), ({ packet, depth }) => [depth, packet.label, packet.tags, packet.content]);
const text = (words) => ({ type: "text", text: words }) as const;

function changeAtRandom(root, random, step) {
  const all = Array.from(root.walk(), ({ packet }) => packet);
  const [packet, other] = [all[random.below(all.length)], all[random.below(all.length)]];
  const choices = [
    () => packet.insert(new Packet(`new ${step}`), random.below(3)),
    () => (packet.label = `renamed ${step}`),
    () => (packet.tags = [...packet.tags, `tag ${step}`]),
    () => (packet.content = text(`${step}`)),
    () => other.contains(packet) || packet.insert(other, random.below(3)),
    () => packet.parent?.insert(clonePacket(packet, true)),
    () => sortChildren(packet),
    () => packet.detach(),
  ];
  choices[random.below(choices.length)]();
}

test("undo and redo pass through every state that the tree had", () => {
  fc.assert(
    fc.property(randoms, (random) => {
      const root = new Packet("root");
      const history = new History(root);
      const states = new Map([[history.state, snapshot(root)]]);
      for (let step = 0; step < 20; step++) {
        history.record("Change", () => changeAtRandom(root, random, step));
        states.set(history.state, snapshot(root));
      }
      for (const direction of ["undo", "redo"]) {
        while (history[`${direction}Title`]) {
          history[direction]();
          expect(snapshot(root)).toEqual(states.get(history.state));
        }
        expect(history.state).toBe(direction === "undo" ? 0 : states.size - 1);
      }
    }),
    { numRuns: 40 },
  );
});

test("a change that fails half way leaves nothing behind", () => {
  const root = new Packet("root");
  const history = new History(root);
  const failing = () => root.insert(new Packet("child")).insert(root);
  expect(() => history.record("Move", failing)).toThrow("inside itself");
  expect([root.children, history.undoTitle]).toEqual([[], null]);
});

test("typing that goes on is undone as one step", () => {
  const note = new Packet("note", text(""));
  const history = new History(note);
  for (const typed of ["a", "ab"]) history.record("Edit text", () => (note.content = text(typed)), true);
  history.undo();
  expect([note.content, history.undoTitle]).toEqual([text(""), null]);
});

test("a listener hears of changes below its packet until it stops", () => {
  const root = new Packet("root");
  const heard = [];
  const stop = root.listen(({ kind, packet }) => heard.push(`${kind} ${packet.label}`));
  const child = root.insert(new Packet("child"));
  child.tags = ["b", "a", "b"];
  child.label = "renamed";
  stop();
  child.detach();
  expect([heard, child.tags]).toEqual([
    ["child-added root", "retagged child", "renamed renamed"],
    ["a", "b"],
  ]);
});

test("a cloned script refers to the clones made with it, and to the originals otherwise", () => {
  const root = new Packet("root");
  const [outside, branch] = [root.insert(new Packet("outside")), root.insert(new Packet("branch"))];
  const inside = branch.insert(new Packet("inside"));
  branch.insert(
    new Packet("script", {
      type: "script",
      code: "",
      variables: [
        { name: "a", packet: inside },
        { name: "b", packet: outside },
      ],
    }),
  );
  const [insideCopy, { content }] = clonePacket(branch, true).children;
  const bound = content.type === "script" ? content.variables.map(({ packet }) => packet) : [];
  expect([bound[0] === insideCopy, bound[1] === outside]).toEqual([true, true]);
});

test("sorting puts numbers in order of value", () => {
  const root = new Packet();
  for (const label of ["L(10,3)", "L(9,2)", "A"]) root.insert(new Packet(label));
  sortChildren(root);
  expect(root.children.map(({ label }) => label)).toEqual(["A", "L(9,2)", "L(10,3)"]);
});
