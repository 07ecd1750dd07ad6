/** A bundle carries the licences of the packages inside it. Vite's own list leaves out what only workers use. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
  readonly repository?: string | { readonly url: string };
}

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

/** These packages hold other software without saying so. */
const INSIDE: Record<string, string> = {
  pyodide:
    "It includes CPython, Copyright (c) 2001 Python Software Foundation; All Rights Reserved, and the libraries that\n" +
    "come with it, under the licences at https://docs.python.org/3/license.html",
};

/** A build shares this set of package folders with the builds of its workers, which end before it does. */
const bundled = new Set<string>();

/** Notes the packages in a build without writing anything, as the build of a worker must. */
export function noteLicences(): Plugin {
  return {
    name: "note-licences",
    renderChunk(_, { moduleIds }) {
      for (const id of moduleIds) {
        const folder = PACKAGE_FOLDER.exec(id.replaceAll("\\", "/"))?.[0];
        if (folder) bundled.add(folder);
      }
    },
  };
}

/** Writes licences.txt beside the bundle. */
export function licences(): Plugin {
  return {
    ...noteLicences(),
    name: "licences",
    generateBundle() {
      const own = `Facetry\n\n${readFileSync("LICENSE", "utf8").trim()}`;
      const source = [own, ...[...bundled].sort().map(noticeOf)].join(`\n\n${"=".repeat(80)}\n`);
      this.emitFile({ type: "asset", fileName: "licences.txt", source: `${source}\n` });
    },
  };
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), "utf8").trim();
  const { name, version, license, author, repository } = JSON.parse(read("package.json")) as Manifest;
  const texts = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  if (!license && texts.length === 0) throw new Error(`${name} is bundled, but states no licence.`);
  const heading = [
    `${name} ${version}${license ? ` (${license})` : ""}`,
    author && `By ${typeof author === "string" ? author : author.name}`,
    repository && `Source: ${typeof repository === "string" ? repository : repository.url}`,
    texts.length === 0 && `Licence: https://spdx.org/licenses/${license}.html`,
    INSIDE[name],
  ];
  return [heading.filter(Boolean).join("\n"), ...texts.map(read)].join("\n\n");
}
