/**
 * Keeps the workbench for use offline. The page always comes from the network if that answers, so it is the version that
 * the host has now, with the host's headers. Each version has a cache of its own, which stays while a tab runs on it.
 * Nothing but the build's own files is ever kept.
 */
import { PAGE_LOCK, type VersionNews } from "./shared/versions.ts";

interface LifeEvent extends Event {
  waitUntil(work: Promise<unknown>): void;
}

interface RequestEvent extends LifeEvent {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
}

/** TypeScript cannot have a worker's globals and a page's in one program. */
declare const self: {
  /** The build fills in this list of files. One without a revision has its hash in its name. */
  readonly __WB_MANIFEST: readonly { readonly url: string; readonly revision: string | null }[];
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    claim(): Promise<void>;
    matchAll(): Promise<{ postMessage(news: VersionNews): void }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate", listener: (event: LifeEvent) => void): void;
  addEventListener(type: "fetch", listener: (event: RequestEvent) => void): void;
};

/** After this long, a network that hangs is taken to be down, and the kept copy is used. */
const NETWORK_WAIT_MILLISECONDS = 3000;
const DOWNLOADS_AT_ONCE = 4;

const { scope } = self.registration;
const revisions = new Map(
  self.__WB_MANIFEST.map(({ url, revision }) => [new URL(url, scope).href, revision]),
);
const PAGE = `${scope}index.html`;
/** One host may have several copies, under different paths. */
const CACHE_PREFIX = `facetry ${scope} `;

self.addEventListener("install", (event) => event.waitUntil(download().then(() => self.skipWaiting())));
self.addEventListener("activate", (event) => event.waitUntil(takeOver()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const [address] = request.url.split(/[?#]/);
  const file = address === scope ? PAGE : address;
  if (request.method !== "GET") return;
  if (file.startsWith(`${scope}assets/`)) event.respondWith(keptOrFetched(request));
  else if (revisions.has(file)) event.respondWith(fetchedOrKept(request, file));
  if (file === PAGE) event.waitUntil(forgetUnusedVersions());
});

async function cacheName(): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode([...revisions].join()));
  return CACHE_PREFIX + new BigUint64Array(digest)[0].toString(36);
}

/** Downloads this version's files. If that fails, the version before stays in use, and the next visit tries again. */
async function download(): Promise<void> {
  const cache = await caches.open(await cacheName());
  const waiting = [...revisions.keys()];
  async function work(): Promise<void> {
    for (let file = waiting.pop(); file; file = waiting.pop()) {
      if (await cache.match(file)) continue;
      const unchanged = revisions.get(file) === null && (await caches.match(file));
      await cache.put(file, unchanged || (await fetchWhole(file)));
    }
  }
  await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
}

async function fetchWhole(file: string): Promise<Response> {
  const response = await fetch(file, {
    cache: revisions.get(file) ? "no-cache" : "default",
    priority: "low",
  });
  // Some hosts answer with the page for any file that they lack.
  const isPage = response.headers.get("Content-Type")?.startsWith("text/html");
  if (!response.ok || (isPage && file !== PAGE)) throw new Error(`The host does not have ${file}.`);
  if (file === PAGE) checkVersion(await response.clone().text());
  // Some redirect index.html to its folder, and a browser does not show a kept response that was redirected.
  return new Response(response.body, response);
}

/** During an upload, or through a proxy, the page can be of another version than this worker. */
function checkVersion(page: string): void {
  for (const [name] of page.matchAll(/assets\/[^"'\s>]+/g))
    if (!revisions.has(scope + name)) throw new Error("The host's page is of another version.");
}

async function takeOver(): Promise<void> {
  await self.clients.claim();
  for (const tab of await self.clients.matchAll()) tab.postMessage({ files: [...revisions.keys()] });
  await forgetUnusedVersions();
}

async function forgetUnusedVersions(): Promise<void> {
  const own = await cacheName();
  const others = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== own);
  if (self.registration.installing || self.registration.waiting) return;
  const { held = [] } = await navigator.locks.query();
  const scripts = held.flatMap(({ name }) =>
    name?.startsWith(PAGE_LOCK) ? name.slice(PAGE_LOCK.length) : [],
  );
  for (const cacheName of others) {
    const inUse = await Promise.all(scripts.map((script) => caches.match(script, { cacheName })));
    if (!inUse.some(Boolean)) await caches.delete(cacheName);
  }
}

async function keptOrFetched(request: Request): Promise<Response> {
  const kept = await caches.match(request.url).catch(() => undefined);
  if (!kept) return fetch(request);
  if (request.destination !== "worker") return kept;
  // An isolated page starts only workers that have this header, and the host may have begun to send it since.
  const headers = new Headers(kept.headers);
  headers.set("Cross-Origin-Embedder-Policy", "require-corp");
  return new Response(kept.body, { headers });
}

async function fetchedOrKept(request: Request, file: string): Promise<Response> {
  const fetched = fetch(request, { cache: "no-cache" });
  const late = new Promise<null>((resolve) => setTimeout(resolve, NETWORK_WAIT_MILLISECONDS, null));
  const response = await Promise.race([fetched.catch(() => null), late]);
  if (response && response.status < 500) return response;
  return (await caches.match(file, { cacheName: await cacheName() })) ?? fetched;
}
