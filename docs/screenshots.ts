/** The pictures of the manual, from Facetry's own examples. */
import {
  button,
  expect,
  openLens,
  openSignature,
  packets,
  runMenu,
  solidView,
  test,
} from "../e2e/workbench.ts";
import { addExamples, shoot } from "./shooting.ts";

test("the workbench, and a container", async ({ page }) => {
  await addExamples(
    page,
    "Poincaré homology sphere",
    "Lens space L(34,13)",
    "Graph manifold",
    "Layered loop",
    "Figure-eight knot complement",
    "Seifert fibred space",
  );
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
  await openSignature(page, "gvLQQedfedffrwawrhh");
  await openLens(page, "Surfaces");
  await button(page, "Enumerate").click();
  await page.getByRole("row").nth(4).click();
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
