import {
  button,
  downloaded,
  dualGraph,
  expect,
  openFile,
  openSignature,
  packet,
  runMenu,
  solidView,
  summary,
  test,
} from "./workbench.ts";

const handle = (view, facet) =>
  view.getByRole("button", { name: new RegExp(`^Free \\w+ ${facet.replace(/[()]/g, "\\$&")}`) });
const way = (page, spelling) =>
  page.getByRole("region", { name: /^Glue / }).getByRole("button", { name: spelling });
const cell = (page, simplex, column) =>
  page
    .getByRole("grid", { name: "Gluings" })
    .getByRole("row")
    .nth(simplex + 1)
    .getByRole("gridcell")
    .nth(column);

async function startWithTwoSimplices(page, dimension) {
  await page.goto("/");
  await button(page, "New triangulation").click();
  await page.getByLabel("Dimension", { exact: true }).fill(`${dimension}`);
  await button(page, "Create").click();
  await button(page, "Add simplex").click();
  await button(page, "Add simplex").click();
  await expect(summary(page)).toContainText("2 components");
}

async function glue(page, view, from, to, spelling) {
  await handle(view, from).click();
  await handle(view, to).click();
  await way(page, spelling).click();
  await expect(handle(view, from)).toHaveCount(0);
}

test("a torus is built from two triangles by clicking and dragging", async ({ page }) => {
  await startWithTwoSimplices(page, 2);
  await glue(page, solidView(page), "0 (01)", "1 (01)", "1 (10)");
  await handle(dualGraph(page), "0 (02)").dragTo(handle(dualGraph(page), "1 (02)"));
  await way(page, "1 (20)").click();
  await expect(summary(page)).toContainText("annulus");
  await handle(solidView(page), "0 (12)").click();
  await handle(dualGraph(page), "1 (12)").click();
  await expect(way(page, "1 (12)")).toContainText("Klein bottle");
  await expect(way(page, "1 (21)")).toContainText("Torus");
  await way(page, "1 (21)").click();
  await expect(summary(page)).toContainText("cPbbde");
});

test("the figure-eight complement is built on the stage, undone, redone, saved and reopened", async ({
  page,
}) => {
  await startWithTwoSimplices(page, 3);
  await glue(page, solidView(page), "0 (123)", "1 (123)", "1 (123)");
  await glue(page, solidView(page), "0 (012)", "1 (023)", "1 (302)");
  await glue(page, solidView(page), "0 (013)", "1 (012)", "1 (102)");
  await handle(solidView(page), "0 (023)").click();
  await handle(solidView(page), "1 (013)").click();
  await expect(way(page, "1 (103)")).toContainText("The link of vertex 0 closes up: torus");
  await way(page, "1 (103)").hover();
  await page.keyboard.press("Enter");
  await expect(summary(page)).toContainText("cPcbbbiht");

  await button(page, "Undo").click();
  await expect(summary(page)).toContainText("2 free faces");
  await button(page, "Redo").click();
  await expect(summary(page)).toContainText("cPcbbbiht");

  const saved = await downloaded(page, () => button(page, "Save").click());
  await runMenu(page, "File", "Close document");
  await openFile(page, "saved.rga", saved);
  await expect(packet(page, "saved.rga")).toBeVisible();
  await expect(summary(page)).toContainText("cPcbbbiht");
});

test("a click on a face itself picks it, Escape backs out, and a gluing can be changed or undone", async ({
  page,
}) => {
  await openSignature(page, "baa");
  const picture = solidView(page).getByRole("img", { name: /simplices in space/ });
  await expect(handle(solidView(page), "0 (012)")).toBeVisible();
  const { width, height } = await picture.boundingBox();
  await picture.click({ position: { x: width / 2 + 0.05 * height, y: 0.69 * height } });
  await expect(handle(dualGraph(page), "0 (012)")).toHaveAttribute("aria-pressed", "true");
  await handle(dualGraph(page), "0 (013)").click();
  await expect(way(page, "0 (103)")).toContainText("Edge 0 is glued to itself backwards.");
  await page.keyboard.press("Escape");
  await expect(way(page, "0 (103)")).toHaveCount(0);
  await expect(button(page, "Undo")).toBeDisabled();

  await glue(page, dualGraph(page), "0 (012)", "0 (013)", "0 (103)");
  await expect(summary(page)).toContainText("invalid: edge 0 is glued to itself backwards");
  await cell(page, 0, 0).click();
  await button(page, "Change gluing").click();
  await way(page, "0 (013)").click();
  await expect(cell(page, 0, 1)).toHaveText("0 (012)");
  await cell(page, 0, 0).click();
  await button(page, "Unglue").click();
  await expect(summary(page)).toContainText("4 free faces");
});

test("the table glues by keyboard, and a wrong entry changes nothing", async ({ page }) => {
  await openSignature(page, "baabaa");
  await cell(page, 0, 0).click();
  await page.keyboard.type("1 (302)\n");
  await expect(cell(page, 1, 2)).toHaveText("0 (120)");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.type("1 (023)\n");
  await expect(cell(page, 0, 1).getByRole("alert")).toHaveText("Face 1 (023) is already glued.");
  await page.keyboard.press("Escape");
  await expect(summary(page)).toContainText("6 free faces");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Delete");
  await expect(cell(page, 1, 2)).toHaveText("free");
  await page.getByRole("rowheader", { name: "0" }).click();
  await button(page, "Remove simplex").click();
  await expect(summary(page)).toContainText("1 tetrahedron");
});

test("from dimension 4 the corners are paired one at a time", async ({ page }) => {
  await startWithTwoSimplices(page, 4);
  await handle(solidView(page), "0 (0123)").click();
  await handle(solidView(page), "1 (1234)").click();
  await button(page, "Corner 0 to corner 4").click();
  await button(page, "The rest in order").click();
  await button(page, "Glue to 1 (4123)").click();
  await expect(cell(page, 0, 0)).toHaveText("1 (4123)");
});
