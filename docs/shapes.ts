/** The pictures of the 3-D view alone, for the page on the stage. */
import {
  button,
  expect,
  openLens,
  openSignature,
  runMenu,
  solidView,
  summary,
  test,
} from "../e2e/workbench.ts";
import { addExamples, shoot } from "./shooting.ts";

const THREE_TORUS = "gvLQQedfedffrwawrhh";
/** The view is given one size, and is shown without its buttons. */
const BARE_VIEW = `
  figure[aria-label="3-D view"] { position: fixed; inset: 0 auto auto 0; z-index: 9; width: 720px; height: 520px; }
  figure[aria-label="3-D view"] > :not(.solid, .solid-labels) { visibility: hidden !important; }`;

async function shootView(page, name, act = () => page.mouse.move(1000, 1)) {
  const style = await page.addStyleTag({ content: BARE_VIEW });
  await expect(page.locator("figure[aria-busy=true]")).toHaveCount(0);
  await page.waitForTimeout(1500);
  await act();
  await shoot(page, `shape-${name}`, solidView(page));
  await style.evaluate((element) => element.remove());
}

async function subdivide(page, size) {
  await runMenu(page, "Triangulation", "Barycentric subdivision");
  await expect(summary(page)).toContainText(size);
}

test("a subdivided tetrahedron", async ({ page }) => {
  await openSignature(page, "baa");
  await subdivide(page, "24 tetrahedra");
  await expect(page.locator("figure[aria-busy=true]")).toHaveCount(0);
  await button(page, "Cutting plane").click();
  await page.getByRole("slider", { name: "Depth of the cut" }).fill("0.3");
  await shootView(page, "subdivision");
  await button(page, "Cutting plane").click();
  await page.getByRole("slider", { name: "Apart to whole" }).fill("0.72");
  await shootView(page, "subdivision-parted");
});

test("the 3-torus", async ({ page }) => {
  await openSignature(page, THREE_TORUS);
  await shootView(page, "torus");
  await openLens(page, "Structure");
  await page.getByRole("combobox", { name: "Shape" }).waitFor();
  await shootView(page, "torus-blocks");
  await openLens(page, "Surfaces");
  await button(page, "Enumerate").click();
  await page.getByRole("row").nth(4).click();
  await shootView(page, "normal-torus");
});

test("the Weber–Seifert space", async ({ page }) => {
  await addExamples(page, "Weber–Seifert space");
  await shootView(page, "weber-seifert", () => page.mouse.move(400, 330));
});

test("blocks", async ({ page }) => {
  for (const [title, name] of [
    ["Seifert fibred space", "seifert"],
    ["Graph manifold", "graph-manifold"],
    ["Lens space L(34,13)", "lens"],
  ]) {
    await addExamples(page, title);
    await page.getByRole("combobox", { name: "Shape" }).waitFor();
    await shootView(page, name);
  }
});

test("a surface of genus 2", async ({ page }) => {
  await addExamples(page, "Surface of genus 2");
  await openLens(page, "Gluings");
  await shootView(page, "octagon");
  await subdivide(page, "36 triangles");
  await subdivide(page, "216 triangles");
  await shootView(page, "disc");
});
