import type { Page } from "@playwright/test";
import { writeRga } from "../engine/formats/rga/write.ts";
import { triangulationContent } from "../engine/packet/content.ts";
import { Packet } from "../engine/packet/packet.ts";
import { inWorkbench } from "./browser.ts";
import { thousandTetrahedra } from "./inputs.ts";
import { probe, scratchFile, type Workload } from "./workload.ts";

const ROUNDS = 7;
/** Once the shape has settled, this pause lets the summary's computations and the last frame end, so that each round starts from rest. */
const REST_MILLISECONDS = 2000;

/** Runs in the page, and times from the next key to the end of the first frame in which both views show its effect. */
function watchNextKey(): { elapsed: Promise<number> } {
  const key = new Promise<number>((resolve) =>
    addEventListener("keydown", ({ timeStamp }) => resolve(timeStamp), { once: true, capture: true }),
  );
  const graph = new Promise<void>((resolve) => {
    const observer = new MutationObserver(() => {
      observer.disconnect();
      requestAnimationFrame(() => resolve());
    });
    observer.observe(document.querySelector(".graph-body")!, { subtree: true, attributeFilter: ["d"] });
  });
  // The 3-D view has drawn the new simplices once it has sent their many points to the graphics card.
  const solid = new Promise<void>((resolve) => {
    const context = document.querySelector<HTMLCanvasElement>(".solid canvas")!.getContext("webgl2")!;
    context.bufferData = (target: number, data: unknown, usage: number): void => {
      WebGL2RenderingContext.prototype.bufferData.call(context, target, data as Float32Array, usage, 0);
      if ((data as Float32Array).length > 1000) resolve();
    };
  });
  const frameEnd = (): Promise<number> =>
    new Promise((resolve) => setTimeout(() => resolve(performance.now())));
  return {
    elapsed: Promise.all([key, graph, solid]).then(async ([pressed]) => (await frameEnd()) - pressed),
  };
}

async function timeKey(page: Page, key: string): Promise<number> {
  await page.locator("figure[aria-busy=false] .solid-labels").waitFor();
  await page.waitForTimeout(REST_MILLISECONDS);
  const timing = await page.evaluateHandle(watchNextKey);
  await page.keyboard.press(key);
  return timing.evaluate(({ elapsed }) => elapsed);
}

async function timeGluings(page: Page): Promise<number> {
  const file = scratchFile(
    "thousand.rga",
    writeRga(new Packet("Thousand", triangulationContent(thousandTetrahedra()))),
  );
  await page.locator("input[type=file]").setInputFiles(file);
  for (const view of [".graph-body", ".solid-labels"]) await page.locator(view).waitFor();
  const cell = page.locator("[role=gridcell]").first();
  const gluing = (await cell.textContent())!;
  await cell.click();
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    await timeKey(page, "Delete");
    await page.keyboard.type(gluing);
    times.push(await timeKey(page, "Enter"));
  }
  return times.sort((first, second) => first - second)[ROUNDS >> 1];
}

export const editing: Workload = async () => [
  {
    title: "One gluing on 1,000 tetrahedra, from key to frame",
    value: await inWorkbench(timeGluings),
    unit: "ms",
    atMost: 100,
  },
  {
    title: "  memory for 1,000 steps of undo",
    value: probe("undo", "1000").megabytes - probe("undo", "0").megabytes,
    unit: "MB",
    atMost: 100,
  },
];
