/** How tabs and the service worker tell each other their versions. A version is known by its page's first script. */

/** A tab holds a shared lock of this name, followed by its script's address, for as long as it is open. */
export const PAGE_LOCK = "facetry-version ";

/** This is sent to every tab when a version has been downloaded. Tabs of earlier releases read it too. */
export interface VersionNews {
  readonly files: readonly string[];
}
