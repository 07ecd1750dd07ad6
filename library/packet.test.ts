import { inspect } from "node:util";
import { expect, test } from "vitest";
import { EVERY_PACKET } from "../engine/testing/files.ts";
import {
  compute,
  construct,
  fromLinkCode,
  fromSignature,
  normalSurfaces,
  Packet,
  readPackets,
  toSnapPea,
  writePackets,
} from "./index.ts";

const reopened = async (root, options) => (await readPackets((await writePackets(root, options)).bytes)).root;
const textOf = async (root) =>
  new TextDecoder().decode((await writePackets(root, { compress: false })).bytes);
const labels = (packets) => Array.from(packets, ({ label }) => label);

test("every type of packet in a file can be read", async () => {
  const { root } = await readPackets(EVERY_PACKET);
  const content = (label) => root.find(label).content;
  expect(content("Script")).toEqual({
    type: "script",
    lines: ["print(1 < 2)"],
    variables: { lens: root.find("Lens") },
  });
  expect(content("Script").variables.lens).toBe(root.find("Lens"));
  expect(content("File")).toEqual({ type: "attachment", filename: "a.bin", bytes: Uint8Array.of(0, 1, 255) });
  expect(content("Some").filter).toEqual({ euler: [0, 2], orientable: [true] });
  expect(content("Angles").structures).toEqual([["1", "0", "0"]]);
  expect([content("Either").filter, content("Hyper").coordinates]).toEqual(["or", "standard"]);
  expect(content("Hyper").hypersurfaces).toEqual([{ name: "", vector: [1, ...Array(14).fill(0)] }]);
  expect(await compute(content("Hopf").link, "components")).toBe(2);
});

test("a content that is handed on unchanged is written as it was read", async () => {
  const { root } = await readPackets(EVERY_PACKET);
  const before = await textOf(root);
  for (const packet of root.walk()) {
    const { content } = packet;
    packet.content = { type: "container" };
    packet.content = content;
  }
  expect(await textOf(root)).toBe(before);
});

test.each(["rga", "rga-older"])("new contents come back from an %s file", async (format) => {
  const knot = fromSignature("cPcbbbiht");
  const surfaces = normalSurfaces(knot, { coordinates: "quad" });
  const root = new Packet("Root");
  const add = (label, content) => root.insert(new Packet(label, content));
  const filled = add("Filled", { type: "snappea", triangulation: toSnapPea(knot, { fillings: [[5, 1]] }) });
  add("List", { type: "surfaces", triangulation: knot, coordinates: "quad", which: "vertex", surfaces });
  add("Script", { type: "script", lines: ["", "  a < b", ""], variables: { filled, nothing: null } });
  add("Filter", { type: "filter", filter: { euler: [-(2n ** 70n)], compact: [] } });
  add("Trefoil", { type: "link", link: fromLinkCode("dabcabcv-") });
  const saved = await reopened(root, { format });
  const content = (label) => saved.find(label).content;
  expect(await compute(content("Filled").triangulation, "homologyFilled")).toBe("Z_5");
  expect(content("List").surfaces.map((each) => each.vector())).toEqual(
    surfaces.map((each) => each.vector()),
  );
  expect(content("Script").lines).toEqual(["", "  a < b", ""]);
  expect(content("Script").variables.filled).toBe(saved.find("Filled"));
  expect(content("Filter").filter).toEqual({ euler: [-(2n ** 70n)], compact: [] });
  expect(await compute(content("Trefoil").link, "knotSig")).toBe("dabcabcv-");
});

test("a spatial link keeps its points exactly", async () => {
  const content = {
    type: "spatial-link",
    components: [
      [
        [0.1, 0, 0],
        [0, 1 / 3, 0],
        [0, 0, -7],
      ],
    ],
    radius: 0.2,
  };
  expect((await reopened(new Packet("Triangle", content))).content).toEqual(content);
});

test("a script's variable follows its packet, and a clone's follows the clone", () => {
  const root = new Packet("Root");
  const [folder, note] = [root.insert(new Packet("Folder")), root.insert(new Packet("Note"))];
  const script = folder.insert(new Packet("Script", { type: "script", lines: [], variables: { note } }));
  note.label = "Renamed";
  folder.insert(note, 0);
  expect(script.content.variables.note).toBe(note);
  const copy = folder.clone();
  expect(copy.children[1].content.variables.note).toBe(copy.children[0]);
  note.detach();
  expect(script.content.variables.note).toBe(null);
});

test("each change is one event, and children hear of a deletion before their parents", () => {
  const root = new Packet("root");
  const folder = root.insert(new Packet("folder"));
  const heard = [];
  const listen = (packet) =>
    packet.listen((event) => heard.push(`${packet.label}: ${event.kind} ${event.packet.label}`));
  const stop = listen(folder);
  const [b, a] = [folder.insert(new Packet("b")), folder.insert(new Packet("a"))];
  folder.sortChildren();
  b.content = { type: "text", text: "" };
  b.label = "c";
  b.tags = ["tag"];
  listen(a);
  folder.detach();
  stop();
  b.detach();
  expect(heard).toEqual([
    "folder: child-added folder",
    "folder: child-added folder",
    "folder: children-reordered folder",
    "folder: changed b",
    "folder: renamed c",
    "folder: retagged c",
    "a: detached a",
    "folder: detached folder",
  ]);
});

test("a file that is cut short is refused, unless what is left is asked for", async () => {
  const cut = EVERY_PACKET.slice(0, EVERY_PACKET.indexOf("<textdata"));
  await expect(readPackets(cut)).rejects.toThrow("incomplete");
  const { root, warnings } = await readPackets(cut, { recover: true });
  expect([root.label, labels(root.children), warnings.length]).toEqual([
    "All (incomplete, recovered)",
    ["Lens", "Ball"],
    1,
  ]);
});

test("impossible gluings are refused only when their packet is looked into", async () => {
  const { root } = await readPackets(EVERY_PACKET.replace("> 0 9 0 19", "> 7 9 0 19"));
  const { content } = root.find("Lens");
  expect(content.type).toBe("triangulation");
  expect(() => content.triangulation).toThrow("tetrahedron 7");
});

test("a list of dehydrations is read by its columns, with its bad lines kept", async () => {
  const list = "a title\nknot cabbbbaei\nbad cabb\n";
  const { root, warnings } = await readPackets(list, {
    holds: "dehydrations",
    column: 1,
    labelColumn: 0,
    skip: 1,
  });
  expect([labels(root.children), warnings.length]).toEqual([["knot", "Lines that could not be read"], 1]);
  expect(await compute(root.children[0].content.triangulation, "isoSig")).toBe("cPcbbbiht");
});

test("a combination of filters goes by its children", async () => {
  const surfaces = normalSurfaces(await construct("ball", { dimension: 3 }));
  const combination = new Packet("", { type: "filter", filter: "or" });
  for (const euler of [1, 2])
    combination.insert(new Packet("", { type: "filter", filter: { euler: [euler] } }));
  expect(surfaces.filter((surface) => combination.accepts(surface))).toHaveLength(7);
  combination.content = { type: "filter", filter: "and" };
  expect(surfaces.filter((surface) => combination.accepts(surface))).toHaveLength(0);
});

test("a listener meets the children as they are after the change", () => {
  const root = new Packet();
  const seen = [root.children];
  root.listen(() => seen.push(root.children));
  for (const label of ["b", "a"]) root.insert(new Packet(label));
  root.sortChildren();
  root.children[0].detach();
  expect(seen.map((children) => labels(children).join(""))).toEqual(["", "b", "ba", "ab", "b"]);
});

test("a list of angle structures is checked exactly, and reads back", async () => {
  const triangulation = fromSignature("cPcbbbiht");
  const list = (angles, tautOnly = false) =>
    new Packet("Angles", { type: "angles", triangulation, tautOnly, structures: [angles] });
  const regular = Array(6).fill("1/3");
  const { root } = await readPackets((await writePackets(list(["2/6", ...regular.slice(1)]))).bytes);
  expect(root.find("Angles").content.structures).toEqual([regular]);
  expect(() => list(regular, true)).toThrow("not taut");
  expect(() => list(["1/2", "1/3", "1/6", "1/3", "1/3", "1/3"])).toThrow("2π round each inner edge");
  expect(() => list(["1/0", ...regular.slice(1)])).toThrow('a fraction such as "1/3"');
});

test("a packet says what it is in Node's console", () => {
  expect(inspect(new Packet("Work"))).toBe('Packet { label: "Work", type: "container", children: 0 }');
});
