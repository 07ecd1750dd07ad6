import { test as onStaticHost } from "./static-host.ts";
import { button, expect, openFile, summary, test } from "./workbench.ts";

/** A chain of 9-simplices. Its signature has 10! starts for each, which would take hours. */
function longChain(size) {
  const gluings = (simplex) =>
    Array.from({ length: 10 }, (_, facet) => {
      const neighbour =
        facet === simplex % 10 ? simplex - 1 : facet === (simplex + 1) % 10 ? simplex + 1 : -1;
      return neighbour >= 0 && neighbour < size ? `${neighbour} 0` : "-1 -1";
    });
  const simplices = Array.from(
    { length: size },
    (_, simplex) => `<simplex> ${gluings(simplex).join(" ")} </simplex>`,
  );
  return `<regina engine="7.0"><tri dim="9" size="${size}" perm="index" label="Chain">${simplices.join("")}</tri></regina>`;
}

async function cancelSignature(page) {
  await openFile(page, "chain.rga", longChain(30));
  await button(page, "Compute signature").click();
  const bar = page.getByRole("progressbar", { name: "Signature" });
  await expect(bar).toHaveAttribute("value", /\d/);
  await expect(page.getByRole("progressbar")).toHaveCount(1);
  const workers = page.workers();
  await button(page, "Cancel").click();
  await expect(bar).toHaveCount(0);
  await expect(summary(page)).toContainText("Stopped.");
  return workers;
}

/** A worker answers only when it is not in the middle of a job. */
const isIdleOrEnded = (worker) => worker.evaluate(() => true).catch(() => true);

test("Cancel stops a long computation, and the page works on", async ({ page }) => {
  await page.goto("/");
  const workers = await cancelSignature(page);
  await Promise.all(workers.map(isIdleOrEnded));
  await button(page, "Add simplex").click();
  await expect(summary(page)).toContainText("31 9-simplices");
});

onStaticHost("on a host without the cross-origin headers, Cancel ends the worker", async ({ page }) => {
  await page.goto("./");
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
  const workers = await cancelSignature(page);
  await expect.poll(() => workers.some((worker) => !page.workers().includes(worker))).toBe(true);
  await button(page, "Add simplex").click();
  await expect(summary(page)).toContainText("31 9-simplices");
});
