/** The ways in which work could be lost. Files are written to the browser's private file system, through its real API. */
import { truncateSync, writeFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { SAMPLE } from "./sample.ts";
import {
  button,
  downloaded,
  expect,
  expectNoAxeViolations,
  openFile,
  packet,
  packets,
  runMenu,
  test,
} from "./workbench.ts";

const note = (text) =>
  `<regina engine="7.4"><container><textdata label="Note">${text}</textdata></container></regina>`;
const textBox = (page) => page.getByRole("textbox", { name: "Text" });
const mark = (page) => page.getByRole("banner").getByRole("img", { name: /kept/i });
const recent = (page, name) => page.getByRole("button", { name: new RegExp(`^${name}`) });
const alert = (page) => page.getByRole("alert");
const save = (page) => button(page, "Save").click();

async function write(page, text) {
  await textBox(page).fill(text);
  await expect(mark(page)).toHaveAccessibleName(/^Changes are kept/);
}

async function startWork(page) {
  await page.goto("/");
  await openFile(page, "work.rga", note(""));
  await write(page, "a proof");
}

/** Puts records into the store as the first release wrote them, and gives the names of all that are there. */
function store(page, records = []) {
  return page.evaluate(async (added) => {
    const opening = indexedDB.open("facetry");
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction(["documents", "contents"], "readwrite");
    for (const { text, padding = 0, ...kept } of added) {
      transaction.objectStore("documents").put(kept);
      transaction.objectStore("contents").put(text + " ".repeat(padding), kept.id);
    }
    const all = transaction.objectStore("documents").getAll();
    await new Promise((resolve) => (transaction.oncomplete = resolve));
    return all.result.map(({ name }) => name);
  }, records);
}

/** Opens files until the store has been swept of the first of them, and so of whatever older it takes to be safe. */
async function causeSweep(page) {
  for (let file = 0; file < 6; file++) {
    await openFile(page, `other-${file}.rga`, note(file));
    await expect(textBox(page)).toHaveValue(`${file}`);
    await expect.poll(() => store(page)).toContain(`other-${file}.rga`);
  }
  await expect.poll(() => store(page)).not.toContain("other-0.rga");
}

/** Stands for the person at the picker. `picker.fault` cancels it or fails the write, and `picker.gate` delays that. */
function providePicker(page) {
  return page.addInitScript(() => {
    const picker = (window.picker = { asked: 0, name: "chosen.rga" });
    window.showSaveFilePicker = async () => {
      if (!navigator.userActivation.isActive || picker.fault === "blocked")
        throw new DOMException("", "SecurityError");
      picker.asked++;
      if (picker.fault === "cancel") await new Promise((resolve) => setTimeout(resolve, 500));
      if (["cancel", "no screen"].includes(picker.fault)) throw new DOMException("", "AbortError");
      const handle = await (
        await navigator.storage.getDirectory()
      ).getFileHandle(picker.name, { create: true });
      const createWritable = handle.createWritable.bind(handle);
      handle.createWritable = async () => {
        if (picker.fault === "write") throw new DOMException("The disk is full.", "QuotaExceededError");
        picker.isWriting = true;
        await picker.gate;
        return createWritable();
      };
      return handle;
    };
  });
}

const setPicker = (page, settings) =>
  page.evaluate((given) => void Object.assign(window.picker, given), settings);

async function onDisk(page, name = "chosen.rga") {
  const bytes = await page.evaluate(async (wanted) => {
    const handle = await (await navigator.storage.getDirectory()).getFileHandle(wanted);
    return [...new Uint8Array(await (await handle.getFile()).arrayBuffer())];
  }, name);
  return `${bytes[0] === 0x1f ? gunzipSync(Buffer.from(bytes)) : Buffer.from(bytes)}`;
}

test.describe("with a file picker", () => {
  test.beforeEach(async ({ page }) => {
    await providePicker(page);
    await startWork(page);
  });

  test("Save asks once and writes to that file again, and Save as moves on to another", async ({ page }) => {
    await save(page);
    await expect(page.getByRole("status")).toContainText("Saved chosen.rga");
    await expect(mark(page)).toHaveCount(0);
    await write(page, "a better proof");
    await page.keyboard.press("ControlOrMeta+S");
    await expect(mark(page)).toHaveCount(0);
    expect(await page.evaluate(() => window.picker.asked)).toBe(1);

    await write(page, "the best proof");
    await setPicker(page, { name: "second.rga" });
    await runMenu(page, "File", "Save as…");
    await expect(page.getByRole("banner")).toContainText("second.rga");
    expect(await onDisk(page)).toContain("a better proof");
    expect(await onDisk(page, "second.rga")).toContain("the best proof");
    expect(`${gunzipSync(await downloaded(page, () => runMenu(page, "File", "Download a copy")))}`).toContain(
      "best",
    );
    await causeSweep(page);
    expect(await store(page)).not.toContain("second.rga");
  });

  test("a cancelled picker or a failed write leaves the document unsaved", async ({ page }) => {
    await setPicker(page, { fault: "cancel" });
    await save(page);
    await expect(page.getByRole("status")).toContainText("nothing was saved");
    await setPicker(page, { fault: "write" });
    await save(page);
    await expect(alert(page)).toContainText(/chosen.rga was not saved.*disk is full/);
    await expect(mark(page)).toHaveAccessibleName(/not yet in a file/);
    await setPicker(page, { fault: null });
    await button(page, "Save as…").click();
    await expect(mark(page)).toHaveCount(0);
    await expect(alert(page)).toHaveCount(0);
  });

  test("a file that has changed on disk is left alone", async ({ page }) => {
    await save(page);
    await expect(page.getByRole("status")).toContainText("Saved chosen.rga");
    await page.evaluate(async () => {
      const stream = await (
        await (await navigator.storage.getDirectory()).getFileHandle("chosen.rga")
      ).createWritable();
      await stream.write("a colleague's work");
      await stream.close();
    });
    await save(page);
    await expect(alert(page)).toContainText("changed on disk");
    await expect(mark(page)).toHaveAccessibleName(/not yet in a file/);
    expect(await onDisk(page)).toBe("a colleague's work");
  });

  test("an edit made while the file is being written is still unsaved", async ({ page }) => {
    await page.evaluate(() => void (window.picker.gate = new Promise((open) => (window.picker.open = open))));
    await save(page);
    await expect.poll(() => page.evaluate(() => window.picker.isWriting)).toBe(true);
    await write(page, "an afterthought");
    await page.evaluate(() => window.picker.open());
    await expect(page.getByRole("banner")).toContainText("chosen.rga");
    await expect(mark(page)).toHaveAccessibleName(/not yet in a file/);
    expect(await onDisk(page)).toContain("a proof");
  });

  test("a picker that cannot be shown gives way to a download, which is unconfirmed", async ({ page }) => {
    for (const fault of ["blocked", "no screen"]) {
      await write(page, fault);
      await setPicker(page, { fault });
      expect(`${gunzipSync(await downloaded(page, () => save(page)))}`).toContain(fault);
      await expect(mark(page)).toHaveAccessibleName(/cannot tell/);
    }
  });
});

test("a document whose download was cancelled is never swept", async ({ page }) => {
  await startWork(page);
  const [download] = await Promise.all([page.waitForEvent("download"), save(page)]);
  await download.cancel();
  await causeSweep(page);
  expect(await store(page)).toContain("work.rga");
  await runMenu(page, "File", "Recent documents…");
  await expect(recent(page, "work.rga")).toContainText("save unconfirmed");
  await expectNoAxeViolations(page);
  await recent(page, "work.rga").click();
  await expect(textBox(page)).toHaveValue("a proof");
  await expect(mark(page)).toHaveAccessibleName(/cannot tell/);
});

test("a link that was typed on the first screen is never swept", async ({ page }) => {
  await page.goto("/");
  await runMenu(page, "Edit", "New link…");
  await page.getByRole("dialog").getByRole("textbox").fill("braid: 1 1 2 -1 2 2 2");
  await page.getByRole("dialog").getByRole("button", { name: "Create" }).click();
  await expect(mark(page)).toHaveAccessibleName(/^Changes are kept/);
  await causeSweep(page);
  expect(await store(page)).toContain("Untitled.rga");
});

test("a document that the first release took to be saved is never swept", async ({ page }) => {
  await startWork(page);
  await store(page, [{ id: "1", name: "old.rga", updated: 1, unsaved: false, text: note("a lemma") }]);
  await causeSweep(page);
  expect(await store(page)).toContain("old.rga");
  await runMenu(page, "File", "Recent documents…");
  await recent(page, "old.rga").click();
  await expect(textBox(page)).toHaveValue("a lemma");
});

test("a document that another tab has open is not swept", async ({ page, context }) => {
  await page.goto("/");
  await openFile(page, "open.rga", note("in use"));
  await expect(textBox(page)).toHaveValue("in use");
  const other = await context.newPage();
  await other.goto("/");
  await causeSweep(other);
  expect(await store(page)).toContain("open.rga");
});

test.describe("Forget", () => {
  async function listInOtherTab(context) {
    const other = await context.newPage();
    other.on("dialog", (dialog) => dialog.accept());
    await other.goto("/");
    await recent(other, "work.rga").waitFor();
    // A new tab waits a moment for the last document's lock, and would open that document if it were closed meanwhile.
    await expect.poll(() => other.evaluate(async () => (await navigator.locks.query()).pending)).toEqual([]);
    return other;
  }

  test("spares a document that another tab has open", async ({ page, context }) => {
    await startWork(page);
    const other = await listInOtherTab(context);
    await button(other, "Forget work.rga").click();
    await expect(alert(other)).toContainText("open in another tab");
    await page.reload();
    await expect(textBox(page)).toHaveValue("a proof");
  });

  test("spares a document that another tab has changed since it was listed", async ({ page, context }) => {
    await startWork(page);
    const other = await listInOtherTab(context);
    await write(page, "a later proof");
    await runMenu(page, "File", "Close document");
    await recent(page, "work.rga").waitFor();
    await button(other, "Forget work.rga").click();
    await expect(alert(other)).toContainText("changed it since");
    expect(await store(page)).toEqual(["work.rga"]);
    await button(other, "Forget work.rga").click();
    await expect.poll(() => store(page)).toEqual([]);
  });

  test("is made good by the tab that has the document, on a page without locks", async ({
    page,
    context,
  }) => {
    await context.addInitScript(
      () => delete Navigator.prototype.locks && delete Navigator.prototype.serviceWorker,
    );
    await startWork(page);
    const other = await context.newPage();
    other.on("dialog", (dialog) => dialog.accept());
    await other.goto("/");
    await button(other, "Forget work.rga").click();
    await other.waitForTimeout(500);
    await expect.poll(() => store(page)).toEqual(["work.rga"]);
  });
});

test("an attachment that would make the document too large to open again is refused", async ({
  page,
}, info) => {
  await startWork(page);
  const path = info.outputPath("film.bin");
  writeFileSync(path, "");
  truncateSync(path, 380_000_000);
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    runMenu(page, "Edit", "Attach a file…"),
  ]);
  await chooser.setFiles(path);
  await expect(alert(page)).toContainText(/film.bin: .*limit of 500 MB/);
  await expect(packets(page)).toHaveCount(2);
});

test("a document that the first release kept past the limit opens", async ({
  playwright,
  launchOptions,
  baseURL,
}, info) => {
  // Without a profile on disk, the browser stores nothing so large.
  const options = { ...launchOptions, baseURL, serviceWorkers: "block" };
  const context = await playwright.chromium.launchPersistentContext(info.outputPath("profile"), options);
  const page = await context.newPage();
  await startWork(page);
  const text = note("a long lemma");
  await store(page, [{ id: "1", name: "huge.rga", updated: 1, unsaved: true, text, padding: 500_000_000 }]);
  await runMenu(page, "File", "Recent documents…");
  await recent(page, "huge.rga").click();
  await expect(textBox(page)).toHaveValue("a long lemma", { timeout: 90_000 });
  await context.close();
});

test("a kept document that no longer opens can be downloaded", async ({ page }) => {
  await startWork(page);
  const text = `<regina engine="7.4">${"<container>".repeat(1001)}${"</container>".repeat(1001)}</regina>`;
  await store(page, [{ id: "1", name: "deep.rga", updated: 1, unsaved: true, text }]);
  await runMenu(page, "File", "Recent documents…");
  expect(`${await downloaded(page, () => button(page, "Download deep.rga").click())}`).toBe(text);
});

test("a packet is not nested deeper than a file can be opened", async ({ page }) => {
  const deepest = '<textdata label="Deepest"/><textdata label="Next"/>';
  await page.goto("/");
  await openFile(
    page,
    "deep.rga",
    `<regina engine="7.4">${"<container>".repeat(999)}${deepest}${"</container>".repeat(999)}</regina>`,
  );
  await textBox(page).waitFor();
  await runMenu(page, "Edit", "New text");
  await expect(mark(page)).toHaveAccessibleName(/^Changes are kept/);
  await runMenu(page, "Edit", "Move into the packet above");
  await expect(alert(page)).toContainText("1,000 deep");
  await page.reload();
  await textBox(page).waitFor();
});

test("what is still being typed into a gluing goes into the file", async ({ page }) => {
  await page.goto("/#sig=baa");
  await page.getByRole("grid", { name: "Gluings" }).getByRole("gridcell").first().click();
  await page.keyboard.type("0 (013)");
  const saved = await downloaded(page, () => page.keyboard.press("ControlOrMeta+S"));
  expect(`${gunzipSync(saved)}`).toMatch(/<simplex> -1 -1 -1 -1 0 \d+ 0 \d+ </);
});

test("leaving is questioned while a first edit is still on its way to the store", async ({ page }) => {
  await page.goto("/");
  await openFile(page, "work.rga", note(""));
  await textBox(page).focus();
  const mayLeave = await page.evaluate(() => {
    document.execCommand("insertText", false, "a proof");
    return dispatchEvent(new Event("beforeunload", { cancelable: true }));
  });
  expect(mayLeave).toBe(false);
});

test("work that a full store refused is kept once there is room", async ({ page, context, baseURL }) => {
  const session = await context.newCDPSession(page);
  const origin = new URL(baseURL).origin;
  await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
  await page.goto("/");
  await openFile(page, "work.rga", note(""));
  await textBox(page).fill("a proof");
  await expect(alert(page)).toContainText("store is full");
  await session.send("Storage.overrideQuotaForOrigin", { origin });
  await openFile(page, "sample.rga", SAMPLE);
  await expect(packet(page, "Notes")).toBeVisible();
  expect(await store(page)).toContain("work.rga");
});
