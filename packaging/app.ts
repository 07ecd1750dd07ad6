/** A manifest, and a list of files for the service worker, make the built site an app that can be installed. */
import type { Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";

export function app(): Plugin[] {
  return VitePWA({
    strategies: "injectManifest",
    srcDir: "workers",
    filename: "service.worker.ts",
    injectRegister: false,
    includeManifestIcons: false,
    // Python's largest file is 10 MB.
    injectManifest: { rollupFormat: "iife", globPatterns: ["**/*"], maximumFileSizeToCacheInBytes: 30e6 },
    manifest: {
      name: "Facetry",
      short_name: "Facetry",
      theme_color: "#f5f6f8",
      background_color: "#ffffff",
      categories: ["education"],
      icons: [
        { src: "icon.svg", sizes: "any", type: "image/svg+xml" },
        { src: "icon-192.png", sizes: "192x192", type: "image/png" },
        { src: "icon-512.png", sizes: "512x512", type: "image/png" },
        { src: "icon-maskable.png", sizes: "512x512", type: "image/png", purpose: "maskable" },
      ],
      file_handlers: [{ action: "./", accept: { "application/x-regina": [".rga"] } }],
      // A file gets a window of its own, so that it takes no document's place.
      launch_handler: { client_mode: "navigate-new" },
    },
  });
}
