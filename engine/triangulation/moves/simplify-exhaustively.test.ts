import { expect, test } from "vitest";
import { CancelledError } from "../../errors.ts";
import { ProgressTracker } from "../../progress/progress-tracker.ts";
import { topologyOf } from "../../testing/moves.ts";
import { fromIsoSig } from "../signatures/signature-reader.ts";
import { simplifyExhaustively } from "./simplify-exhaustively.ts";

const figureEight = fromIsoSig("cPcbbbiht", 3);

test.each(["gLLAQaeceeffbxwenur", "jLLMALQcdcefegihidrkpdsbtkw"])(
  "%s is in a well that a height of two climbs out of",
  (signature) => {
    const source = fromIsoSig(signature, 3);
    const { triangulation } = simplifyExhaustively(source, { height: 2 });
    expect(triangulation.size).toBeLessThan(source.size);
    expect(topologyOf(triangulation)).toEqual(topologyOf(source));
  },
);

test("a minimal triangulation comes back as the very same value", () => {
  expect(simplifyExhaustively(figureEight, { height: 3 }).triangulation).toBe(figureEight);
});

test("a search with no end in sight reports its steps and can be cancelled", () => {
  const progress = new ProgressTracker({
    onReport: ({ description, steps }) =>
      description.startsWith("Searching") && steps > 0 && progress.cancel(),
  });
  expect(() => simplifyExhaustively(figureEight, { height: 50 }, progress)).toThrow(CancelledError);
});
