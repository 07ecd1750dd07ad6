/** Installed as an app, Facetry is handed the files that the person opens from the desktop. */
import { attempt } from "./notices.ts";
import { takeFiles } from "./opening.ts";

declare const window: {
  readonly launchQueue?: {
    setConsumer(consume: (launch: { readonly files: readonly FileSystemFileHandle[] }) => void): void;
  };
};

export function openLaunchedFiles(): void {
  // Each launch has a new window. Some browsers hand its files over again on a reload, in place of the work on them.
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (navigation?.type === "reload") return;
  window.launchQueue?.setConsumer(({ files }) =>
    attempt(Promise.all(files.map((handle) => handle.getFile())).then(takeFiles)),
  );
}
