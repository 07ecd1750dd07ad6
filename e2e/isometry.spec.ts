import {
  button,
  expect,
  expectNoAxeViolations,
  openFile,
  packet,
  runMenu,
  summary,
  test,
} from "./workbench.ts";

/** The second is the first after a 2-3 move; the third has the same volume, but other homology. */
const LIST =
  "name,signature\nKnot,cPcbbbiht\nMoved,dLQbcccdegj\nSister,cPcbbbdxm\nTrefoil,cPcbbbadu\nSphere,bkaagj\n";

test("the isometry test tells manifolds of one volume apart, and says when it cannot tell", async ({
  page,
}) => {
  await page.goto("/");
  await openFile(page, "cusped.csv", LIST);
  await packet(page, "Knot").click();
  await expect(summary(page)).toContainText("cPcbbbiht");
  await runMenu(page, "Geometry", "Test isometry with…");
  const dialog = page.getByRole("dialog");
  for (const [other, words] of [
    ["Moved", "They are isometric"],
    ["Sister", "They are not isometric"],
    ["Trefoil", /cannot tell.*may not be hyperbolic/],
    ["Sphere", /cannot tell.*is closed/],
  ]) {
    await dialog.getByRole("row", { name: other }).click();
    await expect(dialog).toContainText(words);
    await expect(dialog).toContainText("Volume 2.029883212819");
    if (other === "Sister") await expectNoAxeViolations(page);
    await button(page, "Test another").click();
  }
});
