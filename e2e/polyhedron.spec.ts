import {
  button,
  expect,
  expectNoAxeViolations,
  openLens,
  openSignature,
  runMenu,
  solidView,
  summary,
  test,
} from "./workbench.ts";

const THREE_TORUS = "gvLQQedfedffrwawrhh";

// The words on the 3-D view are painted on a canvas, so this keeps those of its last frame, and notes any motion.
test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    const context = CanvasRenderingContext2D.prototype;
    const [scale, fill, fillText] = ["scale", "fill", "fillText"].map((name) => context[name]);
    Object.assign(window, { words: [], movingFrames: 0 });
    context.scale = function (...numbers) {
      window.words = [];
      window.movingFrames += Number(this.canvas.dataset.moving === "true");
      scale.apply(this, numbers);
    };
    context.fill = function (...path) {
      this.badge = this.fillStyle;
      fill.apply(this, path);
    };
    context.fillText = function (text, x, y) {
      window.words.push({ text, x, y, badge: this.badge });
      this.badge = undefined;
      fillText.call(this, text, x, y);
    };
  }),
);

const words = (page) => page.evaluate(() => window.words);
const status = (page) => page.locator(".status-line > span");

async function settled(page, simplices) {
  await expect(solidView(page).locator(`[data-simplices="${simplices}"][data-moving=false]`)).toBeAttached();
  await expect(solidView(page)).toHaveAttribute("aria-busy", "false");
  await expect(solidView(page).locator("[data-moving=false]")).toBeAttached();
}

/** Moves the pointer across the solid until it is on something whose description matches. */
async function pointAt(page, description) {
  const { x, y, width, height } = await solidView(page).boundingBox();
  for (let step = 0; step < 120; step++) {
    await page.mouse.move(x + width / 2 + 3 * (step - 20), y + height * 0.45);
    const match = description.exec(await status(page).textContent());
    if (match) return match;
  }
  throw new Error(`Nothing across the solid is described as ${description}.`);
}

test("a large solid is quiet, and pointing at a face shows its partner and how their corners match", async ({
  page,
}) => {
  await openSignature(page, THREE_TORUS);
  await runMenu(page, "Triangulation", "Barycentric subdivision");
  await settled(page, 144);
  await expect(page.getByRole("slider", { name: "Apart to whole" })).toHaveValue("1");
  await expect(page.getByRole("combobox", { name: "Colour by" })).toHaveValue("plain");
  await expect.poll(() => words(page)).toEqual([]);

  const [, near, far] = await pointAt(page, /^Face \d+ \((\d+)\), glued to \d+ \((\d+)\)$/);
  await expect.poll(async () => (await words(page)).filter(({ badge }) => badge).length).toBe(6);
  const badges = (await words(page)).filter(({ badge }) => badge);
  expect(badges.map(({ text }) => text).join("")).toBe(near + far);
  expect(badges.slice(3).map(({ badge }) => badge)).toEqual(badges.slice(0, 3).map(({ badge }) => badge));
  expect(new Set(badges.map(({ badge }) => badge)).size).toBe(3);
});

test("an edge is numbered round the solid, and a cut lays the tetrahedra open", async ({ page }) => {
  await openSignature(page, "cPcbbbiht");
  await settled(page, 2);
  await pointAt(page, /^Edge \d, of degree 6$/);
  // The bipyramid has nine edges in two classes. Its three middle ones each count twice towards the degree.
  await expect
    .poll(async () => (await words(page)).slice(0, 4).map(({ text }) => text))
    .toEqual(["1st", "2nd", "3rd", "4th"]);

  await openSignature(page, THREE_TORUS);
  await runMenu(page, "Triangulation", "Barycentric subdivision");
  await settled(page, 144);
  await button(page, "Cutting plane").click();
  await pointAt(page, /^Tetrahedron \d+$/);
  await expectNoAxeViolations(page);
  await page.getByRole("slider", { name: "Depth of the cut" }).fill("0");
  await pointAt(page, /^Face /);
});

test("the solid moves to its new shape after an edit, and each lens keeps its own slider", async ({
  page,
}) => {
  await openSignature(page, "baabaa");
  await settled(page, 2);
  for (const facet of ["0 (012)", "1 (012)"])
    await solidView(page)
      .getByRole("button", { name: `Free face ${facet}` })
      .click();
  await page
    .getByRole("region", { name: /^Glue / })
    .getByRole("button", { name: "1 (102)" })
    .click();
  await expect(summary(page)).not.toContainText("2 components");
  await expect.poll(() => page.evaluate(() => window.movingFrames)).toBeGreaterThan(1);

  const slider = page.getByRole("slider", { name: "Apart to whole" });
  await slider.fill("0");
  await openLens(page, "Algebra");
  await expect(slider).toHaveValue("1");
  await openLens(page, "Gluings");
  await expect(slider).toHaveValue("0");
});

test("undo brings back the solid as it was, with its letters", async ({ page }) => {
  await openSignature(page, "cPcbbbiht");
  await settled(page, 2);
  const placed = async () =>
    (await words(page)).map(({ text, x, y }) => [text, Math.round(x / 8), Math.round(y / 8)]);
  const before = await placed();
  expect(before.length).toBeGreaterThan(4);
  await page.getByRole("gridcell").first().click({ button: "right" });
  await page.getByRole("menuitem", { name: /2-3/ }).click();
  await settled(page, 3);
  await button(page, "Undo").click();
  await page.keyboard.press("Escape");
  await settled(page, 2);
  await expect.poll(placed).toEqual(before);
});

test("an edge that is glued to itself backwards is marked", async ({ page }) => {
  await page.goto("/#sig=bGah");
  await expect(summary(page)).toContainText("backwards");
  await expect(solidView(page)).toContainText("In red: an edge that is glued to itself backwards.");
  await expect.poll(async () => (await words(page)).map(({ text }) => text)).toContain("!");
});
