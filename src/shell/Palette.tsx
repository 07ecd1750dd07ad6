import { useState, type ReactNode } from "react";
import { Autocomplete, Input, Menu, TextField } from "react-aria-components";
import type { Command } from "../commands/command.ts";
import { CommandItem } from "../commands/CommandControls.tsx";
import { operationCommands } from "../commands/operations.tsx";
import { Dialog } from "../components/Dialog.tsx";
import { matcherOf } from "../components/matcher.ts";
import { useDocumentStore } from "../state/document.ts";
import { closeDialog } from "../state/view.ts";

/** Finds any command by name. Those that cannot be used now come last, with the reason. */
export function Palette({ commands }: { commands: readonly Command[] }): ReactNode {
  const [query, setQuery] = useState("");
  const document = useDocumentStore((state) => state.document);
  const matches = matcherOf(query);
  const found = [...commands, ...operationCommands(document, commands)]
    .filter(({ title, about = "" }) => matches(`${title} ${about}`))
    .map((command) => ({ command, reason: command.whyNot?.(document) ?? null }))
    .sort((first, second) => Number(first.reason !== null) - Number(second.reason !== null));
  return (
    <Dialog title="Search commands" width={600}>
      <Autocomplete inputValue={query} onInputChange={setQuery}>
        <TextField aria-label="Command" className="field" autoFocus>
          <Input placeholder="Type a command" autoCapitalize="none" />
        </TextField>
        {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- what scrolls must take the focus */}
        <div className="palette-list" tabIndex={0}>
          <Menu
            className="menu"
            aria-label="Commands"
            onAction={closeDialog}
            renderEmptyState={() => <p className="quiet padded">No command matches.</p>}
          >
            {found.map(({ command, reason }) => (
              <CommandItem key={command.title} command={command} detail={reason ?? command.about} />
            ))}
          </Menu>
        </div>
      </Autocomplete>
    </Dialog>
  );
}
