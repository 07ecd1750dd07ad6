import {
  button,
  expect,
  expectNoAxeViolations,
  openLens,
  openSignature,
  summary,
  test,
} from "./workbench.ts";

async function search(page, words, title) {
  await button(page, "Search commands").click();
  await page.getByRole("dialog").getByRole("textbox").fill(words);
  await page.getByRole("menuitem", { name: title }).click();
  return page.getByRole("dialog");
}

test("the palette computes any property, with its parameters, or says why it cannot", async ({ page }) => {
  await openSignature(page, "cMcabbjqs");
  const dialog = await search(page, "homology", /^Compute: Homology/);
  await expect(dialog.getByRole("status")).toContainText("Z8");
  await dialog.getByRole("textbox", { name: "Degree" }).fill("2");
  await expect(dialog.getByRole("status")).toContainText(/^0/);
  await expectNoAxeViolations(page);
  await dialog.getByRole("textbox", { name: "Degree" }).fill("two");
  await expect(dialog.getByRole("status")).toContainText(
    'Degree must be a whole number from 0 up, not "two".',
  );
});

test("the palette says that a volume is unknown, and why", async ({ page }) => {
  await openSignature(page, "cPcbbbadu");
  const dialog = await search(page, "volume", /^Compute: Volume$/);
  await expect(dialog.getByRole("status")).toContainText("Unknown. No hyperbolic structure was found");
});

test("beside the Geometry lens, the palette says that a trial filling does not count", async ({ page }) => {
  await openSignature(page, "cPcbbbiht");
  await openLens(page, "Geometry");
  const dialog = await search(page, "volume", /^Compute: Volume$/);
  await expect(dialog.getByRole("status")).toContainText(/2\.029883.*This is the unfilled manifold/);
});

test("the palette has a form for an edit that no menu offers", async ({ page }) => {
  await openSignature(page, "cPcbbbiht");
  const dialog = await search(page, "move", /^Move…/);
  await dialog.getByRole("textbox", { name: "Dimension of the face" }).fill("2");
  await dialog.getByRole("textbox", { name: "Face", exact: true }).fill("0");
  await button(page, "Apply").click();
  await expect(summary(page)).toContainText("dLQbcccdegj");
});

test("a knot shows its Alexander polynomial", async ({ page }) => {
  await page.goto("/#sig=eabcdbadcvbZa");
  await expect(page.getByRole("region", { name: "Alexander polynomial" })).toContainText("t − 3 + t−1");
});
