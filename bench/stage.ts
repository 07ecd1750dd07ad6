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
/** A person holds the button down for about this long. */
const PRESS_MILLISECONDS = 100;
const ROUNDS = 3;

interface Times {
  readonly first: number;
  readonly settled: number;
}

/** Runs in the page, and times from the next click to the first picture of this size, and until the last stands still. */
function watchNextClick(size: number): { times: Promise<Times> } {
  const times = new Promise<Times>((resolve) => {
    let [clicked, first, confirming] = [0, 0, 0];
    addEventListener("click", ({ timeStamp }) => (clicked = timeStamp), { once: true, capture: true });
    new MutationObserver(() => {
      const drawn = document.querySelector<HTMLElement>(`.solid-labels[data-simplices="${size}"]`);
      const now = performance.now() - clicked;
      if (drawn) first ||= now;
      // A shape that has just arrived starts to move in the next frame, so stillness must last.
      if (drawn?.dataset.moving === "false" && !drawn.closest("[aria-busy=true]"))
        confirming ||= window.setTimeout(() => resolve({ first, settled: now }), 500);
      else {
        clearTimeout(confirming);
        confirming = 0;
      }
    }).observe(document.body, { subtree: true, attributeFilter: ["data-moving", "aria-busy"] });
  });
  return { times };
}

/** Shows a small packet first, so that WebGL and the workers have started. It gives the step that shows the other. */
async function prepare(page: Page, triangulation: Triangulation): Promise<() => Promise<Times>> {
  const root = new Packet("Pictures");
  root.insert(new Packet("Small", triangulationContent(layeredLensSpace(8, 3))));
  root.insert(new Packet("Measured", triangulationContent(triangulation)));
  await page.locator("input[type=file]").setInputFiles(scratchFile("pictures.rga", writeRga(root)));
  await page.getByRole("treeitem", { name: /^Small/ }).click();
  await page.locator(".solid-labels[data-simplices]").waitFor();
  await page.getByRole("treeitem", { name: /^Measured/ }).hover();
  await page.waitForTimeout(REST_MILLISECONDS);
  const watching = await page.evaluateHandle(watchNextClick, triangulation.size);
  return async () => {
    await page.mouse.down();
    await page.waitForTimeout(PRESS_MILLISECONDS);
    await page.mouse.up();
    return watching.evaluate((watch) => watch.times);
  };
}

async function timePicture(page: Page, triangulation: Triangulation): Promise<Times & { task: number }> {
  const show = await prepare(page, triangulation);
  const longestTask = await watchLongTasks(page);
  return { ...(await show()), task: await longestTask() };
}

/** Memory has a run of its own, since sampling it takes time from the page. */
async function weighPicture(page: Page, browser: Browser, triangulation: Triangulation): Promise<number> {
  const show = await prepare(page, triangulation);
  const peak = await watchMemory(browser);
  await show();
  return peak();
}

async function figuresOf(title: string, triangulation: Triangulation): Promise<Figure[]> {
  const runs: (Times & { task: number })[] = [];
  while (runs.length < ROUNDS) runs.push(await inWorkbench((page) => timePicture(page, triangulation)));
  const median = (key: keyof (typeof runs)[0]): number =>
    runs.map((run) => run[key]).sort((first, second) => first - second)[ROUNDS >> 1];
  const isSmall = triangulation.size <= 25;
  const figures: Figure[] = [
    {
      title: `${title}: first picture`,
      value: median("first"),
      unit: "ms",
      atMost: isSmall ? 300 : undefined,
    },
    { title: "  settled and still", value: median("settled"), unit: "ms", atMost: isSmall ? 1000 : 5000 },
    {
      title: "  longest task on the page's thread",
      value: median("task"),
      unit: "ms",
      atMost: 100,
      note: "0 means under 50",
    },
  ];
  if (isSmall) return figures;
  const megabytes = await inWorkbench((page, browser) => weighPicture(page, browser, triangulation));
  return [...figures, { title: "  peak memory", value: megabytes, unit: "MB", atMost: 300 }];
}

/** The first picture of all, for which WebGL and the workers must start, is timed from a change of address. */
async function coldFigures(page: Page): Promise<Figure[]> {
  const longestTask = await watchLongTasks(page);
  const started = performance.now();
  await page.goto(`${page.url()}#sig=${torusBundles(1, 25).trim()}`);
  await page.locator(".solid-labels[data-simplices]").waitFor();
  return [
    { title: "From the welcome screen: first picture of 25", value: performance.now() - started, unit: "ms" },
    { title: "  longest task on the page's thread", value: await longestTask(), unit: "ms", atMost: 100 },
  ];
}

export const stage: Workload = async () => [
  ...(await inWorkbench(coldFigures)),
  ...(await figuresOf("A bundle of 25 tetrahedra", fromIsoSig(torusBundles(1, 25).trim(), 3))),
  ...(await figuresOf("A subdivision with 24 tetrahedra", subdividedLens(1, 1))),
  ...(await figuresOf("A subdivision with 600 tetrahedra", subdividedLens(25, 1))),
  ...(await figuresOf("A bundle of 600 tetrahedra", fromIsoSig(torusBundles(1, 600).trim(), 3))),
];
