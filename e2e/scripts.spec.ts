/** Python takes seconds to start, so each test does several things with it. The host sends no special headers. */
import { SAMPLE } from "./sample.ts";
import { keptForOffline, test } from "./static-host.ts";
import {
  button,
  downloaded,
  expect,
  expectNoAxeViolations,
  openFile,
  packet,
  packets,
  runMenu,
  summary,
} from "./workbench.ts";

const SLOW = { timeout: 90_000 };
const SCRIPT = `<packet label="Census" typeid="7"><var name="cusped" value="Cusped"/><line>for t in cusped.children():</line>
<line>    print(t.label(), t.homology())</line><line>    t.addTag("seen")</line>
<line>cusped.append(make_packet(Example3.lens(8, 3), "Made"))</line></packet>`;
const WITH_SCRIPT = SAMPLE.replace("</packet>\n</reginadata>", `${SCRIPT}</packet></reginadata>`);

const output = (page) => page.getByRole("region", { name: "Output", exact: true });
const variables = (page) => page.getByRole("region", { name: "Variables" });
const consoleOutput = (page) => page.getByRole("region", { name: "Console output" });

async function openScript(page) {
  await page.goto("./");
  await openFile(page, "sample.rga", WITH_SCRIPT);
  await packet(page, "Census").click();
  await expect(page.getByRole("textbox", { name: "Code" })).toContainText("cusped.children()");
}

async function runCode(page, code) {
  await page.getByRole("textbox", { name: "Code" }).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(code);
  await button(page, "Run").click();
}

async function enter(page, line) {
  await expect(button(page, "Stop")).toHaveCount(0, SLOW);
  await page.getByRole("textbox", { name: "Python input" }).click();
  await page.keyboard.insertText(line);
  await page.keyboard.press("Enter");
}

test("a script runs only when asked, as one step of undo; one that fails or is stopped changes nothing", async ({
  page,
}) => {
  test.slow();
  await openScript(page);
  await expect(page.locator(".tok-keyword").first()).toHaveText("for");
  await expect(page.locator("iframe")).toHaveCount(0);
  await button(page, "Run").click();
  await expect(output(page)).toContainText("Finished", SLOW);
  await expect(output(page)).toContainText("Figure eight Z");
  await expect(packet(page, "Made")).toBeVisible();
  await expectNoAxeViolations(page);
  await button(page, "Undo").click();
  await expect(packet(page, "Made")).toHaveCount(0);
  await expect(button(page, "Undo")).toBeDisabled();

  await packet(page, "Census").click();
  await runCode(page, "root.append(Container('Half'))\nExample3.poincare().isHaken()");
  await expect(output(page)).toContainText("The script failed");
  await expect(output(page)).toContainText(/File "Census", line 2[^]*Triangulation3.isHaken is not in/);

  for (const endless of ["while True: pass", "NormalSurfaces(Example3.weberSeifert(), NS_STANDARD)"]) {
    await runCode(page, `root.append(Container('Half'))\nprint('started')\n${endless}`);
    await expect(output(page)).toHaveText("started");
    await button(page, "Stop").click();
    await expect(output(page)).toContainText(/line 3[^]*KeyboardInterrupt[^]*Stopped\./);
  }

  await runCode(page, "root.append(Container('Half'))\nprint('started')\nsum(range(10**12))");
  await expect(output(page)).toHaveText("started");
  await button(page, "Stop").click();
  await expect(output(page)).toContainText("Stopped, by ending Python");
  await runCode(page, "print([child.label() for child in root.children()])");
  await expect(output(page)).toContainText("['Cusped', 'Closed', 'Notes', 'Census']", SLOW);
  await expect(packet(page, "Half")).toHaveCount(0);
});

test("variables follow renames and deletions, and take only Python's names", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await openScript(page);
  await expectNoAxeViolations(page);
  await packet(page, "Cusped").click();
  await runMenu(page, "Edit", "Rename…");
  await page.getByRole("textbox", { name: "Label" }).fill("Knots");
  await page.keyboard.press("Enter");
  await packet(page, "Census").click();
  await expect(variables(page).getByRole("button", { name: "Knots" })).toBeVisible();
  await packet(page, "Knots").click();
  await runMenu(page, "Edit", "Delete packet");
  await packet(page, "Census").click();
  await expect(variables(page).getByRole("button", { name: "None" })).toBeVisible();
  await button(page, "Undo").click();
  await packet(page, "Census").click();
  await expect(variables(page).getByRole("button", { name: "Knots" })).toBeVisible();

  await button(page, "Add a variable").click();
  await page.getByRole("dialog").getByText("Lens space").click();
  const name = page.getByRole("textbox", { name: "Name of variable 2" });
  await expect(name).toHaveValue("lens_space");
  await name.fill("2nd");
  await name.press("Enter");
  await expect(page.getByRole("alert")).toContainText("is not a name in Python");
  await name.fill("lens");
  await name.press("Enter");
  await button(page, "Remove cusped").click();
  await expect(variables(page).getByRole("textbox")).toHaveCount(1);
  await expect(variables(page).getByRole("textbox")).toHaveValue("lens");
});

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the console works offline, on the selected packet", async ({ page, host }) => {
    test.slow();
    await page.goto("./");
    await keptForOffline(page);
    host.stop();
    await page.reload();
    await openFile(page, "sample.rga", SAMPLE);
    await expect(summary(page)).toContainText("2 tetrahedra");
    await runMenu(page, "View", "Python console");
    await enter(page, "t = item; t.isoSig()");
    await expect(consoleOutput(page)).toContainText("'cPcbbbiht'", SLOW);
    await enter(page, "t.pachner(t.triangle(0))");
    await expect(summary(page)).toContainText("3 tetrahedra");
    await button(page, "Undo").click();
    await expect(summary(page)).toContainText("2 tetrahedra");
    await enter(page, "print('size', t.size())");
    await expect(consoleOutput(page)).toContainText("size 2");
    await enter(page, "with open('size.txt', 'w') as file: file.write(str(t.size()))");
    expect(String(await downloaded(page, () => button(page, "Download size.txt").click()))).toBe("2");
    await page.getByRole("textbox", { name: "Python input" }).press("ArrowUp");
    await page.keyboard.press("ArrowUp");
    await expect(page.getByRole("textbox", { name: "Python input" })).toHaveText("print('size', t.size())");
    await expectNoAxeViolations(page);
  });
});

test("a script reaches neither the network nor the browser's storage", async ({ page, host }) => {
  test.slow();
  const asked = [];
  const { site } = host;
  host.site = { get: (path) => (asked.push(path), site.get(path.replace("/reached", "/index.html"))) };
  await openScript(page);
  const address = JSON.stringify(new URL("reached", page.url()).href);
  const attempts = {
    request: `const request = new XMLHttpRequest(); request.open("GET", ${address}, false); request.send()`,
    script: `WorkerGlobalScope.prototype.importScripts.call(self, ${address})`,
    store: `indexedDB.open("facetry")`,
    cache: `caches.keys()`,
  };
  const later = `fetch(${address}, { mode: "no-cors" }).catch(() => {}); import(${address}).catch(() => {})`;
  await runCode(
    page,
    `import js\njs.eval(${JSON.stringify(later)})\nfor name, code in ${JSON.stringify(attempts)}.items():
    try: js.eval(code)
    except Exception: print(name, "refused;", end=" ")`,
  );
  await expect(output(page)).toContainText(
    "request refused; script refused; store refused; cache refused;",
    SLOW,
  );
  await runCode(page, "print('origin', __import__('js').origin)");
  await expect(output(page)).toContainText("origin null");
  expect(asked).not.toContain("/reached");
  await expect(packets(page)).toHaveCount(7);
});
