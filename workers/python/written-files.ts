import type { PyodideInterface } from "pyodide";

const MOST_FILES = 100;

/** Gives a function that lists the files in the working folder that are new or changed since it was last called. */
export function watchFiles({ FS }: PyodideInterface): () => File[] {
  const folder = FS.cwd();
  const seen = new Map<string, number>();
  return () =>
    (FS.readdir(folder) as string[])
      .filter((name) => {
        const { mode, mtime } = FS.lstat(`${folder}/${name}`);
        const isNews = FS.isFile(mode) && seen.get(name) !== Number(mtime);
        seen.set(name, Number(mtime));
        return isNews;
      })
      .slice(0, MOST_FILES)
      .map((name) => new File([FS.readFile(`${folder}/${name}`) as Uint8Array<ArrayBuffer>], name));
}
