/** For each lens, the steps that fill it with real content. */
import { button, expect, openLens, openSignature } from "./workbench.ts";

const FIGURE_EIGHT = "cPcbbbiht";
const SEIFERT_FIBRED = "kLLAMLAkcdeceghhijjqsmnqpfnwhw";
const TORUS = "cPbbde";

const panel = (page) => page.getByRole("tabpanel");

async function open(page, lens, signature, dimension = 3) {
  await openSignature(page, signature, dimension);
  await openLens(page, lens);
}

export const LENS_SCENES = {
  async Gluings(page) {
    await open(page, "Gluings", FIGURE_EIGHT);
    await panel(page).getByRole("gridcell").first().click();
    await page.keyboard.type("9 (012)\n");
    await expect(panel(page).getByRole("alert")).toBeVisible();
  },
  async Skeleton(page) {
    await open(page, "Skeleton", FIGURE_EIGHT);
    await page.getByRole("row", { name: /ideal/ }).click();
    await expect(panel(page)).toContainText("Torus, 8 triangles");
  },
  async Algebra(page) {
    await open(page, "Algebra", FIGURE_EIGHT);
    await expect(panel(page)).toContainText("2 generators, 1 relation");
  },
  async Treewidth(page) {
    await open(page, "Treewidth", SEIFERT_FIBRED);
    await page.getByText("Turaev–Viro invariant").click();
    await expect(page.locator(".turaev-viro output")).toContainText(/\d/);
    await expect(panel(page)).toContainText("This bag");
  },
  async Structure(page) {
    await open(page, "Structure", SEIFERT_FIBRED);
    await page
      .getByRole("group", { name: "Base orbifold" })
      .getByRole("button", { name: "LST(2, 3, 5)" })
      .click();
    await expect(button(page, "Isolate")).toBeVisible();
  },
  async Geometry(page) {
    await open(page, "Geometry", FIGURE_EIGHT);
    await expect(page.getByRole("row", { name: /^Longitude 0/ })).toBeVisible();
  },
  async Surfaces(page) {
    await open(page, "Surfaces", FIGURE_EIGHT);
    await button(page, "Enumerate").click();
    await expect(page.getByRole("region", { name: "Chosen surface" })).toContainText("quadrilateral");
    await page
      .getByRole("combobox", { name: "Filter", exact: true })
      .selectOption({ label: "By properties" });
  },
  async Curves(page) {
    await open(page, "Curves", TORUS, 2);
    await page.getByRole("textbox", { name: "Word", exact: true }).fill("a.B");
    await expect(page.getByRole("region", { name: "Mapping class" })).toContainText("Pseudo-Anosov");
    await button(page, "List words").click();
    await expect(page.getByRole("grid", { name: "Words" })).toContainText("Periodic");
  },
};
