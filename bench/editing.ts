import type { Page } from "@playwright/test";
import { writeRga } from "../engine/formats/rga/write.ts";
import { triangulationContent } from "../engine/packet/content.ts";
import { Packet } from "../engine/packet/packet.ts";
import { inWorkbench } from "./browser.ts";
import { thousandTetrahedra } from "./inputs.ts";
import { probe, scratchFile, type Workload } from "./workload.ts";

const ROUNDS = 7;
/** For the summary's computations and the last frame, so that each round starts from rest. */
const REST_MILLISECONDS = 2000;

/** From a key to the frame after the one in which the stage shows its effect. */
async function timeKey(page: Page, key: string): Promise<number> {
  await page.waitForTimeout(REST_MILLISECONDS);
  const timing = await page.evaluateHandle(() => ({
    elapsed: new Promise<number>((resolve) => {
      const body = document.querySelector(".graph-body")!;
      addEventListener(
        "keydown",
        ({ timeStamp }) => {
          const observer = new MutationObserver(() => {
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
          });
          observer.observe(body, { subtree: true, attributes: true, childList: true });
        },
        { once: true, capture: true },
      );
    }),
  }));
  await page.keyboard.press(key);
  return timing.evaluate(({ elapsed }) => elapsed);
}

async function timeGluings(page: Page): Promise<number> {
  const file = scratchFile(
    "thousand.rga",
    writeRga(new Packet("Thousand", triangulationContent(thousandTetrahedra()))),
  );
  await page.locator("input[type=file]").setInputFiles(file);
  await page.locator(".graph-body").waitFor();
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
