import {
  button,
  downloaded,
  expect,
  openFile,
  openLens,
  openSignature,
  packets,
  runMenu,
  summary,
  test,
} from "./workbench.ts";

const verdict = (page) => page.getByRole("region", { name: "Hyperbolic structure" });
const box = (page, curve) => page.getByRole("textbox", { name: `${curve} in the filling of cusp 0` });

async function openGeometry(page, signature) {
  await openSignature(page, signature);
  await openLens(page, "Geometry");
}

async function fill(page, meridians, longitudes) {
  await box(page, "Meridians").fill(meridians);
  await box(page, "Longitudes").fill(longitudes);
}

test("the volume follows a filling as it is typed", async ({ page }) => {
  await openGeometry(page, "cPcbbbiht");
  await expect(verdict(page)).toContainText("Volume 2.029883212819");
  await expect(page.getByRole("region", { name: "Cusp 0" })).toContainText("0.000000 + 3.464102i");
  await expect(page.getByRole("grid", { name: "Shapes" })).toContainText("0.500000 + 0.866025i");
  await expect(page.getByRole("row", { name: /^Longitude 0/ })).toBeVisible();
  await fill(page, "5", "1");
  await expect(verdict(page)).toContainText("Volume 0.981368828892");
  await expect(verdict(page)).toContainText("H₁ = Z₅");
  await expect(box(page, "Longitudes")).toBeFocused();
  await fill(page, "1", "1");
  await expect(verdict(page)).toContainText("No hyperbolic structure found");
  await fill(page, "five", "1");
  await expect(page.getByRole("region", { name: "Cusp 0" })).toContainText("A filling is two numbers");
});

test("a SnapPea packet keeps its filling through undo, Randomise and saving; a plain copy has none", async ({
  page,
}) => {
  await openGeometry(page, "cPcbbbiht");
  await runMenu(page, "Geometry", "Convert to SnapPea packet");
  await expect(summary(page)).toContainText("SnapPea packet");
  await fill(page, "5", "1");
  await box(page, "Longitudes").press("Enter");
  await expect(summary(page)).toContainText("without its fillings");
  await button(page, "Undo").click();
  await expect(verdict(page)).toContainText("Volume 2.029883212819");
  await expect(box(page, "Meridians")).toHaveValue("");
  await button(page, "Redo").click();
  await expect(box(page, "Meridians")).toHaveValue("5");
  await button(page, "Randomise").click();
  await expect(button(page, "Undo")).toHaveAttribute("title", /Randomise/);

  const saved = await downloaded(page, () => page.keyboard.press("ControlOrMeta+S"));
  await openFile(page, "filled.rga", saved);
  await expect(page.getByRole("banner")).toContainText("filled.rga");
  await packets(page).last().click();
  await expect(verdict(page)).toContainText("Volume 0.981368828892");
  await button(page, "Convert to plain triangulation").click();
  await expect(verdict(page)).toContainText("Volume 2.029883212819");
});

test("Canonise finds the two regular tetrahedra", async ({ page }) => {
  await openGeometry(page, "cPcbbbiht");
  await runMenu(page, "Triangulation", "Barycentric subdivision");
  await expect(verdict(page)).toContainText("finite vertices");
  await expect(verdict(page)).toContainText("Volume 2.029883212819");
  await button(page, "Canonise").click();
  await expect(summary(page)).toContainText("canonical");
  await expect(summary(page)).toContainText("2 tetrahedra");
});

test("a closed triangulation gets the reason, and the trefoil no volume", async ({ page }) => {
  await openGeometry(page, "fvPQcdecedekrsnrs");
  await expect(page.getByRole("tabpanel")).toContainText("closed, with no cusp to fill");
  await openGeometry(page, "cPcbbbadu");
  await expect(verdict(page)).toContainText(/(Flat|Degenerate) solution/);
  await expect(verdict(page)).not.toContainText("Volume");
});

test("a decorated signature is filled, from an address, and its link is the same manifold", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("/#sig=cPcbbbiht_BaCB(5,1)&dim=3");
  await expect(summary(page).getByRole("list", { name: "The filled manifold" })).toContainText("H₁ = Z₅");
  await openLens(page, "Algebra");
  await expect(page.getByRole("note")).toContainText("ignores the Dehn filling");
  await button(page, "See the filled one").click();
  await expect(verdict(page)).toContainText("Volume 0.981368828892");
  await runMenu(page, "Triangulation", "Copy link");
  await expect(page.getByText("Copied a link")).toBeVisible();
  const address = await page.evaluate(() => navigator.clipboard.readText());
  expect(decodeURIComponent(address)).toMatch(/#sig=cPcbbbiht_BaCB\(5,1\)$/);
  await fill(page, "6", "1");
  await box(page, "Longitudes").press("Enter");
  await expect(summary(page).getByRole("heading")).toHaveText("cPcbbbiht_BaCB(6,1)");
  await expect(summary(page)).not.toContainText("(5,1)");
  await button(page, "Undo").click();
  await expect(summary(page).getByRole("heading")).toHaveText("cPcbbbiht_BaCB(5,1)");
});

test("a table says why a volume is missing, and which values ignore a filling", async ({ page }) => {
  await page.goto("/");
  await openFile(page, "fillings.txt", "cPcbbbiht_BaCB(1,0)\ncPcbbbiht_BaCB(4,0)\ncPcbbbiht\n");
  await packets(page).first().click();
  await button(page, "Columns").click();
  await page.getByRole("menuitemcheckbox", { name: "Volume", exact: true }).click();
  await page.keyboard.press("Escape");
  const rows = page.getByRole("grid", { name: "Triangulations" }).getByRole("row");
  await expect(rows.nth(1)).toContainText("– No hyperbolic structure was found");
  await expect(rows.nth(1)).toContainText("Z unfilled");
  await expect(rows.nth(2)).toContainText("0.5074708032");
  await expect(rows.nth(3)).not.toContainText("unfilled");
});

test("a plain packet that was read from a filled signature says so, and offers the filling", async ({
  page,
}) => {
  await page.goto("/");
  const gluings = "<simplex>1 0 1 8 1 6 1 18</simplex><simplex>0 0 0 10 0 12 0 6</simplex>";
  const packet = `<tri dim="3" size="2" perm="index" label="cPcbbbiht_BaCB(5,1)">${gluings}</tri>`;
  await openFile(page, "census.rga", `<regina engine="7.0">${packet}</regina>`);
  await packets(page).last().click();
  await openLens(page, "Geometry");
  await expect(verdict(page)).toContainText("those of the unfilled manifold");
  await button(page, "Add it with its filling").click();
  await expect(verdict(page)).toContainText("Volume 0.981368828892");
});

test("a knot's complement has its volume", async ({ page }) => {
  await page.goto("/");
  await openFile(page, "knot.txt", "[[1,5,2,4],[3,9,4,8],[5,1,6,10],[7,3,8,2],[9,7,10,6]]\n");
  await packets(page).last().click();
  await expect(summary(page)).toContainText("5 crossings");
  await expect(page.getByRole("region", { name: "Hyperbolic volume" })).toContainText("2.828122088331");
  await button(page, "Complement").click();
  await expect(verdict(page)).toContainText("Volume 2.828122088331");
});
