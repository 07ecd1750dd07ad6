import { expect, test } from "vitest";
import { fromIsoSig } from "../triangulation/signatures/signature-reader.ts";
import { isometrySig } from "./canonical.ts";

/** From Regina 7.3. The tetrahedra are far from regular, m033 has a tilt near zero, and m367 has unlike cusps. */
test.each([
  ["m033", "eLPkaccddjbkaj", "gLLPQccdfeffhwraaof"],
  ["m037", "eLAkaccddjsjqj", "fLLQcadddeejhahaj"],
  ["m367", "fLLQcbecdeepuwsua", "iLLPwQcccdefghhhhggaaaagb"],
])("the canonical triangulation of %s is the one that SnapPea finds", (_, census, canonical) => {
  expect(isometrySig(fromIsoSig(census, 3))).toBe(canonical);
});
