import { gzipSync } from "node:zlib";
import { inWorkbench } from "./browser.ts";
import type { Workload } from "./workload.ts";

/** Measures every script that the page or a worker fetches until the welcome screen is up and the network is quiet. */
export const firstScreen: Workload = () =>
  inWorkbench(async (page) => {
    const scripts: Promise<Buffer>[] = [];
    page.context().on("response", (response) => {
      if (response.headers()["content-type"]?.includes("javascript")) scripts.push(response.body());
    });
    await page.reload({ waitUntil: "networkidle" });
    await page.getByRole("button", { name: "Open file" }).waitFor();
    const bytes = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0);
    if (bytes === 0) throw new Error("No script was seen to load.");
    const title = "Gzipped JavaScript for the first screen";
    return [{ title, value: bytes / 1000, unit: "kB", atMost: 400, note: `${scripts.length} files` }];
  });
