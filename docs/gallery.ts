/** The pictures on the gallery's cards: each example's 3-D view as its lens shows it, in both themes. */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { expect, runMenu, solidView, summary, test } from "../e2e/workbench.ts";

const FOLDER = "public/gallery";
/** For the last movement on the stage to end. */
const SETTLE_MILLISECONDS = 2500;
/** A picture has twice the pixels of its place on a card. */
const CARD = { width: 440, height: 280, margin: 16, quality: 0.85 };
/** Words cannot be read at a card's size, and a small view keeps thin edges from fading when it is scaled down. */
const BARE_VIEW = `
  .picture:has(.solid) { position: fixed; inset: 0 auto auto 0; z-index: 9; width: 480px; height: 320px; }
  .picture:has(.solid) { background: var(--surface-stage); }
  .picture:has(.solid) > :not(.solid) { visibility: hidden !important; }`;

/** Runs in the page, which has an encoder for WebP. It fits what differs from the background to the card. */
async function fitToCard({ address, width, height, margin, quality }) {
  const image = Object.assign(new Image(), { src: address });
  await image.decode();
  const whole = new OffscreenCanvas(image.width, image.height).getContext("2d");
  whole.drawImage(image, 0, 0);
  const pixels = new Uint32Array(whole.getImageData(0, 0, image.width, image.height).data.buffer);
  const drawn = [...pixels.keys()].filter((at) => pixels[at] !== pixels[0]);
  if (drawn.length === 0) throw new Error("The 3-D view is empty.");
  const columns = [...new Set(drawn.map((at) => at % image.width))];
  const [left, top] = [Math.min(...columns), Math.floor(drawn[0] / image.width)];
  const [across, down] = [Math.max(...columns) + 1 - left, Math.floor(drawn.at(-1) / image.width) + 1 - top];
  const scale = Math.min((width - 2 * margin) / across, (height - 2 * margin) / down);
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const card = Object.assign(canvas.getContext("2d"), { imageSmoothingQuality: "high" });
  card.drawImage(image, 0, 0, 1, 1, 0, 0, width, height);
  card.translate(width / 2, height / 2);
  card.scale(scale, scale);
  card.drawImage(image, -left - across / 2, -top - down / 2);
  return canvas.toDataURL("image/webp", quality).split(",")[1];
}

async function shoot(page, file) {
  await page.waitForTimeout(SETTLE_MILLISECONDS);
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  const view = await solidView(page).locator(".solid").screenshot();
  const webp = await page.evaluate(fitToCard, {
    ...CARD,
    address: `data:image/png;base64,${view.toString("base64")}`,
  });
  writeFileSync(`${FOLDER}/${file}.webp`, Buffer.from(webp, "base64"));
}

test("the gallery", async ({ page }) => {
  test.setTimeout(600_000);
  await page.goto("/");
  const cards = page.locator(".gallery button");
  await cards.first().waitFor();
  const count = await cards.count();
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (let at = 0; at < count; at++) {
    await runMenu(page, "File", "Examples…");
    const card = page.getByRole("dialog").locator(".gallery button").nth(at);
    const [, name] = /([^/]+)-\w+\.webp/.exec(await card.locator("img").getAttribute("src"));
    const title = await card.locator("strong").textContent();
    await card.click();
    await expect(summary(page).getByRole("heading")).toHaveText(title);
    const style = await page.addStyleTag({ content: BARE_VIEW });
    await page.mouse.move(900, 1);
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      await shoot(page, `${name}-${colorScheme}`);
    }
    await style.evaluate((element) => element.remove());
  }
});
