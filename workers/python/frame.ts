/**
 * The page of the frame that scripts run under. The frame is sandboxed, so it has an origin of its own and none of
 * Facetry's storage; its policy allows no address but its own blobs, and the worker inherits both. The worker has no
 * document with which to navigate or open a window.
 */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:; connect-src blob:";

/** This script passes messages on. A run's `token` is an address that works until Stop: see `stop-signal.ts`. */
const RELAY = `
addEventListener("message", ({ source, ports: [port] }) => {
  if (source !== parent) return;
  let worker, token;
  port.onmessage = ({ data }) => {
    if (token) URL.revokeObjectURL(token);
    if (data.kind === "start") {
      worker = new Worker(URL.createObjectURL(new Blob([data.worker], { type: "text/javascript" })));
      worker.onmessage = (event) => port.postMessage(event.data);
      worker.onerror = ({ message }) => port.postMessage({ kind: "broken", message });
    }
    if (data.kind !== "stop") worker.postMessage({ ...data, token: (token = URL.createObjectURL(new Blob())) });
  };
});`;

export const FRAME_PAGE = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${RELAY}</script>`;
