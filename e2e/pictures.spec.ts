import { stageTheme } from "../src/stage/colours.ts";
import { LENS_SCENES } from "./lens-scenes.ts";
import {
  button,
  downloaded,
  expect,
  exportPicture,
  openFile,
  openLens,
  openSignature,
  solidView,
  test,
} from "./workbench.ts";

/** How many of an image's pixels are far from grey. */
function colourfulPixels(page, bytes, type = "image/png") {
  return page.evaluate(
    async (address) => {
      const image = Object.assign(new Image(), { src: address });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      return data.filter((red, at) => at % 4 === 0 && Math.abs(red - data[at + 2]) > 30).length;
    },
    `data:${type};base64,${bytes.toString("base64")}`,
  );
}

async function expectBothFormats(page, name) {
  const [svg, png] = [await exportPicture(page, name, "SVG"), await exportPicture(page, name, "PNG")];
  expect(`${svg}`).toContain(`, ${name}</title>`);
  // The file stands alone, without the page's style sheet.
  expect(`${svg}`).not.toMatch(/var\(--|class=/);
  expect(await colourfulPixels(page, svg, "image/svg+xml")).toBeGreaterThan(50);
  expect(await colourfulPixels(page, png)).toBeGreaterThan(400);
}

for (const [lens, names] of Object.entries({
  Skeleton: ["net", "dual graph"],
  Treewidth: ["tree of bags"],
  Structure: ["base orbifold"],
  Geometry: ["cusp", "shapes"],
  Curves: ["curves"],
})) {
  test(`the ${lens} lens exports its pictures as SVG and PNG`, async ({ page }) => {
    await LENS_SCENES[lens](page);
    for (const name of names) await expectBothFormats(page, name);
  });
}

test("a link's diagram is exported", async ({ page }) => {
  await page.goto("/");
  await openFile(page, "trefoil.txt", "PD[X[1,5,2,4], X[3,1,4,6], X[5,3,6,2]]\n");
  await expectBothFormats(page, "picture");
});

test("the 3-D view is exported, and in the Curves lens its only colour is the chosen curve", async ({
  page,
}) => {
  const coloured = async () => colourfulPixels(page, await exportPicture(page, "3-D view", "PNG"));
  await openSignature(page, "cPbbde", 2);
  expect(await coloured()).toBeGreaterThan(1000);
  await openLens(page, "Curves");
  await expect(page.getByRole("status", { name: "Weights" })).toBeVisible();
  const withCurve = await coloured();
  await button(page, "Draw").click();
  await expect.poll(coloured).toBeLessThan(withCurve - 500);
});

test("the 3-D view is exported as vectors in light colours, and as models", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  // This is one tetrahedron with no gluings, so all four vertices are seen through its faces.
  await openSignature(page, "baa");
  await expect(solidView(page).getByRole("button", { name: /^Free face/ })).toHaveCount(4);
  const file = (format) => exportPicture(page, "3-D view", format);
  await button(page, "Export the 3-D view").click();
  // The pointer comes to rest on a face as the menu closes.
  const chooseAndHover = (item) => {
    item.click();
    const canvas = document.querySelector(".solid canvas");
    const { x, y, width, height } = canvas.getBoundingClientRect();
    const place = { clientX: x + width / 2, clientY: y + height / 2 };
    canvas.dispatchEvent(new PointerEvent("pointermove", { bubbles: true, ...place }));
  };
  const svg = `${await downloaded(page, () => page.getByRole("menuitem", { name: "SVG" }).evaluate(chooseAndHover))}`;
  expect(svg).not.toContain(stageTheme(false).hovered);
  expect(svg.match(/<circle /g)).toHaveLength(4);
  expect(svg).toContain(`fill="${stageTheme(false).ink}"`);
  expect(svg).not.toContain(stageTheme(true).wire);
  expect(`${await file("TikZ")}`.match(/ circle/g)).toHaveLength(4);
  expect((await file("glTF")).toString("latin1", 0, 4)).toBe("glTF");
  expect((await file("STL")).readUInt32LE(80)).toBe(4);

  await openSignature(page, "cPbbde", 2);
  await expect
    .poll(async () => colourfulPixels(page, await file("SVG"), "image/svg+xml"))
    .toBeGreaterThan(1000);
  await button(page, "Export the 3-D view").click();
  await expect(page.getByRole("menuitem")).toHaveText([/PNG/, /SVG/, /TikZ/, /glTF/]);
});

test("a graph and its tree of bags are exported as DOT and TikZ", async ({ page }) => {
  await page.goto("/");
  await openFile(page, "square.gr", "p tw 4 4\n1 2\n2 3\n3 4\n4 1\n");
  expect(`${await exportPicture(page, "picture", "DOT")}`.match(/ -- /g)).toHaveLength(4);
  await button(page, "Compress").click();
  await expect(page.getByRole("region", { name: "Width" })).toContainText("2 bags");
  const tree = `${await exportPicture(page, "tree of bags", "TikZ")}`;
  expect(tree.match(/\\node.*\{\d \d \d\};/g)).toHaveLength(2);
  expect(tree.match(/\\draw/g)).toHaveLength(1);
  expect(tree).not.toContain("NaN");
});

test("a spatial link is exported", async ({ page }) => {
  const nodes = ["0 0 0", "4 0 0", "0 3 1"].map((node) => `<node>${node}</node>`).join("");
  await page.goto("/");
  await openFile(
    page,
    "loop.rga",
    `<regina engine="7.4"><spatiallink><component>${nodes}</component></spatiallink></regina>`,
  );
  await expect
    .poll(async () => colourfulPixels(page, await exportPicture(page, "3-D view", "PNG")))
    .toBeGreaterThan(1000);
});
