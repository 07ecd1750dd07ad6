import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { spellGroup } from "../engine/notation/abelian-group.ts";
import { firstHomology } from "../engine/algebra/first-homology.ts";
import { homologyOf } from "../engine/manifold/homology.ts";
import { readManifold } from "../engine/notation/read-name.ts";
import { isTriangulated } from "../engine/packet/content.ts";
import { manifoldName } from "../engine/recognition/recognise.ts";
import { readInput } from "./input.ts";

/** Where Debian's package of Regina puts them. */
const EXAMPLES = process.env.REGINA_EXAMPLES ?? "/usr/share/regina-normal/examples";

test.skipIf(!existsSync(EXAMPLES)).each([
  ["closed-or-census.rga", 13_559],
  ["closed-nor-census.rga", 4483],
])(
  "in %s, Regina's %i are named: one name for each manifold, with its homology",
  async (file, count) => {
    const { root } = await readInput(`${EXAMPLES}/${file}`, {});
    const names = new Map();
    let named = 0;
    for (const { packet } of root.walk()) {
      const triangulation = isTriangulated(packet.content) && packet.content.read().bare();
      const name = triangulation && manifoldName(triangulation);
      if (!name) continue;
      named++;
      const [label] = packet.label.split(" : #");
      if (!names.has(label)) names.set(label, [name, spellGroup(homologyOf(readManifold(name)))]);
      expect([name, spellGroup(firstHomology(triangulation))]).toEqual(names.get(label));
    }
    expect(named).toBeGreaterThanOrEqual(count);
    expect(new Set([...names.values()].map(([name]) => name)).size).toBe(names.size);
  },
  300_000,
);
