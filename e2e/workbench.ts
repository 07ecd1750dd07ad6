/** What the browser tests share: a page that must raise no errors, and the steps that people take most. */
import { readFileSync } from "node:fs";
import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";

export { expect };

export const test = base.extend({
  // Save then downloads at once, however slow the machine. The tests of saving bring a picker of their own.
  context: async ({ context }, run) => {
    await context.addInitScript(() => delete window.showSaveFilePicker);
    await run(context);
  },
  page: async ({ page, baseURL }, run) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      const url = request.url();
      if (/^https?:/.test(url) && !url.startsWith(baseURL)) faults.push(`a request left the page: ${url}`);
    });
    await run(page);
    expect(faults).toEqual([]);
  },
});

export const summary = (page) => page.getByRole("region", { name: "Summary" });
export const solidView = (page) => page.getByRole("figure", { name: "3-D view" });
export const dualGraph = (page) => page.getByRole("figure", { name: "Dual graph" });
export const packets = (page) => page.getByRole("tree", { name: "Packets" }).getByRole("treeitem");
export const packet = (page, label) => packets(page).filter({ has: page.getByText(label, { exact: true }) });
export const button = (page, name) => page.getByRole("button", { name, exact: true });

export async function openFile(page, name, contents) {
  await page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(contents) });
}

export async function openSignature(page, signature, dimension = 3) {
  await page.goto(`/#sig=${signature}&dim=${dimension}`);
  await expect(summary(page)).toContainText("H₁");
}

export async function openLens(page, name) {
  await page.getByRole("tab", { name }).click();
}

export async function runMenu(page, menu, item) {
  await page.getByRole("banner").getByRole("button", { name: menu, exact: true }).click();
  await page.getByRole("menuitem", { name: item, exact: true }).click();
}

/** The bytes of the file that an action downloads. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFileSync(await download.path());
}

export async function exportPicture(page, name, format) {
  await button(page, `Export the ${name}`).click();
  return downloaded(page, () => page.getByRole("menuitem", { name: format }).click());
}

export async function expectNoAxeViolations(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
}
