/** The built site as the plainest of hosts has it: under a path, with no special headers, and nothing left in the HTTP cache. */
import { once } from "node:events";
import { createServer } from "node:http";
import { basename, extname } from "node:path";
import { MEDIA_TYPES, readFolder } from "../cli/server.ts";
import { test as base } from "./workbench.ts";

const PATH = "/~someone/tools/facetry";

export const builtSite = () => readFolder("dist/web");

/** Stands for another release: each script and style has a new name, and the page a new language. */
export function anotherVersion(site) {
  const names = new Set(
    [...site.keys()].filter((path) => /^\/assets\/.*\.(js|css)$/.test(path)).map((path) => basename(path)),
  );
  const renamed = (text) =>
    text
      .replace(/[\w.-]+\.(js|css)\b/g, (name) => (names.has(name) ? `next-${name}` : name))
      .replace('<html lang="en"', '<html lang="en-GB"');
  return new Map(
    [...site].map(([path, bytes]) => [
      renamed(path),
      /\.(js|css|html)$/.test(path) ? Buffer.from(renamed(`${bytes}`)) : bytes,
    ]),
  );
}

/** Listens on this machine, and gives the address and a way to go off the air. */
export async function listen(server, port = 0) {
  await once(server.listen(port, "127.0.0.1"), "listening");
  function stop() {
    server.close();
    server.closeAllConnections();
  }
  return { origin: `http://127.0.0.1:${server.address().port}`, port: server.address().port, stop };
}

/** In these tests, `page.goto("./")` leads to the host, whose `site` and `headers` can be changed. */
export const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern
  host: async ({}, run) => {
    const server = createServer((request, response) => {
      const path = request.url.split("?")[0].replace(/\/$/, "/index.html");
      const body = path.startsWith(`${PATH}/`) && host.site.get(path.slice(PATH.length));
      const type = MEDIA_TYPES[extname(path)] ?? "application/octet-stream";
      response.writeHead(body ? 200 : 404, {
        "Content-Type": type,
        "Cache-Control": "no-store",
        ...host.headers,
      });
      response.end(body || undefined);
    });
    const host = { site: builtSite(), headers: {}, ...(await listen(server)) };
    await run(host);
    host.stop();
  },
  baseURL: ({ host }, run) => run(`${host.origin}${PATH}/`),
});

/** Waits until the whole site has been downloaded. */
export async function keptForOffline(page) {
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated", null, {
    timeout: 90_000,
  });
}
