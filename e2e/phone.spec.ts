import { SAMPLE } from "./sample.ts";
import {
  button,
  dualGraph,
  expect,
  expectNoAxeViolations,
  openFile,
  openSignature,
  packet,
  solidView,
  summary,
  test,
} from "./workbench.ts";

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

const handle = (view, facet) => view.getByRole("button", { name: `Free face ${facet}` });
const way = (page, spelling) =>
  page
    .getByRole("region", { name: /^Glue / })
    .getByRole("button", { name: spelling })
    .first();

async function middleOf(locator) {
  await expect(locator).toBeVisible();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Playwright can only tap, so other gestures go through the browser's own protocol. */
async function fingersOn(page) {
  const session = await page.context().newCDPSession(page);
  const send = (type, points) =>
    session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: points.map((point, id) => ({ ...point, id })),
    });
  return {
    /** Each stroke is one finger's start and end. */
    async drag(...strokes) {
      const at = (part) =>
        strokes.map(([from, to]) => ({
          x: from.x + part * (to.x - from.x),
          y: from.y + part * (to.y - from.y),
        }));
      await send("touchStart", at(0));
      // The fingers rest before they lift, or the browser would take the next tap as the end of a fling.
      for (const part of [0.3, 0.6, 1, 1]) await send("touchMove", at(part));
      await page.waitForTimeout(150);
      await send("touchEnd", []);
    },
    async holdUntil(point, locator) {
      await send("touchStart", [point]);
      await expect(locator).toBeVisible();
      await send("touchEnd", []);
    },
  };
}

async function tapMenu(page, menu, item) {
  await button(page, "Menu").tap();
  await button(page, menu).tap();
  await page.getByRole("menuitem", { name: item, exact: true }).tap();
}

/** Lists what scrolls sideways though it is no table, and the controls that are cut off or too small for a finger. */
function misfits() {
  const describe = (element) => element.outerHTML.slice(0, 120);
  const isWide = (element) =>
    element.scrollWidth > element.clientWidth + 1 &&
    (element === document.documentElement || /auto|scroll/.test(getComputedStyle(element).overflowX));
  const isAwkward = (control) => {
    const { left, right, width, height } = control.getBoundingClientRect();
    return width > 1 && (Math.min(width, height) < 36 || left < -1 || right > innerWidth + 1);
  };
  const controls =
    "button:not(.link, .facet-handle, .table *), select, [role=tab], [role=menuitem], [role=treeitem]";
  return [
    ...[...document.querySelectorAll(":not(.table)")].filter(isWide),
    ...[...document.querySelectorAll(controls)].filter(isAwkward),
  ].map(describe);
}

async function expectToFit(page) {
  await expect.poll(() => page.evaluate(misfits)).toEqual([]);
  await expectNoAxeViolations(page);
}

test("two tetrahedra are glued into the 3-sphere by tapping and dragging", async ({ page }) => {
  const fingers = await fingersOn(page);
  async function glueAs(spelling, view) {
    await way(page, spelling).tap();
    await expect(way(page, spelling)).toHaveAttribute("data-active", "true");
    // So far the way is only previewed.
    await expect(handle(view, spelling)).toBeVisible();
    await button(page, `Glue to ${spelling}`).tap();
    await expect(handle(view, spelling)).toHaveCount(0);
  }
  await openSignature(page, "baabaa");
  const [solid, graph] = [solidView(page), dualGraph(page)];
  await handle(solid, "0 (012)").tap();
  await handle(solid, "1 (012)").tap();
  await way(page, "1 (102)").tap();
  await expectToFit(page);
  await glueAs("1 (012)", solid);

  await button(page, "Graph").tap();
  await handle(graph, "0 (013)").tap({ trial: true });
  await fingers.drag([await middleOf(handle(graph, "0 (013)")), await middleOf(handle(graph, "1 (013)"))]);
  await glueAs("1 (013)", graph);
  for (const face of ["(023)", "(123)"]) {
    await handle(graph, `0 ${face}`).tap();
    await handle(graph, `1 ${face}`).tap();
    await glueAs(`1 ${face}`, graph);
  }
  // The double of a ball is a sphere.
  await expect(summary(page)).toContainText("closed");
  await expect(summary(page).locator(".manifold-name")).toHaveAttribute("title", "S3");
});

test("one finger turns the solid, two zoom, a tap picks a face, and a long press opens its menu", async ({
  page,
}) => {
  const fingers = await fingersOn(page);
  await openSignature(page, "baa");
  // The summary grows as its facts arrive, and moves the picture, so places are taken only once all is still.
  await page.locator(".name-fact").waitFor();
  await solidView(page).locator("[data-moving=false]").waitFor();
  await page.waitForTimeout(500);
  const label = handle(solidView(page), "0 (023)");
  const centre = await middleOf(solidView(page));
  const near = (across, down) => ({ x: centre.x + across, y: centre.y + down });
  const before = await middleOf(label);
  const distanceFrom = async ({ x, y }) => {
    const now = await middleOf(label);
    return Math.hypot(now.x - x, now.y - y);
  };
  const spread = async () => distanceFrom(await middleOf(handle(solidView(page), "0 (013)")));
  const spreadBefore = await spread();
  // The fingers come down above the solid, clear of its labels, which take a touch for gluing.
  await fingers.drag([near(-30, -170), near(-60, -170)], [near(30, -170), near(60, -170)]);
  await expect.poll(spread).toBeGreaterThan(1.5 * spreadBefore);
  await button(page, "Reset the 3-D view").tap();
  await expect.poll(() => distanceFrom(before)).toBeLessThan(2);
  await fingers.drag([near(-60, -170), near(30, -170)]);
  await expect.poll(() => distanceFrom(before)).toBeGreaterThan(20);
  await button(page, "Reset the 3-D view").tap();
  await expect.poll(() => distanceFrom(before)).toBeLessThan(2);

  const face = near(15, 60);
  await page.touchscreen.tap(face.x, face.y);
  await expect(solidView(page).locator(".facet-handle[aria-pressed=true]")).toHaveCount(1);
  await fingers.holdUntil(face, page.getByRole("menu"));
  await page.getByRole("menuitem", { name: /^Lock/ }).tap();
  await expect(
    page.getByRole("grid", { name: "Gluings" }).getByRole("img", { name: "locked" }),
  ).toBeVisible();
});

test("every screen fits a phone, and has no axe violation", async ({ page }) => {
  test.slow();
  await page.goto("/");
  await page.getByRole("button", { name: /^Figure-eight/ }).waitFor();
  await expectToFit(page);
  await openFile(page, "sample.rga", SAMPLE);
  await button(page, "Packets").tap();
  await packet(page, "Cusped").waitFor();
  await expectToFit(page);
  await packet(page, "Figure eight").tap();
  await expect(page.getByRole("tree")).toHaveCount(0);
  await expect(summary(page)).toContainText("cPcbbbiht");
  expect((await solidView(page).boundingBox()).height).toBeGreaterThan(380);

  for (const [lens, words] of Object.entries({
    Gluings: "Face 012",
    Skeleton: "ideal",
    Algebra: "2 generators",
    Treewidth: "Width 1",
    Structure: "Figure eight",
    Geometry: "2.029883",
    Surfaces: "Enumerate",
  })) {
    await page.getByRole("tab", { name: lens }).tap();
    await expect(page.getByRole("tabpanel")).toContainText(words);
    await expect(lens === "Treewidth" ? dualGraph(page) : solidView(page)).toBeInViewport({ ratio: 0.98 });
    await expectToFit(page);
  }
  for (const item of ["New triangulation…", "Build from blocks…"]) {
    await tapMenu(page, "File", item);
    await expect(page.getByRole("dialog")).toHaveAccessibleName(item.slice(0, -1));
    await expectToFit(page);
    await button(page, "Close").tap();
  }
  await page.setViewportSize({ width: 844, height: 390 });
  await expect(page.locator("html")).not.toHaveAttribute("data-upright");
  await expectToFit(page);
  await button(page, "Menu").tap();
  await page.getByRole("menu").waitFor();
  await expectToFit(page);
});
