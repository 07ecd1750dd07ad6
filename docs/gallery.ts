/** The pictures on the gallery's cards: the view of each example to which its lens gives the larger pane, in both themes. */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dualGraph, expect, runMenu, solidView, summary, test } from "../e2e/workbench.ts";

const FOLDER = "public/gallery";
/** For the last movement on the stage to end. */
const SETTLE_MILLISECONDS = 2500;
/** A picture has twice the pixels of its place on a card. */
const CARD = { width: 440, height: 280, margin: 16, quality: 0.85 };
/** The 3-D view's words cannot be read at a card's size, and a small view keeps thin edges from fading when it is scaled down. */
const BARE_VIEW = `
  figure.on-card { position: fixed; inset: 0 auto auto 0; z-index: 9; width: 480px; height: 320px; }
  figure.on-card > :not(.solid, .graph-room) { visibility: hidden !important; }`;

/** Runs in the page, which has an encoder for WebP. It fits what differs from the background to the card. */
async function fitToCard({ address, width, height, margin, quality }) {
  const image = Object.assign(new Image(), { src: address });
  await image.decode();
  const whole = new OffscreenCanvas(image.width, image.height).getContext("2d");
  whole.drawImage(image, 0, 0);
  const pixels = new Uint32Array(whole.getImageData(0, 0, image.width, image.height).data.buffer);
  const drawn = [...pixels.keys()].filter((at) => pixels[at] !== pixels[0]);
  if (drawn.length === 0) throw new Error("The picture is empty.");
  const columns = [...new Set(drawn.map((at) => at % image.width))];
  const [left, top] = [Math.min(...columns), Math.floor(drawn[0] / image.width)];
  const [across, down] = [Math.max(...columns) + 1 - left, Math.floor(drawn.at(-1) / image.width) + 1 - top];
  const scale = Math.min((width - 2 * margin) / across, (height - 2 * margin) / down);
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const card = Object.assign(canvas.getContext("2d"), { imageSmoothingQuality: "high" });
  card.fillStyle = `rgb(${whole.getImageData(0, 0, 1, 1).data.slice(0, 3).join()})`;
  card.fillRect(0, 0, width, height);
  card.translate(width / 2, height / 2);
  card.scale(scale, scale);
  card.drawImage(image, -left - across / 2, -top - down / 2);
  return canvas.toDataURL("image/webp", quality).split(",")[1];
}

async function largerPicture(page) {
  const pictures = [solidView(page), dualGraph(page)];
  const [solid, graph] = await Promise.all(pictures.map((picture) => picture.boundingBox()));
  return pictures[solid.width * solid.height >= graph.width * graph.height ? 0 : 1];
}

async function shoot(page, picture) {
  await page.waitForTimeout(SETTLE_MILLISECONDS);
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  const view = await picture.screenshot();
  const webp = await page.evaluate(fitToCard, {
    ...CARD,
    address: `data:image/png;base64,${view.toString("base64")}`,
  });
  return Buffer.from(webp, "base64");
}

test("the gallery", async ({ page }) => {
  test.setTimeout(600_000);
  await page.goto("/");
  await page.addStyleTag({ content: BARE_VIEW });
  const cards = page.locator(".gallery button");
  await cards.first().waitFor();
  const count = await cards.count();
  const files = new Map();
  for (let at = 0; at < count; at++) {
    await runMenu(page, "File", "Examples…");
    const card = page.getByRole("dialog").locator(".gallery button").nth(at);
    const [, name] = /([^/]+)-\w+\.webp/.exec(await card.locator("img").getAttribute("src"));
    const title = await card.locator("strong").textContent();
    await card.click();
    await expect(summary(page).getByRole("heading")).toHaveText(title);
    await page.waitForTimeout(SETTLE_MILLISECONDS);
    const picture = await largerPicture(page);
    await picture.evaluate((element) => element.classList.add("on-card"));
    await page.mouse.move(900, 1);
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      files.set(`${name}-${colorScheme}.webp`, await shoot(page, picture));
    }
    await picture.evaluate((element) => element.classList.remove("on-card"));
  }
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [file, bytes] of files) writeFileSync(`${FOLDER}/${file}`, bytes);
});
