import { createServer, type AddressInfo } from "node:net";
import { once } from "node:events";
import { defineConfig } from "@playwright/test";
import { launchOptions } from "./e2e/browser.ts";

async function freePort(): Promise<string> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return `${port}`;
}

// Test workers read this file again, and inherit the choice.
const port = (process.env.FACETRY_TEST_PORT ??= await freePort());
const baseURL = `http://127.0.0.1:${port}/`;

/** Against the production build, as `facetry open` serves it. WebGL runs in software, so the limits are generous. */
export default defineConfig({
  testDir: "e2e",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 1,
  forbidOnly: true,
  reporter: "list",
  use: {
    baseURL,
    viewport: { width: 1280, height: 800 },
    // It would download the whole site for each test.
    serviceWorkers: "block",
    actionTimeout: 30_000,
    launchOptions: await launchOptions(),
  },
  webServer: {
    command: `node dist/cli/facetry.js open --no-browser --port ${port}`,
    url: baseURL,
    cwd: import.meta.dirname,
  },
});
