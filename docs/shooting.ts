/** The steps that the manual's pictures share. */
import { mkdirSync, writeFileSync } from "node:fs";
import UPNG from "upng-js";
import { expect, runMenu, summary } from "../e2e/workbench.ts";

/** For the last movement on the stage to end. */
const SETTLE_MILLISECONDS = 2500;
const FOLDER = "docs/pictures";
/** With a palette, a picture takes a third of the bytes. */
const COLOURS = 256;

/** Photographs the page, or a part of it, once nothing moves and nothing is being computed. */
export async function shoot(page, name, part = page) {
  await expect(page.locator("figure[aria-busy=true]")).toHaveCount(0);
  await page.waitForTimeout(SETTLE_MILLISECONDS);
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  const image = UPNG.decode(await part.screenshot());
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(
    `${FOLDER}/${name}.png`,
    Buffer.from(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, COLOURS)),
  );
}

export async function addExamples(page, ...titles) {
  await page.goto("/");
  for (const title of titles) {
    await runMenu(page, "File", "Examples…");
    await page
      .getByRole("dialog")
      .getByRole("button", { name: title })
      .filter({ has: page.getByText(title, { exact: true }) })
      .click();
    await expect(summary(page).getByRole("heading")).toHaveText(title);
  }
}
