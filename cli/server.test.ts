import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { workbenchServer } from "./server.ts";

const folder = mkdtempSync(join(tmpdir(), "facetry-server-"));
mkdirSync(join(folder, "web"));
writeFileSync(join(folder, "web", "index.html"), "the page");
writeFileSync(join(folder, "beside.txt"), "not to be served");
const server = workbenchServer(join(folder, "web"), { name: "a+b.rga", bytes: Buffer.from("the file") });
await once(server.listen(0, "127.0.0.1"), "listening");
const { port } = server.address();

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** Always to this test's own server, whatever the headers say. */
async function ask(path, headers = {}, method = "GET") {
  const [response] = await once(
    request({ host: "127.0.0.1", port, path, headers, method, agent: false }).end(),
    "response",
  );
  return [response.statusCode, await text(response)];
}

test("the workbench and its one file are handed out", async () => {
  expect(await ask("/?x=1")).toEqual([200, "the page"]);
  expect(
    await ask("/file?name=a%2Bb.rga", { host: `localhost:${port}`, "sec-fetch-site": "same-origin" }),
  ).toEqual([200, "the file"]);
});

test.each([
  "/../beside.txt",
  "/%2e%2e/beside.txt",
  "/..\\beside.txt",
  "/beside.txt",
  "/%",
  "/file?name=earlier.rga",
])("%s is not found", async (path) => {
  expect(await ask(path)).toEqual([404, ""]);
});

test.each([
  { host: "other.example" },
  { host: "localhost.other.example" },
  { origin: "http://other.example" },
  { origin: "null" },
  { "sec-fetch-site": "cross-site" },
  { "sec-fetch-site": "same-site" },
])("another site's page, with %j, is refused", async (headers) => {
  expect(await ask("/file?name=a%2Bb.rga", headers)).toEqual([403, ""]);
});

test("nothing can be written", async () => {
  expect(await ask("/file", {}, "PUT")).toEqual([405, ""]);
});
