import { useEffect, useMemo, useState } from "react";
import { isRefusal } from "../../../engine/errors.ts";
import type { Watcher } from "../../../workers/client/connection.ts";
import { runInPool } from "../../../workers/client/pool.ts";
import type { TableCell } from "../../../workers/jobs/operations.ts";
import { openDocument } from "../../state/changes.ts";
import { useDocument } from "../../state/document.ts";
import { refuse } from "../../state/notices.ts";
import { runTask } from "../../state/tasks.ts";
import type { TableEntry, TableValues } from "./table.ts";

/** Batches grow or shrink towards this, so that the table visibly fills whatever a row costs. */
const BATCH_MILLISECONDS = 150;
const LARGEST_BATCH = 400;

/** Computes the properties of the entries batch by batch. After a cancel, `resume` goes on from there. */
export function useValues(
  entries: readonly TableEntry[],
  properties: readonly string[],
): { values: TableValues; resume: (() => void) | null } {
  const contentChanges = useDocument((document) => document.contentChanges);
  const { known } = useMemo(
    () => ({ contentChanges, known: new Map<string, Map<number, TableCell>>() }),
    [contentChanges],
  );
  const [values, setValues] = useState<TableValues>(known);
  const [stopped, setStopped] = useState<readonly string[] | null>(null);
  const isStopped = stopped === properties;
  useEffect(() => {
    if (isStopped) return undefined;
    const controller = new AbortController();
    let isCurrent = true;
    const work = (watcher: Watcher): Promise<void> =>
      fill(entries, properties, known, watcher, () => setValues(new Map(known)));
    runTask("Filling the table", work, controller).catch((error: unknown) => {
      if (isCurrent) setStopped(properties);
      if (!isRefusal(error, "cancelled")) refuse(error);
    });
    return () => {
      isCurrent = false;
      controller.abort();
    };
  }, [entries, properties, known, isStopped]);
  return { values, resume: isStopped ? () => setStopped(null) : null };
}

async function fill(
  entries: readonly TableEntry[],
  properties: readonly string[],
  known: Map<string, Map<number, TableCell>>,
  { signal, onReport }: Watcher,
  onFilled: () => void,
): Promise<void> {
  const { connection } = openDocument();
  for (const property of properties) if (!known.has(property)) known.set(property, new Map());
  const ids = entries
    .map(({ id }) => id)
    .filter((id) => properties.some((property) => !known.get(property)!.has(id)));
  for (let done = 0, size = 4; done < ids.length;) {
    const started = performance.now();
    const batch = ids.slice(done, done + size);
    const missing = properties.filter((property) => batch.some((id) => !known.get(property)!.has(id)));
    const triangulations = await connection.call((remote) => remote.triangulations(batch));
    const rows = await runInPool("tabulate", triangulations, missing, { signal, onReport: () => undefined });
    rows.forEach((row, at) =>
      missing.forEach((property, column) => known.get(property)!.set(batch[at], row[column])),
    );
    done += batch.length;
    size =
      performance.now() - started < BATCH_MILLISECONDS
        ? Math.min(LARGEST_BATCH, 2 * size)
        : Math.ceil(size / 2);
    onReport({
      description: `${done.toLocaleString("en")} rows`,
      percent: (100 * done) / ids.length,
      steps: done,
      elapsedMilliseconds: 0,
      finished: false,
    });
    onFilled();
  }
}
