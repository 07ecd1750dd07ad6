import { defineConfig } from "@playwright/test";
import tests from "../playwright.config.ts";

/** `npm run screenshot` makes the pictures in this folder. */
export default defineConfig({
  ...tests,
  testDir: ".",
  testMatch: "screenshots.ts",
  outputDir: "../test-results",
  use: { ...tests.use, viewport: { width: 1360, height: 800 }, colorScheme: "light" },
});
