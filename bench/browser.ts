import { spawn } from "node:child_process";
import { once } from "node:events";
import { chromium, type Browser, type Page } from "@playwright/test";
import { launchOptions } from "../e2e/browser.ts";
import { FACETRY, run } from "./workload.ts";

/** Runs a measurement on the first screen of the production build, in a browser of its own. */
export async function inWorkbench<Result>(
  measure: (page: Page, browser: Browser) => Promise<Result>,
): Promise<Result> {
  const server = spawn(FACETRY[0], [...FACETRY.slice(1), "open", "--no-browser", "--port", "0"]);
  try {
    const [greeting] = (await once(server.stdout, "data")) as [Buffer];
    const browser = await chromium.launch(await launchOptions());
    try {
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, serviceWorkers: "block" });
      await page.goto(/http\S+/.exec(greeting.toString())![0]);
      await page.getByRole("button", { name: "Open file" }).waitFor();
      return await measure(page, browser);
    } finally {
      await browser.close();
    }
  } finally {
    server.kill();
  }
}

/** Samples the resident memory of the largest renderer, which holds the page and its workers. Call the result to stop. */
export async function watchMemory(browser: Browser): Promise<() => number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const ids = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => id)
    .join(",");
  let peak = 0;
  function sample(): void {
    const kibibytes = run(["ps", "-o", "rss=", "-p", ids]).trim().split(/\s+/).map(Number);
    peak = Math.max(peak, ...kibibytes.map((amount) => (amount * 1024) / 1e6));
  }
  const timer = setInterval(sample, 100);
  return () => {
    clearInterval(timer);
    sample();
    return peak;
  };
}

/** Notes the tasks on the page's thread from now on. The browser reports only those over 50 ms. */
export async function watchLongTasks(page: Page): Promise<() => Promise<number>> {
  const durations = await page.evaluateHandle(() => {
    const seen: number[] = [];
    new PerformanceObserver((list) =>
      seen.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: "longtask" });
    return seen;
  });
  return async () => Math.max(0, ...(await durations.jsonValue()));
}
