/** With these headers the page may use a SharedArrayBuffer, and so cancel work without ending its worker. */
export const ISOLATION_HEADERS = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};
