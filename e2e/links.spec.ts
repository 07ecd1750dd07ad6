import {
  button,
  expect,
  expectNoAxeViolations,
  openFile,
  openLens,
  packet,
  runMenu,
  solidView,
  summary,
  test,
} from "./workbench.ts";

const region = (page, name) => page.getByRole("region", { name, exact: true });

async function create(page, code) {
  await runMenu(page, "Edit", "New link…");
  await page.getByRole("textbox", { name: "Code" }).fill(code);
  await button(page, "Create").click();
}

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

test("a pasted link keeps its components, and the page says what a code leaves in doubt", async ({
  page,
}) => {
  await page.goto("/");
  await page.getByRole("textbox").fill("DT:[(8,10,2),(6,4)]");
  await page.keyboard.press("Enter");
  await expect(summary(page)).toContainText("Link with 2 components");
  await expect(region(page, "Hyperbolic volume")).toContainText("3.66386");

  await create(page, "4 6 2 10 12 8");
  await expect(page.getByRole("alert")).toContainText("composite or split");

  await create(page, "[[2,5,3,6],[3,6,4,1],[4,1,5,2]]");
  await expect(page.getByRole("note")).toContainText("This diagram is virtual");
  await expect(region(page, "HOMFLY-PT polynomial")).toContainText("A virtual link has no");
  await expect(region(page, "Gauss code")).toContainText("A virtual knot is not determined");
  await expectNoAxeViolations(page);
});

test("a drawing by PLink opens, and the dialog takes a table of named links", async ({ page }) => {
  const squares =
    "2|0 0|4 4|8|0 0|4 0|4 4|0 4|2 2|6 2|6 6|2 6|8|0 1|1 2|2 3|3 0|4 5|5 6|6 7|7 4|2|1 4|7 2|-1";
  await page.goto("/");
  await openFile(page, "hopf.lnk", `% Link Projection\n${squares.replaceAll("|", "\n")}\n`);
  await expect(summary(page)).toContainText("writhe −2");

  await create(page, "Name,Braid Notation\n3_1,[1;1;1]\n4_1,[1;-2;1;-2]");
  await page.getByRole("searchbox").fill("4_1");
  await packet(page, "4_1").click();
  await expect(region(page, "Hyperbolic volume")).toContainText("2.02988");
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
