import { Menu, PanelLeft, Redo2, Save, Search, Contrast, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { runCommand, spellShortcut } from "../commands/command.ts";
import { CommandButton } from "../commands/CommandControls.tsx";
import { save } from "../commands/file.tsx";
import { searchCommands } from "../commands/menus.tsx";
import { redo, undo } from "../commands/packet.ts";
import { Button, IconButton } from "../components/Button.tsx";
import { useDocumentStore } from "../state/document.ts";
import { useScreen } from "../state/screen.ts";
import { loadDialog, openDialog, toggleTheme } from "../state/view.ts";
import { MenuBar } from "./MenuBar.tsx";
import { MenuDialog } from "./MenuDialog.tsx";

export function Header(): ReactNode {
  const undoTitle = useDocumentStore(({ document }) => document?.undoTitle);
  const redoTitle = useDocumentStore(({ document }) => document?.redoTitle);
  const hasDocument = useDocumentStore(({ document }) => document !== null);
  const small = useScreen((screen) => screen.small);
  return (
    <header className="header row" data-document={hasDocument}>
      {small && hasDocument && (
        <IconButton
          icon={PanelLeft}
          label="Packets"
          onClick={() => loadDialog(import("../sidebar/Drawer.tsx"))}
        />
      )}
      <h1 className="brand">
        <img src="./icon.svg" alt="" width={20} height={20} />
        <span>Facetry</span>
      </h1>
      {!small && <MenuBar />}
      <DocumentName />
      <Button
        className="search-button"
        aria-label="Search commands"
        onClick={() => runCommand(searchCommands)}
      >
        <Search aria-hidden />
        <span>Search commands</span>
        <kbd aria-hidden>{spellShortcut(searchCommands.shortcut!)}</kbd>
      </Button>
      <CommandButton command={undo} icon={Undo2} iconOnly detail={undoTitle} />
      <CommandButton command={redo} icon={Redo2} iconOnly detail={redoTitle} />
      <span className="header-extras row">
        <IconButton icon={Contrast} label="Switch between light and dark" onClick={toggleTheme} />
        <CommandButton command={save} icon={Save} />
      </span>
      {small && <IconButton icon={Menu} label="Menu" onClick={() => openDialog(<MenuDialog />)} />}
    </header>
  );
}

function DocumentName(): ReactNode {
  const name = useDocumentStore(({ document }) => document?.name);
  const unsaved = useDocumentStore(({ document }) => document?.unsaved);
  const kept = useDocumentStore(({ document }) => document !== null && document.kept >= document.keeping);
  const isUnconfirmed = kept && unsaved === "unconfirmed";
  const state = isUnconfirmed
    ? "Kept in this browser too, as Facetry cannot tell whether it reached a file"
    : kept
      ? "Changes are kept in this browser, but not yet in a file"
      : "Changes are not yet kept";
  return (
    <span className="document-name truncated quiet">
      {name}
      {unsaved && (
        <span role="img" aria-label={state} title={state}>
          {isUnconfirmed ? " ◦" : " •"}
        </span>
      )}
    </span>
  );
}
