import { button, expect, openSignature, packets, runMenu, solidView, summary, test } from "./workbench.ts";

test("an open menu passes to its neighbours, by pointer and by key", async ({ page }) => {
  await page.goto("/");
  const edit = await button(page, "Edit").boundingBox();
  await button(page, "File").click();
  await page.mouse.move(edit.x + 10, edit.y + 10);
  await expect(page.getByRole("menu")).toHaveAccessibleName("Edit");
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("menu")).toHaveAccessibleName("Triangulation");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("menu")).toHaveCount(0);
});

test("an example joins the open document, and the palette finds a lens by what it shows", async ({
  page,
}) => {
  await openSignature(page, "baa");
  await runMenu(page, "File", "Examples…");
  await page.getByRole("button", { name: /^Figure-eight/ }).click();
  await expect(summary(page)).toContainText("cPcbbbiht");
  await expect(packets(page)).toHaveCount(3);
  await button(page, "Search commands").click();
  await page.getByRole("dialog").getByRole("textbox").fill("volume");
  await page.getByRole("menuitem", { name: "Geometry lens" }).click();
  await expect(page.getByRole("tabpanel")).toContainText("2.029883");
});

test("at 1024 pixels every tab, and every control of the header and the stage, is whole", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 640 });
  await openSignature(page, "cPcbbbiht");
  await expect(solidView(page).getByRole("combobox", { name: "Colour by" })).toBeVisible();
  for (const control of await page
    .locator("[role=tab], header button, .toolbar > *, [role=columnheader]")
    .all())
    await expect(control).toBeInViewport({ ratio: 0.98 });
});
