import { button, expect, openLens, solidView, summary, test } from "../e2e/workbench.ts";

/** For the last movement on the stage to end. */
const SETTLE_MILLISECONDS = 2500;

async function shoot(page, name) {
  await page.waitForTimeout(SETTLE_MILLISECONDS);
  await page.screenshot({ path: `docs/${name}.png` });
}

test("the workbench", async ({ page }) => {
  await page.goto("/");
  await page.getByRole("button", { name: /Poincaré/ }).click();
  for (const example of ["Weber–Seifert space", "Figure-eight knot complement"]) {
    await button(page, "New triangulation").click();
    await page.getByRole("option", { name: example, exact: true }).click();
    await button(page, "Create").click();
    await expect(summary(page)).toContainText(example);
  }
  await openLens(page, "Skeleton");
  await page.getByRole("row", { name: /ideal/ }).click();
  await page.mouse.move(0, 0);
  await shoot(page, "workbench");
});

test("gluing", async ({ page }) => {
  await page.goto("/");
  await page.getByRole("button", { name: /Two loose tetrahedra/ }).click();
  for (const [from, to, way] of [
    ["0 (123)", "1 (123)", "1 (123)"],
    ["0 (012)", "1 (023)", "1 (302)"],
    ["0 (013)", "1 (012)", "1 (102)"],
    ["0 (023)", "1 (013)", "1 (103)"],
  ]) {
    for (const facet of [from, to])
      await solidView(page)
        .getByRole("button", { name: `Free face ${facet}` })
        .click();
    const choice = page.getByRole("region", { name: /^Glue / }).getByRole("button", { name: way });
    await (from === "0 (023)" ? choice.hover() : choice.click());
  }
  await shoot(page, "gluing");
});
