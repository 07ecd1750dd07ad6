import { gunzipSync } from "node:zlib";
import { writeSnapPea } from "../engine/formats/triangulation/snappea-writer.ts";
import { FIGURE_EIGHT_ORB } from "../engine/testing/files.ts";
import { fromIsoSig } from "../engine/triangulation/signatures/signature-reader.ts";
import { SAMPLE } from "./sample.ts";
import {
  button,
  downloaded,
  expect,
  expectNoAxeViolations,
  exportPicture,
  openFile,
  openSignature,
  packet,
  packets,
  runMenu,
  summary,
  test,
} from "./workbench.ts";

const review = (page) => page.getByRole("region", { name: "How the list was read" });
const choice = (page, name) => review(page).getByRole("combobox", { name });

async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("ControlOrMeta+V");
}

async function exportFile(page, format) {
  await runMenu(page, "File", "Export…");
  await page.getByRole("combobox", { name: "Format" }).selectOption(format);
  return downloaded(page, () => button(page, "Export").click());
}

test("a CSV with a title row opens by a guess, which can be corrected and is kept", async ({ page }) => {
  const table =
    "Résumé of two\r\n\r\nname;alias;signature\r\nm004;Figure eight;cPcbbbiht\r\nm000;Gieseking;bkaaid\r\n";
  await page.goto("/");
  await openFile(page, "two.csv", Buffer.from(table, "latin1"));
  await expect(packets(page)).toHaveText(["Signatures", "m004", "m000"]);
  await expect(review(page)).toContainText("Résumé of two");
  await expect(choice(page, "Dimension")).toHaveValue("3");
  await expect(choice(page, "Signature column").locator(":checked")).toHaveText("3: signature");
  await expect(review(page).getByLabel("Skipped lines")).toHaveValue("3");
  await expectNoAxeViolations(page);

  await choice(page, "Dimension").selectOption("7");
  await expect(review(page).getByRole("alert")).toContainText("No triangulation was found");
  await choice(page, "Dimension").selectOption("3");
  await choice(page, "Label column").selectOption("2: alias");
  await expect(packets(page)).toHaveText(["Signatures", "Figure eight", "Gieseking"]);
  await button(page, "Done").click();
  await expect(review(page)).toBeHidden();
  await expect(summary(page)).toContainText("H₁ = Z");
  await page.reload();
  await expect(packets(page)).toHaveText(["Signatures", "Figure eight", "Gieseking"]);
});

test("a signature, a decorated one and a gluing list can each be pasted", async ({ page }) => {
  await page.goto("/");
  await expect(button(page, "Open file")).toBeVisible();
  await paste(page, " cPcbbbiht\n");
  await expect(summary(page)).toContainText("2 tetrahedra");
  await paste(page, "dLQacccjsnk_200");
  await expect(summary(page).getByRole("heading")).toHaveText("dLQacccjsnk_200");
  await paste(page, "tri = Triangulation3.fromGluings(1, [(0, 0, 0, Perm4(1, 2, 3, 0))])");
  await expect(summary(page)).toContainText("1 tetrahedron");
  await paste(page, "Dear colleague");
  await expect(page.getByRole("alert")).toContainText("no triangulation was found");
  await expect(packets(page)).toHaveCount(4);
});

test("a truncated file is refused, and what can be recovered is marked", async ({ page }) => {
  await page.goto("/");
  await openFile(page, "cut.rga", SAMPLE.slice(0, SAMPLE.indexOf("Lens space") + 60));
  await expect(page.getByRole("alert")).toContainText("incomplete: it breaks off at line 4");
  await expect(packets(page)).toHaveCount(0);
  await button(page, "Open what can be recovered").click();
  await expect(packets(page)).toHaveText([
    "Sample (incomplete, recovered)",
    "Cusped",
    "Figure eight knot",
    "Closed",
  ]);
});

test("several files open side by side, and a bad one costs the others nothing", async ({ page }) => {
  await page.goto("/");
  const files = {
    "empty.rga": "",
    "knot.orb": "% orb\nKnot\n1 2xv 1ux 2vw 1xv 2ux 1vw\n2 2xw 1wx 2wu 1vu 2uv 1uw\n",
    "old.txt": "cabbbbaei\nbaaaatl\n",
  };
  await page.locator("input[type=file]").setInputFiles(
    Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: "text/plain",
      buffer: Buffer.from(text),
    })),
  );
  await expect(packets(page)).toHaveText([
    "Untitled.rga",
    "Knot",
    "Orb file",
    "old.txt",
    "cabbbbaei",
    "baaaatl",
  ]);
  await expect(page.getByRole("alert")).toContainText("empty.rga: the file is empty");
  await expect(choice(page, "Dimension")).toHaveValue("dehydration");
});

test("a label that holds markup stays text, on the page and in all that is exported", async ({ page }) => {
  const label = "=<img src=x onerror=alert(1)> & \\end{x}";
  await page.goto("/");
  await openFile(page, "markup.csv", `label,signature\n${label},cPcbbbiht\n`);
  await expect(review(page)).toContainText(label);
  await button(page, "Done").click();
  await expect(packet(page, label)).toBeVisible();
  await expect(summary(page).getByRole("heading")).toHaveText(label);
  await expect(page.locator("img[onerror]")).toHaveCount(0);

  const svg = `${await exportPicture(page, "dual graph", "SVG")}`;
  const words = await page.evaluate((text) => {
    const drawing = new DOMParser().parseFromString(text, "image/svg+xml");
    return [...drawing.querySelectorAll("title, text, img, parsererror")].map(
      (element) => element.textContent,
    );
  }, svg);
  expect(words).toEqual([`${label}, dual graph`, "0", "1"]);
  expect(`${await exportPicture(page, "dual graph", "TikZ")}`).not.toContain("\\end{x}");
  expect(`${await exportPicture(page, "dual graph", "DOT")}`.match(/n0 -- n1/g)).toHaveLength(4);
  expect(`${await exportFile(page, "csv")}`).toContain(`'${label},3,2,cPcbbbiht`);
  expect(`${gunzipSync(await exportFile(page, "rga-older"))}`).toContain('label="=&lt;img src=x');
});

test("the dehydration is copied", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openSignature(page, "cPcbbbiht");
  await runMenu(page, "Triangulation", "Copy dehydration");
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe("cabbbbtqi");
});

test("Regina 8's signatures, Python's JSON and SnapPea files with other titles open", async ({ page }) => {
  await page.goto("/#sig=cV6cqb");
  await expect(summary(page)).toContainText("cPcbbbiht");
  await paste(page, "elAtBFvMmA0OrJg");
  await expect(summary(page)).toContainText("4 pentachora");
  await paste(page, '[{"name": "Sphere", "isoSig": "fFuC8hYTOTa", "volume": NaN}]');
  await expect(review(page)).toContainText("1 triangulation");
  await paste(
    page,
    writeSnapPea(fromIsoSig("cPcbbbiht", 3), "Mine").replace("Triangulation", "by my script"),
  );
  await expect(packet(page, "Mine")).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("an address keeps a decoration beside a dimension, and says when it guessed one", async ({ page }) => {
  await page.goto("/#sig=dLQacccjsnk_200&dim=3");
  await expect(summary(page).getByRole("heading")).toHaveText("dLQacccjsnk_200");
  await expect(review(page)).toBeHidden();
  await page.goto("/#sig=baa");
  await expect(page.getByText("reads as signatures in dimension 4 too")).toBeVisible();
});

test("an Orb file's edge orders are said to be dropped, also after a reload", async ({ page }) => {
  await page.goto("/");
  await openFile(page, "cone.orb", FIGURE_EIGHT_ORB.replace("0 1.000", "1 2.000"));
  await expect(page.getByRole("alert")).toContainText("the orders of its edges (2) are dropped");
  await expect(summary(page)).toContainText("edge orders dropped");
  await page.reload();
  await expect(summary(page)).toContainText("edge orders dropped");
});

test("the first screen's box and the address take link codes", async ({ page }) => {
  await page.goto("/");
  await page.getByLabel("Isomorphism signature").fill("dhfK");
  await button(page, "Show").click();
  await expect(page.getByText("3 crossings").first()).toBeVisible();
  await page.goto("/#sig=DT:[4,6,8,2]");
  await expect(page.getByText("4 crossings").first()).toBeVisible();
});
