import { expect, test } from "vitest";
import { spellGroup } from "../notation/abelian-group.ts";
import { firstHomology } from "../algebra/first-homology.ts";
import { matched, MATCHINGS } from "../manifold/blocks/annulus.ts";
import { blockName } from "../notation/standard-name.ts";
import { buildDesign } from "../manifold/blocks/design.ts";
import { turn } from "../manifold/blocks/frame.ts";
import { spaceOf } from "../manifold/blocks/region.ts";
import { homologyOf } from "../manifold/homology.ts";
import { nameOf } from "../notation/manifold-name.ts";
import { standardForm } from "../manifold/standard-form.ts";
import { Random } from "../maths/random.ts";
import { randomlyRelabelled } from "../testing/arbitraries.ts";
import { fromIsoSig } from "../triangulation/signatures/signature-reader.ts";
import { claimBlockAt } from "./block-at.ts";
import { Explorer, OTHER_TRIANGLE, SWAP_ENDS } from "./explorer.ts";
import { expandRegion } from "./find-region.ts";
import { findBlocks } from "./recognise.ts";

const startsOf = (block) => block.annuli.flatMap((annulus) => MATCHINGS.map((way) => matched(annulus, way)));

/** From Regina's censuses. Between them they have every kind of block. */
const SPACES = [
  "hLALAkbcceffggemkbemfr",
  "gvLQQdefdeffrrawwhh",
  "gLLPQbefefefjjjhhhf",
  "hLAwMkbccdfgggemkeriap",
  "gLALQbccfeffrrbwbwa",
];

test.each(SPACES)("%s is the same space from any annulus of any block, either way round", (signature) => {
  const triangulation = randomlyRelabelled(new Random(1), fromIsoSig(signature, 3));
  const region = findBlocks(triangulation);
  const name = nameOf(standardForm(spaceOf(region, "rings")));
  for (const block of region.blocks)
    for (const annulus of startsOf(block)) {
      const explorer = new Explorer(triangulation);
      const found = claimBlockAt(explorer, annulus, [block.kind]);
      expect([found.annuli[0], new Set(found.tetrahedra)]).toEqual([annulus, new Set(block.tetrahedra)]);
      if (block.kind === "mobius") continue;
      const space = spaceOf(expandRegion(explorer, found), "rings");
      expect(nameOf(standardForm(space))).toBe(name);
      expect(spellGroup(homologyOf(space))).toBe(spellGroup(firstHomology(triangulation)));
    }
});

test.each([
  { kind: "prism" },
  { kind: "cube" },
  { kind: "reflector", length: 3, twisted: false },
  { kind: "reflector", length: 3, twisted: true },
])("the annuli of a lone $kind follow each other from left to right", (choice) => {
  const { triangulation, region } = buildDesign([{ block: choice }]);
  for (const start of startsOf(region.blocks[0])) {
    const explorer = new Explorer(triangulation);
    const block = claimBlockAt(explorer, start);
    expect(blockName(block)).toBe(blockName(region.blocks[0]));
    block.annuli.forEach(({ second }, at) => {
      let frame = second;
      while (explorer.roundEdge(frame) >= 0) frame = explorer.roundEdge(frame);
      const next = (at + 1) % block.annuli.length;
      const { first } = block.annuli[next];
      // Role 0 is at the bottom of a right triangle and the top of a left one, unless a twist lies between.
      expect(turn(frame, OTHER_TRIANGLE)).toBe(block.twisted && next === 0 ? first : turn(first, SWAP_ENDS));
    });
  }
});
