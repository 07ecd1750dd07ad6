import { button, expect, openFile, openLens, runMenu, solidView, summary, test } from "./workbench.ts";

const region = (page, name) => page.getByRole("region", { name, exact: true });

test("a typed code gives a drawn knot with its codes, polynomials and decomposition", async ({ page }) => {
  await page.goto("/");
  await runMenu(page, "Edit", "New link…");
  await page.getByRole("textbox", { name: "Code" }).fill("4 6 4");
  await button(page, "Create").click();
  await expect(page.getByRole("alert")).toContainText("Position 5: 4 appears twice");
  await page.getByRole("textbox", { name: "Code" }).fill("4 6 2");
  await button(page, "Create").click();

  await expect(summary(page)).toContainText("3 crossings");
  await expect(region(page, "Jones polynomial")).toContainText("−t4 + t3 + t");
  await expect(region(page, "HOMFLY-PT polynomial")).toContainText("α−2z2 + 2α−2 − α−4");
  await expect(region(page, "Knot signature")).toContainText("dabcabcv-");
  const strand = page.getByRole("figure", { name: "Link diagram" }).locator("[data-component] path").first();
  expect((await strand.getAttribute("d")).match(/M/g).length).toBeGreaterThanOrEqual(3);

  await openLens(page, "Treewidth");
  await expect(region(page, "Width")).toContainText("treewidth = 2");
  await page.reload();
  await expect(summary(page)).toContainText("writhe 3");
});

test("a spatial link is shown in 3-D", async ({ page }) => {
  const nodes = ["0 0 0", "0x1.8p+1 0 0", "0 4 0"].map((node) => `<node>${node}</node>`).join("");
  await page.goto("/");
  await openFile(
    page,
    "triangle.rga",
    `<regina engine="7.4"><spatiallink><component>${nodes}</component></spatiallink></regina>`,
  );
  await expect(summary(page)).toContainText("length 12");
  await expect(solidView(page).locator("canvas")).toBeVisible();
});
