import { identity } from "../../engine/maths/permutation.ts";

/** What an edit made, removed and renumbered, in words. */
export interface EditDescription {
  readonly added: readonly number[];
  readonly lines: readonly string[];
}

/** The most runs of numbers that are listed, which keeps each remark to one line. */
const MOST_RUNS = 5;

export function describeEdit(destinations: Int32Array, size: number): EditDescription {
  const reached = new Set(destinations);
  const old = identity(destinations.length);
  const added = identity(size).filter((simplex) => !reached.has(simplex));
  const removed = old.filter((simplex) => destinations[simplex] < 0);
  const moved = old.filter((simplex) => destinations[simplex] >= 0 && destinations[simplex] !== simplex);
  const movedRuns = runsOf(moved, (simplex) => destinations[simplex] === destinations[simplex - 1] + 1);
  const lines = [
    added.length > 0 && `New: ${spellList(runsOf(added).map(spellRun))}`,
    removed.length > 0 && `Removed: ${spellList(runsOf(removed).map(spellRun))}`,
    moved.length > 0 &&
      `Renumbered: ${spellList(movedRuns.map((run) => `${spellRun(run)} → ${spellRun([destinations[run[0]], destinations[run[1]]])}`))}`,
    moved.length === 0 && removed.length > 0 && removed.length < old.length && "The rest keep their numbers",
  ];
  return { added, lines: lines.filter((line) => line !== false) };
}

type NumberRun = [first: number, last: number];

function runsOf(numbers: readonly number[], goesOn: (number: number) => boolean = () => true): NumberRun[] {
  const runs: NumberRun[] = [];
  for (const number of numbers) {
    const last = runs.at(-1);
    if (last?.[1] === number - 1 && goesOn(number)) last[1] = number;
    else runs.push([number, number]);
  }
  return runs;
}

function spellRun([first, last]: NumberRun): string {
  return first === last ? `${first}` : `${first}–${last}`;
}

function spellList(items: readonly string[]): string {
  return items.slice(0, MOST_RUNS).join(", ") + (items.length > MOST_RUNS ? ", …" : "");
}
