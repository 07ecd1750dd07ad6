import { SAMPLE } from "./sample.ts";
import {
  button,
  downloaded,
  expect,
  openFile,
  openSignature,
  packet,
  packets,
  runMenu,
  summary,
  test,
} from "./workbench.ts";

const outline = (page) =>
  packets(page).evaluateAll((items) =>
    items.map((item) => "-".repeat(Number(item.ariaLevel) - 1) + item.textContent),
  );

async function expectOutline(page, ...rows) {
  await expect.poll(() => outline(page)).toEqual(rows);
}

async function expectKept(page) {
  await expect(page.getByRole("img", { name: /Changes are kept in this browser/ })).toBeVisible();
}

async function pickFileBy(page, menu, item, name, contents) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), runMenu(page, menu, item)]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(contents) });
}

test("a tree is reorganised by drag, by key and by menu, and every step is undone", async ({ page }) => {
  await page.goto("/");
  await openFile(page, "sample.rga", SAMPLE);
  await packet(page, "Lens space").dragTo(packet(page, "Cusped"));
  await expectOutline(page, "Sample", "-Cusped", "--Figure eight knot", "--Lens space", "-Closed", "-Notes");
  await packet(page, "Lens space").click();
  await page.keyboard.press("Alt+ArrowLeft");
  await expectOutline(page, "Sample", "-Cusped", "--Figure eight knot", "-Lens space", "-Closed", "-Notes");
  await page.keyboard.press("F2");
  await page.getByLabel("Label").fill("A lens");
  await page.keyboard.press("Enter");
  await runMenu(page, "Edit", "Edit tags…");
  await page.getByLabel("Tags, with").fill('small, "5,2"');
  await page.keyboard.press("Enter");
  await packet(page, "Closed").click();
  await page.keyboard.press("Delete");
  await packet(page, "Cusped").click({ button: "right" });
  await page.getByRole("menuitem", { name: "Clone with descendants" }).click();
  await expect(packet(page, "Cusped (copy)")).toBeVisible();
  await packet(page, "Sample").click({ button: "right" });
  await page.getByRole("menuitem", { name: "Sort children" }).click();
  await expectOutline(
    page,
    "Sample",
    "-A lens 5,2 small",
    "-Cusped",
    "--Figure eight knot",
    "-Cusped (copy)",
    "-Notes",
  );
  for (let step = 0; step < 7; step++) await button(page, "Undo").click();
  await expectOutline(page, "Sample", "-Cusped", "--Figure eight knot", "-Closed", "--Lens space", "-Notes");
  await expect(button(page, "Undo")).toBeDisabled();
});

test("a branch is saved, and opened again inside the document", async ({ page }) => {
  await page.goto("/");
  await openFile(page, "sample.rga", SAMPLE);
  await packet(page, "Lens space").click();
  const branch = await downloaded(page, () => runMenu(page, "File", "Save this branch"));
  await pickFileBy(page, "File", "Open a file as a branch…", "branch.rga", branch);
  await expect(packet(page, "Lens space")).toHaveCount(2);
});

test("an attached picture is shown but never runs, and comes out as it went in", async ({ page }) => {
  const picture =
    '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"><script>top.document.title="ran"</script></svg>';
  await openSignature(page, "baa");
  await pickFileBy(page, "Edit", "Attach a file…", "sketch.svg", picture);
  await expect(page.getByRole("img", { name: "sketch.svg" })).toHaveJSProperty("naturalWidth", 40);
  await expect(page).toHaveTitle("Untitled.rga – Facetry");
  expect((await downloaded(page, () => button(page, "Save attachment").click())).toString()).toBe(picture);
});

test("work is back after a reload, and after the tab is killed", async ({ page, context }) => {
  await openSignature(page, "baa");
  await button(page, "Add simplex").click();
  await expect(summary(page)).toContainText("2 tetrahedra");
  await runMenu(page, "Edit", "New text");
  await page.getByRole("textbox", { name: "Text" }).pressSequentially("half a thought");
  await expectKept(page);
  await page.reload();
  await expect(page.getByRole("textbox", { name: "Text" })).toHaveValue("half a thought");

  await page.close({ runBeforeUnload: false });
  const reopened = await context.newPage();
  await reopened.goto("/");
  await packet(reopened, "baa").click();
  await expect(summary(reopened)).toContainText("2 tetrahedra");
});

test("opening a file costs no unsaved work, and a second tab gets a copy of its own", async ({
  page,
  context,
}) => {
  await openSignature(page, "baa");
  await button(page, "Add simplex").click();
  await expectKept(page);
  await openFile(page, "sample.rga", SAMPLE);
  await expect(packet(page, "Figure eight")).toBeVisible();
  await runMenu(page, "File", "Recent documents…");
  await page.getByRole("button", { name: /^Untitled.rga/ }).click();
  await expect(summary(page)).toContainText("baabaa");

  const second = await context.newPage();
  await second.goto("/");
  await second.getByRole("button", { name: /^Untitled.rga/ }).click();
  await expect(second.getByRole("status")).toContainText("a copy of its own");
  await button(second, "Add simplex").click();
  await expect(summary(second)).toContainText("3 tetrahedra");
  await expectKept(second);
  await page.reload();
  await expect(summary(page)).toContainText("2 tetrahedra");
});

test("a full browser store is reported", async ({ page, context, baseURL }) => {
  const session = await context.newCDPSession(page);
  await session.send("Storage.overrideQuotaForOrigin", { origin: new URL(baseURL).origin, quotaSize: 1 });
  await openSignature(page, "baa");
  await button(page, "Add simplex").click();
  await expect(page.getByRole("alert")).toContainText("The browser's store is full.");
  await expect(summary(page)).toContainText("2 tetrahedra");
});

test("the sidebar's filter gives way to a packet that is added", async ({ page }) => {
  await page.goto("/#sig=cPcbbbiht");
  const filter = page.getByRole("searchbox", { name: "Filter packets" });
  await filter.fill("cPc");
  await runMenu(page, "Edit", "New text");
  await expect(packet(page, "Notes")).toBeVisible();
  await expect(filter).toHaveValue("");
});
