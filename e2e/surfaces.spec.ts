import {
  button,
  downloaded,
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

const WEBER_SEIFERT = "xvLvvvwMvQPPQQQQcehpjtqksntrtvoupwpsuwsvwcgacalvucahatbhapaggjgfk";

const table = (page, name = "Normal surfaces") => page.getByRole("grid", { name });
const rows = (page, name) => table(page, name).getByRole("rowgroup").last().getByRole("row");
const choose = (page, name, label) =>
  page.getByRole("combobox", { name, exact: true }).selectOption({ label });
const chosen = (page) => page.getByRole("region", { name: "Chosen surface" });

async function enumerate(page, signature, coordinates) {
  await openSignature(page, signature);
  await openLens(page, "Surfaces");
  await choose(page, "Coordinate system", coordinates);
  await button(page, "Enumerate").click();
}

/** The share of the 3-D view that has the orange of quadrilaterals. */
async function orangeShare(page) {
  const picture = (await solidView(page).screenshot()).toString("base64");
  return page.evaluate(async (encoded) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(encoded), (letter) => letter.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const orange = data.filter(
      (red, at) => at % 4 === 0 && red > data[at + 1] + 20 && data[at + 1] > data[at + 2] + 60,
    );
    return orange.length / (image.width * image.height);
  }, picture);
}

test("surfaces are enumerated, drawn, filtered, sorted and exported", async ({ page }) => {
  await enumerate(page, "baa", "Standard");
  await expect(rows(page)).toHaveCount(7);
  await expect(chosen(page)).toContainText("two-sided disc");
  await expect(chosen(page)).toContainText("1 quadrilateral");
  await expect.poll(() => orangeShare(page)).toBeGreaterThan(0.002);
  await rows(page).filter({ hasText: "vertex 0" }).click();
  await expect(chosen(page)).toContainText("1 triangle");
  await expect.poll(() => orangeShare(page)).toBeLessThan(0.0002);

  await choose(page, "Coordinates shown", "Show edge weights");
  await button(page, "Link").click();
  const csv = `${await downloaded(page, () => button(page, "Export CSV").click())}`.split("\r\n");
  expect(csv[0]).toBe("No.,χ,Orientable,Sides,Boundary,Link,E0,E1,E2,E3,E4,E5");
  expect(csv[1]).toMatch(/^\d,1,yes,2,real,"edges 0, 5",0,1,1,1,1,0$/);

  await choose(page, "Filter", "By properties");
  await choose(page, "Real boundary", "No");
  await expect(rows(page)).toHaveCount(0);
  await choose(page, "Real boundary", "Yes");
  await expect(rows(page)).toHaveCount(7);
  await page.getByRole("textbox", { name: "Euler χ" }).fill("two");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText('an integer, not "two"');
});

test("a list and a filter are kept in the document, and open again from its file", async ({ page }) => {
  // In RP³: Regina lists a sphere, a torus, and non-orientable surfaces with χ = 1 and −1.
  await enumerate(page, "cMcabbgqw", "Standard");
  await choose(page, "Filter", "By properties");
  await choose(page, "Orientable", "No");
  await button(page, "Keep filter").click();
  // The lens has a form with the same fields, until the new packet's viewer replaces it.
  await expect(table(page)).toHaveCount(0);
  await page.getByRole("textbox", { name: "Euler χ" }).fill("1");
  await page.keyboard.press("Enter");
  await packet(page, "cMcabbgqw").click();
  await button(page, "Keep list").click();
  await expect(summary(page)).toContainText("made from");
  await openFile(page, "again.rga", await downloaded(page, () => page.keyboard.press("Control+s")));
  await expect(page.getByRole("banner")).toContainText("again");
  await page.getByRole("searchbox").fill("Vertex surfaces");
  await packets(page).last().click();
  await choose(page, "Filter", "Filter");
  await expect(page.getByText("1 of 4 vertex surfaces (standard)")).toBeVisible();
  await expect(chosen(page)).toContainText("one-sided projective plane");
  await button(page, "Cut along").click();
  await expect(summary(page)).toContainText("H₁ = 0");
});

test("the enumeration for the Weber–Seifert space is cancelled within a second, and leaves no list", async ({
  page,
}) => {
  await enumerate(page, WEBER_SEIFERT, "Almost normal");
  const bar = page.getByRole("progressbar", { name: /^Normal surfaces of/ });
  await expect(bar).toHaveAttribute("value", /\d/);
  await expect(page.getByRole("progressbar")).toHaveCount(1);
  const milliseconds = await button(page, "Cancel").evaluate(async (cancel) => {
    const started = performance.now();
    cancel.click();
    while (cancel.isConnected) await new Promise((resolve) => setTimeout(resolve, 5));
    return performance.now() - started;
  });
  expect(milliseconds).toBeLessThan(1000);
  await expect(button(page, "Enumerate")).toBeEnabled();
  await expect(table(page)).toHaveCount(0);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("angle structures are listed, and a decision shows its surface or its refusal", async ({ page }) => {
  await openSignature(page, "cPcbbbiht");
  await openLens(page, "Surfaces");
  await button(page, "Angle structures").click();
  await expect(page.getByText("There is a strict angle structure.")).toBeVisible();
  await button(page, "Enumerate").click();
  await expect(rows(page, "Angle structures")).toHaveCount(5);
  await button(page, "Decisions").click();
  const decide = (name) =>
    page.getByRole("region", { name, exact: true }).getByRole("button", { name: "Decide" }).click();
  await decide("Prime summands");
  await expect(page.getByRole("alert")).toContainText("needs a closed, connected 3-manifold");

  await openSignature(page, "bkaagj");
  await expect(summary(page)).toContainText("1 tetrahedron");
  await decide("3-sphere");
  await expect(page.getByRole("region", { name: "3-sphere" })).toContainText("Yes");
  await expect(page.getByRole("list", { name: "Discs" })).toContainText("1 octagon");
});
