/** Facetry as an app: offline, through updates, and opening files from the desktop. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { ISOLATION_HEADERS } from "../cli/headers.ts";
import { workbenchServer } from "../cli/server.ts";
import { PAGE_LOCK } from "../workers/shared/versions.ts";
import { SAMPLE } from "./sample.ts";
import { anotherVersion, builtSite, keptForOffline, listen, test } from "./static-host.ts";
import {
  button,
  expect,
  expectNoAxeViolations,
  openFile,
  openLens,
  packet,
  runMenu,
  summary,
} from "./workbench.ts";

const offer = (page) => page.getByRole("status").filter({ hasText: "Another version" });
const language = (page) => page.locator("html");
const cacheCount = (page) => page.evaluate(async () => (await caches.keys()).length);

async function versionsInUse(page) {
  const { held } = await page.evaluate(() => navigator.locks.query());
  return held.filter(({ name }) => name.startsWith(PAGE_LOCK)).length;
}

async function startUnsavedWork(page) {
  await page.goto("./#sig=cPcbbbiht");
  await button(page, "Add simplex").click();
  await expect(summary(page)).toContainText("3 tetrahedra");
}

async function comeBackToTab(page) {
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
}

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit to the first screen, everything works offline", async ({ page, host }) => {
    await page.goto("./");
    await keptForOffline(page);
    host.stop();
    await page.reload();
    await expect(page.locator(".gallery img")).toHaveCount(12);
    for (const colorScheme of ["dark", "light"]) {
      await page.emulateMedia({ colorScheme });
      for (const picture of await page.locator(".gallery img").all()) {
        await picture.scrollIntoViewIfNeeded();
        await expect(picture).toHaveAttribute("src", new RegExp(colorScheme));
        await picture.evaluate((image) => image.decode());
      }
    }
    await openFile(page, "sample.rga", SAMPLE);
    await openLens(page, "Geometry");
    await expect(page.getByRole("tabpanel")).toContainText("2.0298832");
    const kept = await page.evaluate(
      (paths) =>
        Promise.all(
          paths.map(async (path) =>
            (await fetch(`.${path}`)).arrayBuffer().then(({ byteLength }) => byteLength),
          ),
        ),
      [...host.site.keys()].filter((path) => path !== "/service.worker.js"),
    );
    expect(kept).toEqual(
      [...host.site].filter(([path]) => path !== "/service.worker.js").map(([, { length }]) => length),
    );
    await expect(offer(page)).toHaveCount(0);
  });

  test("an update is offered, keeps unsaved work, and breaks no tab that stays behind", async ({
    page,
    context,
    host,
  }) => {
    await startUnsavedWork(page);
    await keptForOffline(page);
    const behind = await context.newPage();
    await behind.goto("./");
    await button(behind, "Open file").waitFor();

    host.site = anotherVersion(host.site);
    await comeBackToTab(page);
    await expect(offer(page)).toBeVisible({ timeout: 90_000 });
    await expectNoAxeViolations(page);
    await button(page, "Add simplex").click();
    await expect(summary(page)).toContainText("4 tetrahedra");
    await button(page, "Reload").click();
    await expect(language(page)).toHaveAttribute("lang", "en-GB");
    await expect(summary(page)).toContainText("4 tetrahedra");
    await expect(offer(page)).toHaveCount(0);

    // The host no longer has any of the files that this tab has yet to load.
    await openFile(behind, "sample.rga", SAMPLE);
    await openLens(behind, "Geometry");
    await expect(behind.getByRole("tabpanel")).toContainText("2.0298832");
    await expect(language(behind)).toHaveAttribute("lang", "en");
    expect(await cacheCount(page)).toBe(2);

    await behind.close();
    // The browser lets go of a closed tab's locks a moment later.
    await expect.poll(() => versionsInUse(page)).toBe(1);
    host.stop();
    await page.reload();
    await expect(language(page)).toHaveAttribute("lang", "en-GB");
    await expect(summary(page)).toContainText("4 tetrahedra");
    await expect.poll(() => cacheCount(page)).toBe(1);
  });

  test("an upload that is not whole leaves the version before, and new headers take effect", async ({
    page,
    host,
  }) => {
    await page.goto("./");
    await keptForOffline(page);
    host.headers = ISOLATION_HEADERS;
    await page.reload();
    expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
    await openFile(page, "sample.rga", SAMPLE);
    await expect(summary(page)).toContainText("cPcbbbiht");

    host.site.set("/service.worker.js", anotherVersion(host.site).get("/service.worker.js"));
    const outcome = await page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      return new Promise((resolve) => (installing.onstatechange = () => resolve(installing.state)));
    });
    expect(outcome).toBe("redundant");
    host.stop();
    await page.goto("about:blank");
    await page.goto("./#sig=fvPQcdecedekrsnrs");
    await expect(summary(page)).toContainText("5 tetrahedra");
    await expect(offer(page)).toHaveCount(0);
  });

  test("facetry open shows its own version and its own file, whatever ran on that port before", async ({
    context,
  }, info) => {
    const page = await context.newPage();
    const serve = (folder, text, port) =>
      listen(workbenchServer(folder, { name: "list.txt", bytes: Buffer.from(text) }), port);
    const visit = async () => {
      await page.goto("about:blank");
      await page.goto(`${server.origin}/#file=list.txt`);
    };
    let server = await serve("dist/web", "cPcbbbiht");
    try {
      await visit();
      await expect(summary(page)).toContainText("2 tetrahedra");
      await keptForOffline(page);
      await visit();
      await expect(summary(page)).toContainText("2 tetrahedra");

      server.stop();
      await visit();
      await expect(page.getByRole("alert")).toContainText("list.txt is not being served");
      expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);

      for (const [path, bytes] of anotherVersion(builtSite())) {
        mkdirSync(dirname(info.outputPath(`web${path}`)), { recursive: true });
        writeFileSync(info.outputPath(`web${path}`), bytes);
      }
      server = await serve(info.outputPath("web"), "fvPQcdecedekrsnrs", server.port);
      await visit();
      await expect(summary(page)).toContainText("5 tetrahedra");
      await expect(language(page)).toHaveAttribute("lang", "en-GB");
      expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
    } finally {
      server.stop();
    }
  });
});

test("the manifest is sound, has icons of the stated sizes, and claims .rga files", async ({
  page,
  context,
  baseURL,
}) => {
  await page.goto("./");
  const { errors, data } = await (await context.newCDPSession(page)).send("Page.getAppManifest");
  expect(errors).toEqual([]);
  const {
    icons,
    file_handlers: [{ action, accept }],
  } = JSON.parse(data);
  expect([new URL(action, baseURL).href, Object.values(accept).flat()]).toEqual([baseURL, [".rga"]]);
  for (const { src, sizes } of icons.filter(({ type }) => type === "image/png")) {
    const png = await (await page.request.get(src)).body();
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
  }
});

test("a file from the desktop opens, once, and costs no unsaved work", async ({ page, context }) => {
  await startUnsavedWork(page);
  await expect
    .poll(() => page.evaluate(() => dispatchEvent(new Event("beforeunload", { cancelable: true }))))
    .toBe(true);
  await page.close();

  const launched = await context.newPage();
  await launched.addInitScript((text) => {
    const files = [{ getFile: async () => new File([text], "sample.rga") }];
    Object.defineProperty(window, "launchQueue", { value: { setConsumer: (consume) => consume({ files }) } });
  }, SAMPLE);
  await launched.goto("./");
  await expect(packet(launched, "Lens space")).toBeVisible();
  await runMenu(launched, "File", "Recent documents…");
  await launched
    .getByRole("dialog")
    .getByRole("button", { name: /^Untitled\.rga/ })
    .click();
  await expect(summary(launched)).toContainText("3 tetrahedra");
  await launched.reload();
  await expect(summary(launched)).toContainText("3 tetrahedra");
  await expect(launched).toHaveTitle(/^Untitled/);
});
