import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError, messageOf } from "../engine/errors.ts";
import { openFile } from "../engine/formats/open.ts";
import { nativeGunzip } from "./gunzip.ts";
import { namingFile, readBytes, reportNoteOn } from "./input.ts";
import { print } from "./output.ts";
import { workbenchServer, type ServedFile } from "./server.ts";

export interface ServeOptions {
  readonly port?: number;
  readonly browser: boolean;
}

/** The browser keeps work by address, so the same port is used whenever it is free. */
const USUAL_PORT = 4817;
const WORKBENCH = "../web";

export async function open(file: string | undefined, { port, browser }: ServeOptions): Promise<void> {
  const folder = fileURLToPath(new URL(WORKBENCH, import.meta.url));
  if (!existsSync(folder)) throw new InputError("The workbench is not built. Run npm run build.");
  const served = file === undefined ? null : await namingFile(file, () => readOpenable(file));
  const server = workbenchServer(folder, served);
  await listen(server, port);
  const fragment = served ? `#file=${encodeURIComponent(served.name)}` : "";
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/${fragment}`;
  await print(`Facetry is at ${address}\nPress Ctrl+C to stop.\n`);
  if (browser) launchBrowser(address);
}

/** What can be recovered from a damaged file is offered by the page, so only a hopeless one is refused here. */
async function readOpenable(file: string): Promise<ServedFile> {
  const bytes = await readBytes(file);
  await openFile(bytes, { gunzip: nativeGunzip, onNote: (note) => reportNoteOn(file, note) });
  return { name: file === "-" ? "Untitled" : basename(file), bytes };
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, "127.0.0.1"), "listening");
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    throw new InputError(`Port ${port} cannot be used (${messageOf(error)}). Choose another with --port.`);
  }
}

/** The address is already printed, so a machine with no browser needs no message. */
function launchBrowser(address: string): void {
  const launchers: Record<string, string[]> = {
    darwin: ["open"],
    win32: ["rundll32", "url.dll,FileProtocolHandler"],
  };
  const [command, ...words] = launchers[process.platform] ?? ["xdg-open"];
  spawn(command, [...words, address], { stdio: "ignore", detached: true })
    .on("error", () => undefined)
    .unref();
}
