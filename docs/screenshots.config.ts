import { defineConfig } from "@playwright/test";
import tests from "../playwright.config.ts";

/** `npm run screenshot` makes the pictures in docs/pictures and public/gallery. */
export default defineConfig({
  ...tests,
  testDir: ".",
  testMatch: ["screenshots.ts", "shapes.ts", "gallery.ts"],
  outputDir: "../test-results",
  use: { ...tests.use, viewport: { width: 1360, height: 820 }, colorScheme: "light" },
});
