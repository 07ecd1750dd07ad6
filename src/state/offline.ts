/** The page's side of working offline: it starts the service worker, and offers a new version once that is whole. */
import { InputError } from "../../engine/errors.ts";
import { PAGE_LOCK, type VersionNews } from "../../workers/shared/versions.ts";
import { currentDocument } from "./document.ts";
import { attempt, notify } from "./notices.ts";
import { pause } from "./tasks.ts";

/** What the first screen needs is fetched before everything else is. */
const QUIET_MILLISECONDS = 1000;

export async function keepForOffline(firstScreen: Promise<void>): Promise<void> {
  // Browsers have service workers only on HTTPS and on this machine.
  if (!import.meta.env.PROD || !("serviceWorker" in navigator)) return;
  const { serviceWorker, locks } = navigator;
  const script = document.querySelector<HTMLScriptElement>("script[type=module][src*='assets/']")!.src;
  serviceWorker.onmessage = ({ data }: MessageEvent<VersionNews>) => {
    if (!data.files.includes(script)) offerReload();
  };
  locks.request(PAGE_LOCK + script, { mode: "shared" }, () => new Promise(ignore)).catch(ignore);
  await firstScreen;
  await pause(QUIET_MILLISECONDS);
  await serviceWorker.register("./service.worker.js").catch(ignore);
  const registration = await serviceWorker.ready;
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) registration.update().catch(ignore);
  });
}

/** With no network, or where the browser keeps nothing, the page goes on as it is. */
function ignore(): void {}

function offerReload(): void {
  notify({
    tone: "offer",
    text: "Another version of Facetry is ready. Reloading keeps your work, but clears Undo.",
    action: { title: "Reload", run: () => attempt(reload()) },
  });
}

async function reload(): Promise<void> {
  const isKept = await currentDocument()
    ?.connection.call((remote) => remote.flush())
    .catch(() => false);
  if (isKept || currentDocument()?.unsaved !== true) return location.reload();
  offerReload();
  throw new InputError(
    "Your changes could not be kept in the browser. Save them to a file, and then reload.",
  );
}
