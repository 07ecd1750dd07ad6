import { useWindowEvent } from "../components/use-window-event.ts";
import { currentDocument } from "../state/document.ts";
import { matchesShortcut, runCommand } from "./command.ts";
import { allCommands } from "./menus.tsx";

/** While typing, every other shortcut belongs to the text. */
const WHILE_TYPING = ["Mod+S", "Mod+O", "Mod+K", "Mod+J"];

export function isTyping({ target }: Event): boolean {
  return (
    target instanceof HTMLElement &&
    (target.isContentEditable ||
      target.matches("textarea, select, input:not([type=range], [type=checkbox], [type=file])"))
  );
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || (event.target as Element).closest?.("[role=dialog], [role=menu]")) return;
  const command = allCommands.find(({ shortcut }) => shortcut && matchesShortcut(event, shortcut));
  if (!command || (isTyping(event) && !WHILE_TYPING.includes(command.shortcut!))) return;
  if (!currentDocument() && command.whyNot) return;
  event.preventDefault();
  // Leaving a field commits what was typed in it.
  if (isTyping(event)) (event.target as HTMLElement).blur();
  if (!command.whyNot?.(currentDocument())) runCommand(command);
}

export function useShortcuts(): void {
  useWindowEvent("keydown", onKeyDown);
}
