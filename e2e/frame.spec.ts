import {
  button,
  dualGraph,
  expect,
  openLens,
  openSignature,
  packets,
  runMenu,
  solidView,
  summary,
  test,
} from "./workbench.ts";

test("an open menu passes to its neighbours, by pointer and by key", async ({ page }) => {
  await page.goto("/");
  const edit = await button(page, "Edit").boundingBox();
  await button(page, "File").click();
  await page.mouse.move(edit.x + 10, edit.y + 10);
  await expect(page.getByRole("menu")).toHaveAccessibleName("Edit");
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("menu")).toHaveAccessibleName("Triangulation");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("menu")).toHaveCount(0);
});

test("an example joins the open document, and the palette finds a lens by what it shows", async ({
  page,
}) => {
  await openSignature(page, "baa");
  await runMenu(page, "File", "Examples…");
  await page.getByRole("button", { name: /^Figure-eight/ }).click();
  await expect(summary(page)).toContainText("cPcbbbiht");
  await expect(packets(page)).toHaveCount(3);
  await button(page, "Search commands").click();
  await page.getByRole("dialog").getByRole("textbox").fill("volume");
  await page.getByRole("menuitem", { name: "Geometry lens" }).click();
  await expect(page.getByRole("tabpanel")).toContainText("2.029883");
});

test("at 1024 pixels every tab, and every control of the header and the stage, is whole", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 640 });
  await openSignature(page, "cPcbbbiht");
  await expect(solidView(page).getByRole("combobox", { name: "Colour by" })).toBeVisible();
  for (const control of await page
    .locator("[role=tab], header button, .toolbar > *, [role=columnheader]")
    .all())
    await expect(control).toBeInViewport({ ratio: 0.98 });
});

test("each lens has its own split, and remembers the one that is dragged until it is reset", async ({
  page,
}) => {
  const height = async (view) => Math.round((await view(page).boundingBox()).height);
  const graphHeight = () => expect.poll(() => height(dualGraph));
  await page.addInitScript(() => (localStorage["facetry-splits"] ??= '{"Gluings: views": "wide'));
  await openSignature(page, "cPcbbbiht");
  const underGluings = await height(dualGraph);
  await openLens(page, "Treewidth");
  await graphHeight().toBeGreaterThan(underGluings);
  expect(await height(dualGraph)).toBeGreaterThan(await height(solidView));
  await openLens(page, "Skeleton");
  await graphHeight().toBeLessThan(underGluings);
  const underSkeleton = await height(dualGraph);

  const border = page.getByRole("separator", { name: "Resize the dual graph" });
  async function dragUp() {
    const { x, y } = await border.boundingBox();
    await page.mouse.move(x + 50, y);
    await page.mouse.down();
    await page.mouse.move(x + 50, y - 200, { steps: 2 });
    await page.mouse.up();
    await graphHeight().toBe(underSkeleton + 200);
  }
  await dragUp();
  await openLens(page, "Gluings");
  await graphHeight().toBe(underGluings);
  await page.reload();
  await openLens(page, "Skeleton");
  await graphHeight().toBe(underSkeleton + 200);
  // The border is one pixel thick, and also takes the clicks that land beside it.
  await border.dblclick({ force: true });
  await graphHeight().toBe(underSkeleton);
  await dragUp();
  await runMenu(page, "View", "Reset the panes");
  await graphHeight().toBe(underSkeleton);
});
