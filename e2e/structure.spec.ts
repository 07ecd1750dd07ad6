import {
  button,
  expect,
  expectNoAxeViolations,
  openLens,
  openSignature,
  packets,
  runMenu,
  summary,
  test,
} from "./workbench.ts";

const region = (page, name) => page.getByRole("region", { name, exact: true });
const orbifold = (page) => page.getByRole("group", { name: "Base orbifold" });
/** The typeset name carries the plain one as its title. */
const named = (place, name) => place.getByTitle(name, { exact: true });

test("a block is selected in the diagram, lights up on the stage, and can be isolated", async ({ page }) => {
  await openSignature(page, "kLLAMLAkcdeceghhijjqsmnqpfnwhw");
  const name = "SFS [S2: (2,1) (2,1) (3,2) (4,3)]";
  await expect(named(summary(page), name)).toBeVisible();
  await openLens(page, "Structure");
  await expect(named(region(page, "Manifold"), name)).toBeVisible();
  await expect(named(region(page, "Arithmetic").getByRole("listitem").last(), name)).toBeVisible();
  await expect(orbifold(page).getByRole("button")).toHaveCount(6);

  const torus = orbifold(page).getByRole("button", { name: "LST(2, 3, 5)" });
  await torus.click();
  await expect(torus).toHaveAttribute("aria-pressed", "true");
  await expect(page.locator(".status-line")).toContainText("LST(2, 3, 5): layered solid torus, 2 tetrahedra");
  await expect(
    region(page, "Layered solid torus").getByRole("button", { name: /\(1, 2, 3\)/ }),
  ).toBeVisible();

  await orbifold(page).getByRole("button", { name: "Tri:" }).first().press("Enter");
  await button(page, "Isolate").click();
  await expect(button(page, "Isolate")).toHaveAttribute("aria-pressed", "true");
  await expect(region(page, "Triangular prism").getByRole("button", { name: "Annulus" })).toHaveCount(3);
  await expectNoAxeViolations(page);
});

test("a layered solid torus peels off layer by layer, down to (1, 2, 3)", async ({ page }) => {
  // The lens space L(13,5) is a layered solid torus of three tetrahedra, folded shut.
  await openSignature(page, "dLQbcbchxwn");
  await openLens(page, "Structure");
  const weights = page.getByRole("group", { name: "Peeling" }).getByRole("status");
  const picture = () => page.getByRole("figure", { name: "3-D view" }).screenshot();
  await expect(page.getByRole("combobox", { name: "Shape" })).toContainText("blocks");
  await expect(weights).toContainText("(3, 5, 8)");
  for (const left of ["(2, 3, 5)", "(1, 2, 3)"]) {
    const before = await picture();
    await button(page, "Peel a layer off").click();
    await expect(weights).toContainText(left);
    await expect.poll(async () => before.equals(await picture())).toBe(false);
  }
  await expect(button(page, "Peel a layer off")).toBeDisabled();
  await page.getByRole("slider", { name: "Layers peeled off" }).press("Home");
  await expect(weights).toContainText("(3, 5, 8)");
});

test("the Poincaré sphere is built from a prism and three solid tori", async ({ page }) => {
  await page.goto("/");
  await runMenu(page, "File", "Build from blocks…");
  const outcome = page.getByRole("dialog").getByRole("status");
  const fill = async (alpha, beta) => {
    await page.getByLabel("α", { exact: true }).fill(`${alpha}`);
    await page.getByLabel("β", { exact: true }).fill(`${beta}`);
    await button(page, "Layered solid torus").click();
  };
  await expect(named(outcome, "B2 x S1")).toBeVisible();
  await expect(page.getByRole("img", { name: "The blocks, standing on their base" })).toBeVisible();
  await button(page, "Möbius band").click();
  await fill(3, -2);
  await expect(named(outcome, "SFS [D: (2,1) (3,1)]")).toBeVisible();

  await page.getByLabel("α", { exact: true }).fill("4");
  await expect(page.getByRole("alert")).toHaveText("4 and -2 are not coprime.");
  // With the prism's own twist of 2, the sum is 2 − 1/2 − 2/3 − 4/5 = 1/30.
  await fill(5, -4);
  await expect(named(outcome, "S3/P120")).toBeVisible();
  await expectNoAxeViolations(page);
  await button(page, "Create").click();
  await expect(summary(page)).toContainText("H₁ = 0");
  await expect(named(region(page, "Manifold"), "S3/P120")).toBeVisible();
});

test("two annuli are joined into a crosscap, and the join is taken back", async ({ page }) => {
  await page.goto("/");
  await runMenu(page, "File", "Build from blocks…");
  const outcome = page.getByRole("dialog").getByRole("status");
  await button(page, "Free annulus 1").press("Enter");
  await button(page, "Free annulus 2").press("Enter");
  await page.getByRole("button", { name: "Crosscap, fibres reversed" }).click();
  await expect(outcome).toContainText("Projective plane with 1 puncture");
  await expect(named(outcome, "SFS [D: (2,1) (2,1)]")).toBeVisible();
  await button(page, "Take back").click();
  await expect(named(outcome, "B2 x S1")).toBeVisible();
});

test("a typed name is refused with its position, and constructed once it is mended", async ({ page }) => {
  await page.goto("/");
  await runMenu(page, "File", "New from a name…");
  const field = page.getByLabel("Name, as Regina spells it");
  await field.fill("SFS [T: (2,1) (6,4)]");
  await field.press("Enter");
  await expect(page.getByRole("alert")).toContainText(
    "position 15: the numbers of the fibre (6,4) are not coprime",
  );
  await field.fill("SFS [T: (2,1) (5,2)]");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await button(page, "Create").click();
  await expect(summary(page)).toContainText("H₁ = Z² ⊕ Z₉");
  await expect(named(region(page, "Manifold"), "SFS [T: (2,1) (5,2)]")).toBeVisible();
});

test("a triangulation in no family is named by a search, which gives its evidence", async ({ page }) => {
  await openSignature(page, "gLLAQbdedfffdwqsujs");
  await openLens(page, "Structure");
  await expect(named(region(page, "Manifold"), "S3/P120 x Z7")).toBeVisible();
  const before = await packets(page).count();
  await button(page, "Open that triangulation").click();
  await expect(packets(page)).toHaveCount(before + 1);
  await expect(region(page, "Arithmetic")).toBeVisible();
});

test("a hyperbolic manifold is not recognised, but its parts are", async ({ page }) => {
  await openSignature(page, "jLvAMPQadfgghhiiijaqgjqxims");
  await openLens(page, "Structure");
  await button(page, "Search further").click();
  await expect(region(page, "Manifold")).toContainText("the longer search");
  await expect(region(page, "Manifold")).toContainText("Not recognised");
  await expect(region(page, "Blocks")).toContainText("layered solid torus");
});
