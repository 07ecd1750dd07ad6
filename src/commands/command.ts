import type { DocumentState } from "../state/document.ts";
import { attempt } from "../state/notices.ts";

/** One record gives a command its menu item, its shortcut and its entry in the palette. */
export interface Command {
  readonly title: string;
  /** The palette also finds the command by these words. */
  readonly about?: string;
  /** The keys have "+" between them. "Mod" is ⌘ on a Mac and Ctrl elsewhere. */
  readonly shortcut?: string;
  /** Says why the command cannot be used now, or gives null if it can. */
  readonly whyNot?: (document: DocumentState | null) => string | null;
  readonly run: () => unknown;
}

export interface CommandMenu {
  readonly title: string;
  readonly sections: readonly (readonly Command[])[];
}

export function runCommand(command: Command): void {
  attempt((async () => await command.run())());
}

export function needsDocument(document: DocumentState | null): string | null {
  return document ? null : "No document is open.";
}

const onMac = /Mac|iPhone|iPad/.test(navigator.userAgent);
const KEY_SIGNS: Record<string, string> = {
  ...(onMac ? { Mod: "⌘", Shift: "⇧", Alt: "⌥" } : { Mod: "Ctrl" }),
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowLeft: "←",
  ArrowRight: "→",
};

export function spellShortcut(shortcut: string): string {
  return shortcut
    .split("+")
    .map((key) => KEY_SIGNS[key] ?? key)
    .join(onMac ? "" : "+");
}

export function matchesShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const keys = shortcut.split("+");
  return (
    event.key.toLowerCase() === keys[keys.length - 1].toLowerCase() &&
    (event.ctrlKey || event.metaKey) === keys.includes("Mod") &&
    event.shiftKey === keys.includes("Shift") &&
    event.altKey === keys.includes("Alt")
  );
}
