/** Hands out the built workbench and at most one file, from memory, to this machine's own pages. */
import { readdirSync, readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type Server } from "node:http";
import { extname, join, sep } from "node:path";
import { ISOLATION_HEADERS } from "./headers.ts";

/** The page fetches the file that was given on the command line from this path. */
const FILE_PATH = "/file";

export const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".mjs": "text/javascript; charset=utf-8",
  ".wasm": "application/wasm",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".txt": "text/plain; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".webp": "image/webp",
  ".woff2": "font/woff2",
};

export interface ServedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export function workbenchServer(folder: string, file: ServedFile | null): Server {
  const resources = readFolder(folder);
  return createServer((request, response) => {
    const [asked, query] = (request.url ?? "/").split("?");
    const path = asked === "/" ? "/index.html" : asked;
    // A tab that is left from an earlier run must not get this run's file under the name of its own.
    const isFile = path === FILE_PATH && new URLSearchParams(query).get("name") === file?.name;
    const body = isFile ? file?.bytes : resources.get(path);
    const status = refusal(request, path) ?? (body ? 200 : 404);
    response.writeHead(status, {
      ...ISOLATION_HEADERS,
      "Content-Type": MEDIA_TYPES[extname(path)] ?? "application/octet-stream",
      "Cache-Control": path === FILE_PATH ? "no-store" : "no-cache",
      "Cross-Origin-Resource-Policy": "same-origin",
      "X-Content-Type-Options": "nosniff",
    });
    response.end(status === 200 ? body : undefined);
  });
}

/** Another site can point its own name at this machine, so the name that the browser used is checked. */
function refusal({ method, headers }: IncomingMessage, path: string): number | null {
  if (method !== "GET" && method !== "HEAD") return 405;
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? "")) return 403;
  const foreignOrigin = headers.origin !== undefined && headers.origin !== `http://${headers.host}`;
  const foreignSite = !["same-origin", "none", undefined].includes(headers["sec-fetch-site"]);
  return foreignOrigin || (foreignSite && path === FILE_PATH) ? 403 : null;
}

export function readFolder(folder: string): Map<string, Uint8Array> {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => extname(name));
  return new Map(names.map((name) => [`/${name.replaceAll(sep, "/")}`, readFileSync(join(folder, name))]));
}
