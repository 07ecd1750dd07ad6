import { expect, test } from "vitest";
import { EVERY_SURFACE } from "../../normal/filter.ts";
import { filterOf } from "./filter-element.ts";
import { readRga } from "./read.ts";
import { writeOlderRga } from "./write-older.ts";
import { writeRga } from "./write.ts";

// Regina 7.3 keeps <filterplain>, and drops <filtertrivial> with all below it.
test.each(["filterplain", "filtertrivial"])("<%s> is read, and is written as Regina reads it", (name) => {
  const { root } = readRga(`<regina engine="7.3"><${name}><container label="Below"/></${name}></regina>`);
  expect(filterOf(root)).toEqual(EVERY_SURFACE);
  for (const tree of [root, readRga(writeOlderRga(root)).root])
    expect(writeRga(tree)).toMatch(/<filterplain label="">\s*<container label="Below">.*<\/filterplain>/s);
});
