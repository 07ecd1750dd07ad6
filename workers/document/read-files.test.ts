import { expect, test } from "vitest";
import { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { readBytes } from "./read-files.ts";

test("a guessed encoding is doubted once, though a long list is decoded several times", async () => {
  const row = `${"Poincaré ".repeat(1000)}\tcPcbbbiht\n`;
  const bytes = Uint8Array.from(row.repeat(130), (character) => character.charCodeAt(0));
  const { preview } = await readBytes(bytes, new ProgressTracker());
  expect(preview.doubts).toEqual([expect.stringContaining("Windows-1252")]);
});
