import { Buffer } from "node:buffer";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { identity } from "../../maths/permutation.ts";
import { triangulationContent } from "../../packet/content.ts";
import { Packet } from "../../packet/packet.ts";
import { triangulations } from "../../testing/arbitraries.ts";
import { EVERY_PACKET, openTree, signaturesIn } from "../../testing/files.ts";
import { areIdentical } from "../../triangulation/isomorphisms/identical.ts";
import { fromIsoSig } from "../../triangulation/signatures/signature-reader.ts";
import { isoSig } from "../../triangulation/signatures/signature.ts";
import { decodePermutation, toImagePack } from "./permutation-codes.ts";
import { readRga } from "./read.ts";
import { writeOlderRga } from "./write-older.ts";
import { writeRga } from "./write.ts";

const read = (text) => readRga(text).root;
const newer = (body) => `<regina engine="7.4">${body}</regina>`;
const named = (root, label) => root.find((packet) => packet.label === label);
const outline = (root) =>
  [...root.walk()].map(({ packet, depth }) => [depth, packet.label, packet.content.type, packet.tags]);

describe.each([
  ["newer", writeRga],
  ["older", writeOlderRga],
])("in the %s generation", (_, write) => {
  test("every type of packet survives a save", () => {
    const root = read(write(read(EVERY_PACKET)));
    const content = (label) => named(root, label).content;
    expect(outline(root)).toEqual(outline(read(EVERY_PACKET)));
    expect(new Set(outline(root).map(([, , type]) => type)).size).toBe(11);
    expect(root.tags).toEqual(["a", "b"]);
    expect(isoSig(content("Lens").read())).toBe("bkaajn");
    expect(content("Lens").read().description(0)).toBe("only");
    expect(content("Text").text).toBe(" 007 <b>\n");
    expect(content("Script").code).toBe("print(1 < 2)");
    expect(content("Script").variables[0].packet).toBe(named(root, "Lens"));
    expect([content("File").filename, ...content("File").read()]).toEqual(["a.bin", 0, 1, 255]);
    expect(content("Hopf").read().signs).toHaveLength(2);
    expect(content("Surfaces").source).toBe(content("Lens"));
    expect(content("Hyper").source).toBe(content("Ball"));
    expect(content("Angles").stored.attributes.tautonly).toBe("T");
    expect(content("Angles").stored.body).toContain("> 0 1 3 1 <");
    expect(content("Either").stored.attributes).toEqual({ op: "or" });
    expect(content("Some").stored.attributes).toEqual({ orbl: "T-", euler: "0,2" });
  });

  test("gluings survive in every dimension", () => {
    fc.assert(
      fc.property(triangulations(identity(16).slice(2), 3), (triangulation) => {
        const root = read(write(new Packet("", triangulationContent(triangulation))));
        expect(areIdentical(root.content.read(), triangulation)).toBe(true);
      }),
    );
  });

  test("locks survive", () => {
    const locked =
      '<tri dim="3" size="1" perm="index"><simplex lock="18"> -1 -1 -1 -1 -1 -1 -1 -1 </simplex></tri>';
    const fresh = new Packet("", triangulationContent(read(newer(locked)).content.read()));
    const saved = read(write(fresh)).content.read();
    expect([saved.isSimplexLocked(0), saved.isFacetLocked(0, 3), saved.isFacetLocked(0, 2)]).toEqual([
      true,
      true,
      false,
    ]);
  });

  test("markup in labels, tags and text stays text", () => {
    const pieces = fc.constantFrom(
      "<b>",
      "</packet>",
      "&amp;",
      "&#65;",
      '"',
      "'",
      "]]>",
      "-->",
      " ",
      "\n",
      "\r",
      "\t",
      "007",
      "🪢",
    );
    fc.assert(
      fc.property(fc.string({ unit: pieces, minLength: 1 }), (text) => {
        const packet = new Packet(text, { type: "text", text });
        packet.tags = [text];
        const { label, tags, content } = read(write(packet));
        expect([label, tags, content.text]).toEqual([text, [text], text]);
      }),
    );
  });

  test.each([
    ["edited", (lens) => (lens.content = triangulationContent(fromIsoSig("cPcbbbiht", 3)))],
    [
      "deleted",
      (lens) => {
        lens.parent.insert(lens.children[0]);
        lens.detach();
      },
    ],
  ])("a list keeps its own triangulation when that is %s", (__, change) => {
    const root = read(EVERY_PACKET);
    change(named(root, "Lens"));
    expect(isoSig(named(read(write(root)), "Surfaces").content.source.read())).toBe("bkaajn");
  });
});

test("the older generation has quad vectors without their triangles", () => {
  expect(writeOlderRga(read(EVERY_PACKET))).toContain('<surface len="3"> 1 1 </surface>');
});

test("a list before its triangulation is written with anon and anonref", () => {
  const root = read(EVERY_PACKET);
  root.insert(named(root, "Surfaces"), 0);
  const text = writeRga(root);
  expect(text).toMatch(/<anon>\s*<tri[^]*<\/anon>\s*<surfaces[^]*<anonref/);
  const saved = read(text);
  expect(outline(saved)).toEqual(outline(root));
  expect(named(saved, "Surfaces").content.source).toBe(named(saved, "Lens").content);
});

test("spatial links, and elements of a later Regina, are written back", () => {
  const nodes = "<node>0x1p+0 0 0</node><node>0 1 0</node><node>0 0 1</node>";
  const body = `<future label="New" x="1"><part/><spatiallink label="S"><component>${nodes}</component></spatiallink></future>`;
  const root = read(writeRga(read(newer(body))));
  expect(root.content.stored).toMatchObject({ name: "future", attributes: { x: "1" }, body: "<part/>" });
  expect(root.children[0].content.stored.body).toContain(nodes);
});

test.each([
  [4, "228"],
  [5, "18056"],
  [9, "36344967696"],
  [16, `${0xfedcba9876543210n - 2n ** 64n}`],
])("the image pack of the identity on %i points is %s", (degree, pack) => {
  expect(toImagePack(identity(degree))).toBe(pack);
  expect(decodePermutation("imagepack", degree, pack)).toEqual(identity(degree));
  expect(decodePermutation("imagepack", degree, "0")).toBeNull();
});

test("an old script names packets by label, and may hold its code twice", () => {
  const script =
    '<packet typeid="7" label="S"><var name="v" value="S"/><line>a</line><line>b</line><text>a\nb</text></packet>';
  const root = read(`<reginadata engine="4.6">${script}</reginadata>`);
  expect(root.content.code).toBe("a\nb");
  expect(root.content.variables[0].packet).toBe(root);
});

test("Latin-1 is read up to engine 4.4, and refused after", async () => {
  const file = (engine) =>
    Buffer.from(
      `<reginadata engine="${engine}">\n<packet typeid="1" label="Poincaré"/></reginadata>`,
      "latin1",
    );
  expect((await openTree(file("4.2.1"))).root.label).toBe("Poincaré");
  await expect(openTree(file("7.3"))).rejects.toThrow("Line 2 is not in UTF-8");
});

test("gzip may have several members", async () => {
  const members = [EVERY_PACKET.slice(0, 300), EVERY_PACKET.slice(300)].map((part) => gzipSync(part));
  expect(outline((await openTree(Buffer.concat(members))).root)).toEqual(outline(read(EVERY_PACKET)));
});

test("wherever a file is cut, it is called incomplete, and only whole triangulations are recovered", async () => {
  const whole = signaturesIn(read(EVERY_PACKET));
  for (const file of [Buffer.from(EVERY_PACKET.trimEnd()), gzipSync(EVERY_PACKET)]) {
    for (let length = 2; length < file.length; length += 7) {
      const { damage, root } = await openTree(file.subarray(0, length)).catch((error) => ({
        damage: error.message,
        root: new Packet(),
      }));
      expect(damage).toContain("incomplete");
      expect(whole).toEqual(expect.arrayContaining(signaturesIn(root)));
    }
  }
});

test("limits are named, and entities are never expanded", () => {
  expect(() => read(newer("<container>".repeat(1001)))).toThrow("limit of 1,000 deep");
  expect(() => read(newer('<tri dim="3" size="5000001"/>')).content.read()).toThrow("limit of 5 million");
  expect(() => read(`<!DOCTYPE regina [<!ENTITY a "b">]>${newer("<container/>")}`)).toThrow("never expands");
});
