import { LENS_SCENES } from "./lens-scenes.ts";
import { SAMPLE } from "./sample.ts";
import {
  button,
  dualGraph,
  expect,
  expectNoAxeViolations,
  openFile,
  openLens,
  openSignature,
  packet,
  runMenu,
  summary,
  test,
} from "./workbench.ts";

async function checkBothThemes(page) {
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    await expectNoAxeViolations(page);
  }
}

for (const [lens, show] of Object.entries(LENS_SCENES)) {
  test(`the ${lens} lens has no axe violation`, async ({ page }) => {
    await show(page);
    await expect(page.getByRole("tab")).toHaveText(Object.keys(LENS_SCENES));
    await checkBothThemes(page);
  });
}

test("nor has the first screen, or the chooser of a gluing", async ({ page }) => {
  await page.goto("/");
  const example = page.getByRole("button", { name: /Two loose tetrahedra/ });
  await example.waitFor();
  await checkBothThemes(page);
  await example.click();
  await dualGraph(page).getByRole("button", { name: "Free face 0 (012)" }).click();
  await dualGraph(page).getByRole("button", { name: "Free face 1 (012)" }).click();
  await expect(page.getByRole("button", { name: /1 \(012\).*orientable/ })).toBeVisible();
  await checkBothThemes(page);
});

test("nor have the viewers of a container and a text", async ({ page }) => {
  await page.goto("/");
  await openFile(page, "sample.rga", SAMPLE);
  await packet(page, "Notes").click();
  await expect(page.getByRole("textbox", { name: "Text" })).toBeVisible();
  await checkBothThemes(page);
  await packet(page, "Cusped").click();
  await expect(page.getByRole("grid", { name: "Triangulations" })).toContainText("yes");
  await checkBothThemes(page);
});

test("nor have the viewers of a filter and of lists", async ({ page }) => {
  await LENS_SCENES.Surfaces(page);
  await button(page, "Keep list").click();
  await expect(summary(page)).toContainText("Normal surface list");
  await expect(page.getByRole("region", { name: "Chosen surface" })).toBeVisible();
  await checkBothThemes(page);

  await packet(page, "cPcbbbiht").click();
  await button(page, "Angle structures").click();
  await button(page, "Enumerate").click();
  await button(page, "Keep list").click();
  await expect(summary(page)).toContainText("Angle structure list");
  await expect(page.getByRole("grid", { name: "Angle structures" })).toBeVisible();
  await checkBothThemes(page);

  await runMenu(page, "Edit", "New surface filter");
  await expect(page.getByRole("textbox", { name: "Euler χ" })).toBeVisible();
  await checkBothThemes(page);
});

test("nor have the viewers of a link and a graph", async ({ page }) => {
  await page.goto("/");
  await runMenu(page, "Edit", "New link…");
  await page.getByRole("textbox", { name: "Code" }).fill("4 6 8 2");
  await button(page, "Create").click();
  await expect(page.getByRole("tabpanel")).toContainText("2.029883");
  await checkBothThemes(page);

  await openFile(page, "square.gr", "p tw 4 4\n1 2\n2 3\n3 4\n4 1\n");
  await button(page, "Next step").click();
  await expect(page.getByText("1 fill edge")).toBeVisible();
  await checkBothThemes(page);
});

test("nor have the viewers of a spatial link, an attachment and a packet of an unknown kind", async ({
  page,
}) => {
  const nodes = ["0 0 0", "4 0 0", "0 3 1"].map((node) => `<node>${node}</node>`).join("");
  const picture = btoa('<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>');
  await page.goto("/");
  await openFile(
    page,
    "others.rga",
    `<regina engine="7.4"><container label="All">
      <spatiallink label="Loop"><component>${nodes}</component></spatiallink>
      <attachment label="Sketch" encoding="base64" filename="sketch.svg">${picture}</attachment>
      <future label="Unknown"/>
    </container></regina>`,
  );
  for (const [label, content] of [
    ["Loop", page.locator("canvas")],
    ["Sketch", page.getByRole("img", { name: "sketch.svg" })],
    ["Unknown", page.getByText("no view of this kind")],
  ]) {
    await packet(page, label).click();
    await expect(content).toBeVisible();
    await checkBothThemes(page);
  }
});

test("nor have the decisions about a manifold, the palette, or the main dialogs", async ({ page }) => {
  await openSignature(page, "bkaagj");
  await openLens(page, "Surfaces");
  await button(page, "Decisions").click();
  await page.getByRole("region", { name: "3-sphere" }).getByRole("button", { name: "Decide" }).click();
  await expect(page.getByRole("list", { name: "Discs" })).toBeVisible();
  await checkBothThemes(page);
  for (const [menu, item] of [
    ["Help", "Search commands…"],
    ["File", "New triangulation…"],
    ["Triangulation", "Compare with…"],
  ]) {
    await runMenu(page, menu, item);
    await expect(page.getByRole("dialog").getByRole("button", { name: "Close" })).toBeVisible();
    await checkBothThemes(page);
    await button(page, "Close").click();
  }
});
