/** Finds a Chromium for tests and benchmarks without downloading one. */
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium, type LaunchOptions } from "@playwright/test";

/** WebGL in software; the rest of the page is painted directly, as the emulated card is very slow at it. No calls home. */
const ARGUMENTS = [
  "--use-gl=angle",
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-gpu-rasterization",
  "--disable-background-networking",
  "--disable-quic",
];
const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** FACETRY_BROWSER names an executable, or is "packaged" for the one that npm installed. */
export async function launchOptions(): Promise<LaunchOptions> {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath =
    process.env.FACETRY_BROWSER ??
    [chromium.executablePath(), ...onPath, ...USUAL_PLACES].find((path) => existsSync(path));
  if (executablePath && executablePath !== "packaged") return { executablePath, args: ARGUMENTS };
  if (process.platform !== "linux")
    throw new Error("No Chromium was found. Run: npx playwright install chromium");
  return packagedBrowser();
}

/** A bare machine has neither the libraries nor the fonts that this browser needs, so its own are unpacked too. */
async function packagedBrowser(): Promise<LaunchOptions> {
  // The package unpacks its libraries, and puts them on LD_LIBRARY_PATH, only where it takes itself to be on AWS Lambda.
  process.env.AWS_LAMBDA_JS_RUNTIME ??= "nodejs20.x";
  const executablePath = await (await import("@sparticuz/chromium")).default.executablePath();
  const folder = join(tmpdir(), "facetry-fonts");
  mkdirSync(folder, { recursive: true });
  const fontFolders = ["/usr/share/fonts", join(tmpdir(), "fonts")]
    .map((path) => `<dir>${path}</dir>`)
    .join("");
  writeFileSync(
    join(folder, "fonts.conf"),
    `<fontconfig>${fontFolders}<cachedir>${folder}</cachedir></fontconfig>`,
  );
  return {
    executablePath,
    args: ARGUMENTS,
    env: { ...process.env, FONTCONFIG_PATH: folder },
  };
}
