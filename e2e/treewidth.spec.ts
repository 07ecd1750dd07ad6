import {
  button,
  downloaded,
  dualGraph,
  expect,
  openFile,
  openLens,
  openSignature,
  summary,
  test,
} from "./workbench.ts";

/** Ten tetrahedra, whose dual graph has cycles and treewidth 2. */
const GRAPH_MANIFOLD = "kLALAwMkbccfefgijjjlpkususriap";
const FILL_EDGES = 'path[stroke="#e69f00"][stroke-dasharray]';

const widthRegion = (page) => page.getByRole("region", { name: "Width" });
const caption = (page) => page.getByRole("region", { name: "What is shown" });
const tree = (page) => page.getByRole("figure", { name: "Tree of bags" });
const wall = (page) => page.locator(".graph-wall rect");
const bags = (page) => tree(page).locator("[data-bag]");
const bagTexts = (page) => bags(page).locator("text:not(.bag-rows)");
const bagWith = (page, text) =>
  bags(page).filter({ has: page.locator("text:not(.bag-rows)", { hasText: new RegExp(`^${text}$`) }) });

function graphFile(order, edges) {
  return `p tw ${order} ${edges.length}\n${edges.map((edge) => edge.join(" ")).join("\n")}\n`;
}

function gridFile(side) {
  const vertices = Array.from({ length: side * side }, (_, at) => at + 1);
  const across = vertices.filter((vertex) => vertex % side !== 0).map((vertex) => [vertex, vertex + 1]);
  return graphFile(side * side, [
    ...across,
    ...vertices.slice(side).map((vertex) => [vertex - side, vertex]),
  ]);
}

async function openGraph(page, contents) {
  await page.goto("/");
  await openFile(page, "graph.gr", contents);
  await expect(widthRegion(page)).toBeVisible();
}

async function openOwnDecomposition(page, contents) {
  await button(page, "Open or export a decomposition").click();
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("menuitem", { name: "Open a .td" }).click(),
  ]);
  await chooser.setFiles({ name: "mine.td", mimeType: "text/plain", buffer: Buffer.from(contents) });
}

test.describe("a triangulation's lens", () => {
  test.beforeEach(async ({ page }) => {
    await openSignature(page, GRAPH_MANIFOLD);
    await openLens(page, "Treewidth");
    await expect(widthRegion(page)).toContainText("treewidth = 2");
  });

  test("a selected bag is painted on the stage, and a simplex lights up its bags", async ({ page }) => {
    const contents = (await bagTexts(page).first().textContent()).split(" ");
    await bags(page).first().click();
    await summary(page).hover();
    await expect(caption(page)).toContainText(`tetrahedra: ${contents.join(", ")}`);
    const ringed = dualGraph(page).locator('path[stroke="#e0218a"][opacity="0.4"]');
    await expect.poll(async () => (await ringed.getAttribute("d")).match(/M/g).length).toBe(contents.length);
    await expect(wall(page)).toBeVisible();

    await dualGraph(page).locator("text", { hasText: /^3$/ }).hover({ force: true });
    const holding = (await bagTexts(page).allTextContents()).filter((text) => text.split(" ").includes("3"));
    await expect(caption(page)).toContainText(`Tetrahedron 3 is in ${holding.length} bag`);
    await expect(tree(page).locator(".bag-halos")).toHaveAttribute("data-count", `${holding.length}`);
  });

  test("the graph opens at the bag that is pointed at, and the choice of layout is remembered", async ({
    page,
  }) => {
    const number = (simplex) => dualGraph(page).locator("text:not(.facet-number)").nth(simplex);
    const sides = async () => {
      const { x, width } = await wall(page).boundingBox();
      const places = await Promise.all(
        Array.from({ length: 10 }, (_, simplex) => number(simplex).boundingBox()),
      );
      return places.map((place) => (place.x < x ? "<" : place.x > x + width ? ">" : "|")).join("");
    };
    await bagWith(page, "2 3 4").hover();
    // Tetrahedra 0 and 1 are joined to the rest only through 2, 3 and 4.
    await expect.poll(sides).toMatch(/^(<<\|\|\|>>>>>|>>\|\|\|<<<<<)$/);

    await summary(page).hover();
    await expect.poll(sides).toMatch(/^....\|\|\|...$/);
    await number(0).dragTo(dualGraph(page), { targetPosition: { x: 120, y: 50 }, force: true });
    const dropped = await number(0).getAttribute("y");
    expect((await number(0).boundingBox()).y).toBeLessThan((await number(1).boundingBox()).y);
    await number(0).dblclick({ force: true });
    await expect(number(0)).not.toHaveAttribute("y", dropped);

    const choice = page.getByRole("checkbox", { name: "Along the tree" });
    await choice.uncheck();
    await expect(wall(page)).toHaveCount(0);
    await page.reload();
    await openLens(page, "Treewidth");
    await expect(choice).not.toBeChecked();
  });

  test("the nice form forgets each tetrahedron once, and compresses again", async ({ page }) => {
    await button(page, "Fill the window with the lens").click();
    await button(page, "Hide this introduction").click();
    await button(page, "Make nice").click();
    await expect(widthRegion(page)).toContainText(/Width 2 \d+ bags, nice/);
    await expect(bagTexts(page).filter({ hasText: /^−/ })).toHaveCount(10);
    await expect(bagTexts(page).last()).toContainText("∅");
    await button(page, "Compress").click();
    await expect(widthRegion(page)).toContainText(/Width 2 \d bags(?!, nice)/);
    await expect(button(page, "Compress")).toBeDisabled();
  });

  test("a bag becomes the root by a double click, or from the keyboard", async ({ page }) => {
    const leaf = await bagTexts(page).first().textContent();
    await bags(page).first().dblclick();
    await expect(bagTexts(page).last()).toHaveText(leaf);
    await summary(page).hover();
    await expect(caption(page)).toContainText("The root holds");
    await page.keyboard.press("ArrowDown");
    await expect(caption(page)).toContainText("This bag holds");
    await page.keyboard.press("Enter");
    await expect(bagTexts(page).last()).not.toHaveText(leaf);
    await expect(bags(page)).toHaveCount(10);
  });

  test("the Turaev–Viro invariant comes with its precision", async ({ page }) => {
    await page.getByText("Turaev–Viro invariant").click();
    // Regina's value.
    await expect(page.locator(".turaev-viro output")).toContainText(/4\.21114561\d* to 1\d digits/);
  });
});

test("the Turaev–Viro invariant of the 3-sphere at another root is 2 sin²(2π/15) / 15", async ({ page }) => {
  await page.goto("/#sig=gLLAQbcedeffajdfqff");
  await page.getByRole("tab", { name: "Treewidth" }).click();
  await page.getByText("Turaev–Viro invariant").click();
  await page.getByRole("spinbutton", { name: "r =" }).fill("15");
  await page.getByRole("spinbutton", { name: "k =" }).fill("2");
  await expect(page.locator(".turaev-viro output")).toContainText("0.0220579595");
});

test("stepping round a pentagon costs two fill edges, and playing runs to the end", async ({ page }) => {
  await openGraph(
    page,
    graphFile(5, [
      [1, 2],
      [2, 3],
      [3, 4],
      [4, 5],
      [5, 1],
    ]),
  );
  const picture = page.getByRole("figure", { name: "Graph" });
  for (const step of [1, 2]) {
    await button(page, "Next step").click();
    await expect(page.getByRole("slider", { name: "Step" })).toHaveValue(`${step}`);
    await expect(caption(page)).toContainText(/2 neighbours it needs a bag of 3\..*costs\s+1 fill edge/);
    await expect(picture.locator(FILL_EDGES)).toHaveCount(1);
  }
  await button(page, "Next step").click();
  await expect(caption(page)).toContainText("it costs nothing");
  await expect(picture.locator(FILL_EDGES)).toHaveCount(0);
  await button(page, "Play").click();
  await expect(caption(page)).toContainText("no neighbours left");
});

test("an exact search settles a small grid", async ({ page }) => {
  await openGraph(page, gridFile(6));
  await button(page, "Find exact width").click();
  await expect(widthRegion(page)).toContainText(/Width 6 .*treewidth = 6.*Narrowest possible/);
});

test("a cancelled search keeps the bounds that it has found", async ({ page }) => {
  await openGraph(page, gridFile(16));
  const lower = async () =>
    Number(/(\d+) ≤/.exec(await widthRegion(page).locator("[aria-live]").textContent())[1]);
  const before = await lower();
  await button(page, "Find exact width").click();
  await expect.poll(lower).toBeGreaterThan(before);
  await expect(page.getByRole("progressbar")).toHaveCount(1);
  await button(page, "Cancel").click();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await expect(button(page, "Find exact width")).toBeVisible();
  expect(await lower()).toBeGreaterThan(before);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("one's own .td is checked, shown and written back, and the graph survives a reload", async ({
  page,
}) => {
  await openGraph(
    page,
    graphFile(5, [
      [1, 2],
      [2, 3],
      [3, 4],
      [4, 5],
    ]),
  );
  await openOwnDecomposition(page, "s td 2 3 5\nb 1 1 2 3\nb 2 4 5\n1 2\n");
  await expect(page.getByRole("alert")).toContainText("mine.td: no bag holds both ends of the edge 3–4");
  const own = "s td 3 3 5\nb 1 1 2\nb 2 2 3 4\nb 3 4 5\n1 2\n2 3\n";
  await openOwnDecomposition(page, own);
  await bagWith(page, "2 3 4").click();
  await expect(caption(page)).toContainText("cuts the graph into 2 pieces");
  await expect(button(page, "Show the narrowest")).toBeVisible();
  await button(page, "Open or export a decomposition").click();
  expect(`${await downloaded(page, () => page.getByRole("menuitem", { name: "as PACE .td" }).click())}`).toBe(
    own,
  );
  await page.reload();
  await expect(summary(page)).toContainText("5 vertices");
});

test("a malformed graph is refused with its line", async ({ page }) => {
  await page.goto("/");
  await openFile(page, "graph.gr", "p tw 3 2\n1 2\n2 7\n");
  await expect(page.getByRole("alert")).toContainText("line 3: there is no vertex 7");
});
