import {
  button,
  downloaded,
  expect,
  openFile,
  openLens,
  openSignature,
  packet,
  summary,
  test,
} from "./workbench.ts";

const TORUS = "cPbbde";
const word = (page) => page.getByRole("textbox", { name: "Word", exact: true });
const mappingClass = (page) => page.getByRole("region", { name: "Mapping class" });
const weights = (page) => page.getByRole("status", { name: "Weights" });

async function openCurves(page, signature) {
  await openSignature(page, signature, 2);
  await openLens(page, "Curves");
}

test("a typed word leads to its mapping torus, and that to its volume", async ({ page }) => {
  await openCurves(page, TORUS);
  await word(page).fill("a.x");
  await expect(page.getByRole("alert")).toContainText('Unknown letter "x" at position 3');
  await word(page).fill("a.B");
  await expect(mappingClass(page)).toContainText("Pseudo-Anosov");
  await expect(mappingClass(page)).toContainText("2.61803398874989");
  await expect(mappingClass(page)).toContainText("x2 − 3x + 1");
  await button(page, "Step forward").click();
  await button(page, "Step forward").click();
  await expect(page.getByText("Curve. Meets a once, b twice.")).toBeVisible();

  await button(page, "List words").click();
  await expect(page.getByRole("grid", { name: "Words" })).toContainText("Periodic, of order 6");

  await button(page, "Make mapping torus").click();
  await expect(summary(page)).toContainText("cPcbbbiht");
  await expect(page.getByRole("tabpanel")).toContainText("Volume 2.029883212819");
});

test("a drawn curve follows a flip and its undo, and is saved with the document", async ({ page }) => {
  await openCurves(page, TORUS);
  await button(page, "Draw").click();
  for (const edge of [0, 1, 2]) await button(page, `Cross edge ${edge}`).first().click();
  await expect(page.getByText(/the triangle with sides .* is crossed 1, 1 and 1/)).toBeVisible();
  await expect(button(page, "Keep")).toBeDisabled();
  await button(page, "Cross edge 0").first().click();
  await button(page, "Keep").click();
  await expect(button(page, "Curve c")).toHaveAttribute("aria-pressed", "true");
  await expect(weights(page)).toHaveText("2, 1, 1");

  await button(page, "Flip edge 0").first().click();
  await expect(weights(page)).toHaveText(/^(0, 1, 1|1, 0, 1|1, 1, 0)$/);
  await button(page, "Undo").click();
  await expect(weights(page)).toHaveText("2, 1, 1");

  await openFile(page, "again.rga", await downloaded(page, () => button(page, "Save").click()));
  await expect(packet(page, "again.rga")).toBeVisible();
  await packet(page, TORUS).click();
  await button(page, "Curve c").click();
  await expect(weights(page)).toHaveText("2, 1, 1");
});

test("a flip inside the octagon leaves its sides and letters where they were", async ({ page }) => {
  await openCurves(page, "gvLQdeffbaec");
  const net = page.getByRole("group", { name: "Net of the surface" });
  const rim = () =>
    net.locator(".net-side path, .net-letter").evaluateAll((marks) => marks.map((mark) => mark.outerHTML));
  const triangles = () => net.locator(".net-triangles").innerHTML();
  await expect(net.locator(".net-letter")).toHaveCount(8);
  const before = { rim: await rim(), triangles: await triangles() };
  // An edge of the rim has two buttons, and a diagonal has one.
  const names = await net.getByRole("button").evaluateAll((edges) => edges.map((edge) => edge.ariaLabel));
  await button(
    page,
    names.find((name) => names.indexOf(name) === names.lastIndexOf(name)),
  ).press("Enter");
  await expect.poll(triangles).not.toBe(before.triangles);
  expect(await rim()).toEqual(before.rim);
  await button(page, "Undo").click();
  await expect.poll(triangles).toBe(before.triangles);
});

test("an unsuitable surface gets the reason", async ({ page }) => {
  await openCurves(page, "cMabdd");
  await expect(page.getByRole("tabpanel")).toContainText("not orientable");
});

test("a published monodromy is read in flipper's letters, and the lettering stays on show", async ({
  page,
}) => {
  await openCurves(page, TORUS);
  await word(page).fill("(a * B)^{2}");
  await expect(mappingClass(page)).toContainText("6.85410196624968");
  await word(page).fill("(aB)^1000");
  await expect(mappingClass(page)).toContainText(/Dilatation9\.\d{14} × 10417/);
  await word(page).fill("(aB)^1000000000");
  await expect(page.getByRole("alert")).toContainText("100,000 letters at most");
  const letters = page.getByRole("combobox", { name: "Letters" });
  await expect(letters).toBeHidden();

  await openCurves(page, "gvLQdeffbaec");
  await word(page).fill("abcdeF");
  await expect(letters).toHaveValue("Facetry");
  await expect(mappingClass(page)).toContainText("2.36920540709");
  await letters.selectOption("flipper");
  await expect(mappingClass(page)).toContainText("1.72208380573904");
  await button(page, "Flip edge 0").first().click();
  await expect(letters).toBeDisabled();
  await expect(letters).toHaveValue("flipper");
  await expect(mappingClass(page)).toContainText("1.72208380573904");
});
