import { SAMPLE } from "./sample.ts";
import {
  button,
  expect,
  openFile,
  openLens,
  openSignature,
  packets,
  runMenu,
  solidView,
  summary,
  test,
} from "./workbench.ts";

test("a right-click offers the legal moves, and a move says what it made", async ({ page }) => {
  await openSignature(page, "cPcbbbiht");
  const { width, height } = await solidView(page).boundingBox();
  await expect(async () => {
    await solidView(page).click({ button: "right", position: { x: 0.3 * width, y: 0.45 * height } });
    await expect(page.getByRole("menu")).toBeVisible({ timeout: 3000 });
  }).toPass();
  await page.keyboard.press("Escape");
  await page.getByRole("gridcell").first().click({ button: "right" });
  await expect(page.getByRole("menuitem")).toHaveText(["2-3 move", "Change gluing…", "Unglue", "Lock facet"]);
  await page.getByRole("menuitem", { name: "2-3 move" }).click();
  await expect(summary(page)).toContainText("3 tetrahedra");
  await expect(page.getByRole("status")).toContainText("New: 0–2");

  await openLens(page, "Skeleton");
  await page.getByRole("button", { name: "Edges" }).click();
  await page
    .getByRole("row")
    .filter({ has: page.getByRole("gridcell", { name: "3", exact: true }) })
    .click({ button: "right" });
  await page.getByRole("menuitem", { name: "3-2 move" }).click();
  await expect(summary(page)).toContainText("cPcbbbiht");
});

test("a locked facet allows no move, and says why it cannot be unglued", async ({ page }) => {
  await openSignature(page, "cPcbbbiht");
  await page.getByRole("gridcell").first().click({ button: "right" });
  await page.getByRole("menuitem", { name: "Lock facet" }).click();
  await expect(page.getByRole("img", { name: "locked" })).toHaveCount(2);
  await page.getByRole("gridcell").first().click({ button: "right" });
  await expect(page.getByRole("menuitem", { name: "No move is legal here" })).toBeDisabled();
  await page.getByRole("menuitem", { name: "Unglue" }).click();
  await expect(page.getByRole("alert")).toContainText("Face 0 (012) is locked.");
});

test("subdividing, simplifying from the palette, and undoing both", async ({ page }) => {
  await openSignature(page, "bkaajn");
  await runMenu(page, "Triangulation", "Barycentric subdivision");
  await expect(summary(page)).toContainText("24 tetrahedra");
  await page.keyboard.press("ControlOrMeta+k");
  await page.getByRole("textbox", { name: "Command" }).pressSequentially("simplify");
  await expect(page.getByRole("menuitem").first()).toHaveAttribute("data-focused", "true");
  await page.keyboard.press("Enter");
  await expect(summary(page)).toContainText("1 tetrahedron");
  await expect(summary(page)).toContainText("H₁ = Z₅");
  await button(page, "Undo").click();
  await expect(summary(page)).toContainText("24 tetrahedra");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(summary(page)).toContainText("bkaajn");
});

test("a construction whose precondition fails says why, and one that holds is added", async ({ page }) => {
  await page.goto("/");
  await button(page, "New triangulation").click();
  await page.getByRole("option", { name: /lens space/i }).click();
  await page.getByLabel("p", { exact: true }).fill("8");
  await page.getByLabel("q", { exact: true }).fill("2");
  await button(page, "Create").click();
  await expect(page.getByRole("alert")).toContainText(/coprime|common/);
  await page.getByLabel("q", { exact: true }).fill("3");
  await button(page, "Create").click();
  await expect(summary(page)).toContainText("H₁ = Z₈");
});

test("a connected sum, its group, and a comparison", async ({ page }) => {
  await page.goto("/");
  await openFile(page, "sample.rga", SAMPLE);
  await expect(summary(page)).toContainText("cPcbbbiht");
  await runMenu(page, "Edit", "Clone");
  await expect(packets(page)).toHaveCount(7);
  await runMenu(page, "Triangulation", "Reflect");
  await expect(page.getByRole("gridcell").first()).not.toHaveText("1 (302)");
  await runMenu(page, "Triangulation", "Compare with…");
  await page.getByRole("dialog").getByRole("gridcell", { name: "Figure eight", exact: true }).click();
  await expect(page.getByRole("dialog")).toContainText("They are isomorphic");
  await expect(page.getByRole("dialog")).toContainText("Isomorphism 1 of 8");
  await button(page, "Close").click();

  await runMenu(page, "Triangulation", "Connected sum with…");
  await page.getByRole("dialog").getByRole("gridcell", { name: "Lens space" }).click();
  await expect(summary(page)).toContainText("H₁ = Z ⊕ Z₅");
  await openLens(page, "Algebra");
  await button(page, "Generator a").hover();
  await expect(page.getByText(/^Generator a crosses \d+ faces?/)).toBeVisible();
});
