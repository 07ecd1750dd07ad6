import { gzipSync } from "node:zlib";
import { SAMPLE } from "./sample.ts";
import {
  button,
  downloaded,
  dualGraph,
  expect,
  openFile,
  openLens,
  openSignature,
  packet,
  packets,
  solidView,
  summary,
  test,
} from "./workbench.ts";

test("a file opens, and its triangulations can be seen, turned and read", async ({ page }) => {
  await page.goto("/");
  await openFile(page, "sample.rga", gzipSync(SAMPLE));
  await expect(packets(page)).toHaveText([
    "Sample",
    "Cusped",
    "Figure eight knot",
    "Closed",
    "Lens space",
    "Notes",
  ]);
  await expect(summary(page)).toContainText("cPcbbbiht");
  await expect(summary(page)).toContainText("ideal");
  await expect(dualGraph(page).locator("text")).toHaveText(["0", "1"]);
  await expect(
    page.getByRole("grid", { name: "Gluings" }).getByRole("row").nth(1).getByRole("gridcell"),
  ).toHaveText(["1 (302)", "1 (102)", "1 (103)", "1 (123)"]);

  const picture = solidView(page).getByRole("img", { name: /simplices in space/ });
  await expect.poll(async () => (await picture.screenshot()).length).toBeGreaterThan(10_000);
  const before = await picture.screenshot();
  await picture.dragTo(picture, { sourcePosition: { x: 20, y: 60 }, targetPosition: { x: 120, y: 30 } });
  await expect.poll(async () => (await picture.screenshot()).equals(before)).toBe(false);

  await packet(page, "Lens space").click();
  await expect(summary(page)).toContainText("H₁ = Z₅");
  await packet(page, "Notes").click();
  await expect(page.getByRole("textbox", { name: "Text" })).toHaveValue("Two & <b>three</b>");
});

test("selecting in the dual graph selects in the lens, and a vertex link becomes a packet", async ({
  page,
}) => {
  await openSignature(page, "cPcbbbiht");
  await dualGraph(page).locator("text").nth(1).click();
  await expect(page.getByRole("rowheader", { name: "1" })).toHaveAttribute("data-emphasis", "selected");
  await openLens(page, "Skeleton");
  await page.getByRole("row", { name: /ideal: torus/ }).click();
  await expect(page.getByRole("img", { name: /Net/ }).locator("polygon")).toHaveCount(8);
  await page.locator(".net-side path").first().hover();
  await expect(page.locator(".net-side[data-lit]")).toHaveCount(2);
  await button(page, "Extract as packet").click();
  await expect(summary(page)).toContainText("8 triangles");
  await expect(summary(page)).toContainText("torus");
});

test("a refused file names the cause and leaves the document as it was", async ({ page }) => {
  await openSignature(page, "cPcbbbiht");
  const impossible = SAMPLE.replace(/(ntet="1"><tet desc=""> )0/, "$17");
  for (const [contents, cause] of [
    ["", "the file is empty"],
    [SAMPLE.slice(0, -80), "incomplete"],
    ["%PDF-1.4", "PDF"],
    [
      impossible,
      'packet "Lens space": tetrahedron 0 is glued to tetrahedron 7, but there is only one tetrahedron.',
    ],
  ]) {
    await openFile(page, "bad.rga", contents);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(packets(page)).toHaveText(["Untitled.rga", "cPcbbbiht"]);
  }
  await button(page, "Open the rest").click();
  await expect(packet(page, "Figure eight")).toBeVisible();
});

test("an address opens a signature in its dimension, and Copy link makes that address", async ({
  page,
  context,
  baseURL,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("/#sig=cMkabbb+aAa3blb&dim=4");
  await expect(summary(page)).toContainText("2 pentachora");
  await button(page, "Copy link").click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(`${baseURL}#sig=cMkabbb%2BaAa3blb&dim=4`);
});

test("a container is a table that sorts, filters and exports", async ({ page }) => {
  await page.goto("/");
  await openFile(page, "sample.rga", SAMPLE);
  await packet(page, "Sample").click();
  await button(page, "Columns").click();
  await page.getByRole("menuitemcheckbox", { name: "Signature", exact: true }).click();
  await page.keyboard.press("Escape");
  await button(page, "Size").click();
  await expect(page.getByRole("gridcell")).toHaveText([
    "Lens space",
    "1",
    "yes",
    "Z₅",
    "bkaajn",
    "Figure eight",
    "2",
    "yes",
    "Z",
    "cPcbbbiht",
  ]);
  await page.getByRole("searchbox", { name: "Filter rows" }).fill("Z_5");
  await expect(page.getByRole("row")).toHaveCount(2);
  const csv = await downloaded(page, () => button(page, "Export CSV").click());
  expect(csv.toString()).toBe(
    "\ufefflabel,size,orientable,homology,isoSig\r\nLens space,1,true,Z_5,bkaajn\r\n",
  );
  await page.getByRole("row", { name: /Lens space/ }).click();
  await expect(summary(page)).toContainText("bkaajn");
});

test("without WebGL everything but the 3-D view works", async ({ page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(window, "WebGL2RenderingContext"));
  await openSignature(page, "baa");
  await expect(solidView(page)).toContainText("needs WebGL");
  await dualGraph(page).getByRole("button", { name: "Free face 0 (012)" }).click();
  await dualGraph(page).getByRole("button", { name: "Free face 0 (013)" }).click();
  await page.keyboard.press("Enter");
  await expect(summary(page)).toContainText("2 free faces");
});
