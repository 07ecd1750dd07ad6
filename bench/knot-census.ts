import { existsSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { inWorkbench, watchLongTasks, watchMemory } from "./browser.ts";
import { scratchFile, type Workload } from "./workload.ts";

const REGINAS_CENSUS = "/usr/share/regina-normal/examples/knot-census.rga";
const PACKETS = 60_000;
const CROSSINGS = 15;

/** Writes a file of the same shape as Regina's: 60,000 diagrams of 15 crossings, each here the (2, 15) torus knot. */
function standIn(): string {
  const connections = Array.from(
    { length: CROSSINGS },
    (_, at) => `  _${(at + 1) % CROSSINGS} ^${(at + 1) % CROSSINGS}`,
  ).join("\n");
  const body = `<crossings size="${CROSSINGS}">${" +".repeat(CROSSINGS)}</crossings><connections>\n${connections}\n</connections><components size="1"> ^0 </components>`;
  const links = Array.from({ length: PACKETS }, (_, at) => `<link label="15n_${at}">${body}</link>\n`).join(
    "",
  );
  const tree = `<container label="Knots"><textdata label="Description">Knots</textdata><container label="15 crossings">${links}</container></container>`;
  return scratchFile("knots.rga", gzipSync(`<regina engine="7.0">${tree}</regina>`));
}

/** Opens the file, filters the tree so that tens of thousands of packets are listed, and scrolls through them. */
export const knotCensus: Workload = () =>
  inWorkbench(async (page, browser) => {
    const isRegina = existsSync(REGINAS_CENSUS);
    const path = isRegina ? REGINAS_CENSUS : standIn();
    const [peakMemory, longestTask] = [await watchMemory(browser), await watchLongTasks(page)];
    const started = performance.now();
    await page.locator("input[type=file]").setInputFiles(path);
    const tree = page.locator("[role=tree]");
    await tree.waitFor();
    const seconds = (performance.now() - started) / 1000;
    await page.locator("input[type=search]").first().fill("1");
    await page.waitForFunction(() => document.querySelector("[role=tree]")!.scrollHeight > 1_000_000);
    await tree.hover();
    for (let step = 0; step < 100; step++) await page.mouse.wheel(0, step < 50 ? 300 : 28_000);
    await page.waitForTimeout(500);
    return [
      {
        title: "Knot census (60,000 packets): opening in the page",
        value: seconds,
        unit: "s",
        note: isRegina ? "Regina's file" : "a file of the same shape",
      },
      { title: "  peak memory of the page and its workers", value: peakMemory(), unit: "MB", atMost: 500 },
      {
        title: "  longest task while loading and scrolling",
        value: await longestTask(),
        unit: "ms",
        atMost: 100,
        note: "0 means none over 50",
      },
    ];
  });
