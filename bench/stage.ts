import type { Browser, Page } from "@playwright/test";
import { writeRga } from "../engine/formats/rga/write.ts";
import { triangulationContent } from "../engine/packet/content.ts";
import { Packet } from "../engine/packet/packet.ts";
import { layeredLensSpace } from "../engine/triangulation/examples/layered.ts";
import { fromIsoSig } from "../engine/triangulation/signatures/signature-reader.ts";
import type { Triangulation } from "../engine/triangulation/triangulation.ts";
import { inWorkbench, watchLongTasks, watchMemory } from "./browser.ts";
import { subdividedLens, torusBundles } from "./inputs.ts";
import { scratchFile, type Figure, type Workload } from "./workload.ts";

/** This pause lets the first packet's computations end, so that the measurement starts from rest. */
const REST_MILLISECONDS = 2000;

interface Times {
  readonly first: number;
  readonly settled: number;
}

/** Runs in the page, and times from the next click to the first picture of this size, and until the last stands still. */
function watchNextClick(size: number): { times: Promise<Times> } {
  const times = new Promise<Times>((resolve) => {
    let [clicked, first] = [0, 0];
    addEventListener("pointerdown", ({ timeStamp }) => (clicked = timeStamp), { once: true, capture: true });
    function look(): void {
      const drawn = document.querySelector<HTMLElement>(`.solid-labels[data-simplices="${size}"]`);
      const now = performance.now() - clicked;
      if (drawn) first ||= now;
      const isStill = drawn?.dataset.moving === "false" && !drawn.closest("[aria-busy=true]");
      // A shape that has just arrived starts to move in the next frame, so stillness must last.
      if (isStill)
        setTimeout(() => (drawn.dataset.moving === "false" ? resolve({ first, settled: now }) : look()), 200);
      else setTimeout(look, 4);
    }
    look();
  });
  return { times };
}

/** The page has shown one small packet already, so WebGL and the workers have started. */
async function measure(
  page: Page,
  browser: Browser,
  triangulation: Triangulation,
): Promise<Times & { task: number; megabytes: number }> {
  const root = new Packet("Pictures");
  root.insert(new Packet("Small", triangulationContent(layeredLensSpace(8, 3))));
  root.insert(new Packet("Measured", triangulationContent(triangulation)));
  await page.locator("input[type=file]").setInputFiles(scratchFile("pictures.rga", writeRga(root)));
  await page.getByRole("treeitem", { name: /^Small/ }).click();
  await page.locator(".solid-labels[data-simplices]").waitFor();
  await page.waitForTimeout(REST_MILLISECONDS);
  const [longestTask, peakMemory] = [await watchLongTasks(page), await watchMemory(browser)];
  const watching = await page.evaluateHandle(watchNextClick, triangulation.size);
  await page.getByRole("treeitem", { name: /^Measured/ }).click();
  const times = await watching.evaluate((watch) => watch.times);
  return { ...times, task: await longestTask(), megabytes: peakMemory() };
}

async function figuresOf(title: string, triangulation: Triangulation): Promise<Figure[]> {
  const { first, settled, task, megabytes } = await inWorkbench((page, browser) =>
    measure(page, browser, triangulation),
  );
  const isSmall = triangulation.size <= 25;
  return [
    { title: `${title}: first picture`, value: first, unit: "ms", atMost: isSmall ? 300 : undefined },
    { title: "  settled and still", value: settled, unit: "ms", atMost: isSmall ? 1000 : 5000 },
    { title: "  longest task on the page's thread", value: task, unit: "ms", atMost: 100 },
    ...(isSmall ? [] : [{ title: "  peak memory", value: megabytes, unit: "MB", atMost: 300 }]),
  ];
}

export const stage: Workload = async () => [
  ...(await figuresOf("A bundle of 25 tetrahedra", fromIsoSig(torusBundles(1, 25).trim(), 3))),
  ...(await figuresOf("A subdivision with 24 tetrahedra", subdividedLens(1, 1))),
  ...(await figuresOf("A subdivision with 600 tetrahedra", subdividedLens(25, 1))),
  ...(await figuresOf("A bundle of 600 tetrahedra", fromIsoSig(torusBundles(1, 600).trim(), 3))),
];
