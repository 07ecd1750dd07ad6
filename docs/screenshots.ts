/** The pictures of the manual, from Facetry's own examples. */
import { mkdirSync, writeFileSync } from "node:fs";
import UPNG from "upng-js";
import { button, expect, openLens, packets, runMenu, solidView, summary, test } from "../e2e/workbench.ts";

/** For the last movement on the stage to end. */
const SETTLE_MILLISECONDS = 2500;
const FOLDER = "docs/pictures";
/** With a palette, a picture takes a third of the bytes. */
const COLOURS = 256;

async function shoot(page, name) {
  await page.waitForTimeout(SETTLE_MILLISECONDS);
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  const image = UPNG.decode(await page.screenshot());
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(
    `${FOLDER}/${name}.png`,
    Buffer.from(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, COLOURS)),
  );
}

async function addExamples(page, ...titles) {
  await page.goto("/");
  for (const title of titles) {
    await runMenu(page, "File", "Examples…");
    await page
      .getByRole("dialog")
      .getByRole("button", { name: title })
      .filter({ has: page.getByText(title, { exact: true }) })
      .click();
    await expect(summary(page).getByRole("heading")).toHaveText(title);
  }
}

test("the workbench, and a container", async ({ page }) => {
  await addExamples(
    page,
    "Poincaré homology sphere",
    "Lens space L(34,13)",
    "Seifert fibred space",
    "Graph manifold",
    "Layered loop",
    "Figure-eight knot complement",
  );
  await page.getByRole("row", { name: /ideal/ }).click();
  await page.mouse.move(0, 0);
  await shoot(page, "workbench");

  await page.setViewportSize({ width: 1360, height: 380 });
  await packets(page).first().click();
  await button(page, "Columns").click();
  await page.getByRole("menuitemcheckbox", { name: "Manifold", exact: true }).click();
  await page.keyboard.press("Escape");
  await page.mouse.move(0, 0);
  await expect(page.getByRole("grid")).toContainText("L(34,13)");
  await shoot(page, "container");
});

test("gluing", async ({ page }) => {
  await addExamples(page, "Two loose tetrahedra");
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

test("decompositions", async ({ page }) => {
  await addExamples(page, "Seifert fibred space");
  await openLens(page, "Treewidth");
  await button(page, "Centre").click();
  await page.mouse.move(0, 0);
  await shoot(page, "decomposition");
});

test("blocks", async ({ page }) => {
  await addExamples(page, "Seifert fibred space");
  await page
    .getByRole("group", { name: "Base orbifold" })
    .getByRole("button", { name: "LST(2, 3, 5)" })
    .click();
  await page.mouse.move(0, 0);
  await shoot(page, "blocks");
});

test("geometry", async ({ page }) => {
  await addExamples(page, "Figure-eight knot complement");
  await openLens(page, "Geometry");
  await page.getByRole("textbox", { name: "Meridians in the filling" }).waitFor();
  await page.mouse.move(0, 0);
  await shoot(page, "geometry");
});

test("surfaces", async ({ page }) => {
  await addExamples(page, "Poincaré homology sphere");
  await openLens(page, "Surfaces");
  await button(page, "Enumerate").click();
  await page.getByRole("region", { name: "Chosen surface" }).waitFor();
  await page.mouse.move(0, 0);
  await shoot(page, "surfaces");
});

test("curves", async ({ page }) => {
  await addExamples(page, "Surface of genus 2");
  await page.getByRole("textbox", { name: "Word", exact: true }).fill("a.B.c.D.a.B");
  for (let step = 0; step < 6; step++) await button(page, "Step forward").click();
  await page.mouse.move(0, 0);
  await shoot(page, "curves");
});

test("scripts", async ({ page }) => {
  test.slow();
  await addExamples(page, "Poincaré homology sphere");
  await runMenu(page, "Edit", "New Python script");
  await button(page, "Add a variable").click();
  await page.getByRole("dialog").getByText("Poincaré homology sphere").click();
  await page.getByRole("textbox", { name: "Name of variable 1" }).fill("sphere");
  await page.getByRole("textbox", { name: "Code" }).click();
  await page.keyboard
    .insertText(`# Lens spaces, beside a manifold that homology cannot tell from the 3-sphere.
print(sphere.label(), sphere.homology(), sphere.isSphere())

for p, q in [(5, 2), (8, 3), (13, 5)]:
    t = Example3.lens(p, q)
    root.append(make_packet(t, f"L({p},{q})"))
    print(t.isoSig(), t.homology())`);
  await button(page, "Run").click();
  await page.getByText("Finished").waitFor({ timeout: 90_000 });
  await runMenu(page, "View", "Python console");
  await page.getByRole("textbox", { name: "Python input" }).pressSequentially("root.lastChild().group()\n");
  await page.getByText("GroupPresentation").waitFor();
  await shoot(page, "scripts");
});
