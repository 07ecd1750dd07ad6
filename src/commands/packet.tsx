import { EVERY_SURFACE } from "../../engine/normal/filter.ts";
import { childRows, hasChildren } from "../../workers/shared/outline.ts";
import { PromptDialog } from "../components/Dialog.tsx";
import { addPacket, change, openDocument } from "../state/changes.ts";
import { labelAt, selectedRow, type DocumentState } from "../state/document.ts";
import { step } from "../state/edits.ts";
import { attachFile, pickFile } from "../state/files.ts";
import { attempt } from "../state/notices.ts";
import { openDialog } from "../state/view.ts";
import { needsDocument, type Command, type CommandMenu } from "./command.ts";
import { newLink } from "./link.tsx";

export const undo: Command = {
  title: "Undo",
  shortcut: "Mod+Z",
  whyNot: (document) => (document?.undoTitle ? null : "There is nothing to undo."),
  run: () => step("undo"),
};

export const redo: Command = {
  title: "Redo",
  shortcut: "Mod+Shift+Z",
  whyNot: (document) => (document?.redoTitle ? null : "There is nothing to redo."),
  run: () => step("redo"),
};

function needsParent(document: DocumentState | null): string | null {
  return (
    needsDocument(document) ?? (selectedRow(document!) === 0 ? "The root holds the whole document." : null)
  );
}

function needsChildren(document: DocumentState | null): string | null {
  return (
    needsDocument(document) ??
    (hasChildren(document!.outline, selectedRow(document!)) ? null : "This packet has no children.")
  );
}

export const rename: Command = {
  title: "Rename…",
  shortcut: "F2",
  whyNot: needsDocument,
  run() {
    const document = openDocument();
    const initial = document.outline.labels[selectedRow(document)];
    const onSubmit = (label: string): Promise<void> => change("Rename", "rename", document.selectedId, label);
    openDialog(
      <PromptDialog
        title="Rename packet"
        label="Label"
        initial={initial}
        action="Rename"
        onSubmit={onSubmit}
      />,
    );
  },
};

const retag: Command = {
  title: "Edit tags…",
  whyNot: needsDocument,
  run() {
    const document = openDocument();
    const tags = document.outline.tags.get(selectedRow(document)) ?? [];
    const onSubmit = (text: string): Promise<void> =>
      change("Edit tags", "retag", document.selectedId, readTags(text));
    openDialog(
      <PromptDialog
        title="Edit tags"
        label="Tags, with commas between them"
        initial={spellTags(tags)}
        action="Apply"
        onSubmit={onSubmit}
      />,
    );
  },
};

/** A tag from a file may hold a comma or end in a space; such a tag is shown in quotes. */
function spellTags(tags: readonly string[]): string {
  return tags.map((tag) => (/[,"]|^\s|\s$/.test(tag) ? `"${tag.replaceAll('"', '""')}"` : tag)).join(", ");
}

function readTags(text: string): string[] {
  const matches = text.matchAll(/\s*(?:"((?:[^"]|"")*)"|([^,]+))/g);
  return Array.from(matches, ([, inQuotes, bare]) => inQuotes?.replaceAll('""', '"') ?? bare.trim()).filter(
    Boolean,
  );
}

/** A place in the tree: a parent's row, and an index among its other children. */
type Place = { parent: number; index?: number } | null;

function moveCommand(
  title: string,
  shortcut: string,
  placeFor: (document: DocumentState, siblings: number[], index: number) => Place,
): Command {
  function place(document: DocumentState): Place {
    const row = selectedRow(document);
    const siblings = childRows(document.outline, document.outline.parents[row]);
    return placeFor(document, siblings, siblings.indexOf(row));
  }
  return {
    title,
    shortcut,
    whyNot: (document) =>
      needsParent(document) ?? (place(document!) ? null : "The packet can go no further that way."),
    run() {
      const document = openDocument();
      const { parent, index } = place(document)!;
      return change(title, "moveChildIn", document.outline.ids[parent], {
        child: document.selectedId,
        index,
      });
    },
  };
}

const moves = [
  moveCommand("Move up", "Alt+ArrowUp", ({ outline }, siblings, index) =>
    index > 0 ? { parent: outline.parents[siblings[0]], index: index - 1 } : null,
  ),
  moveCommand("Move down", "Alt+ArrowDown", ({ outline }, siblings, index) =>
    index + 1 < siblings.length ? { parent: outline.parents[siblings[0]], index: index + 1 } : null,
  ),
  moveCommand("Move into the packet above", "Alt+ArrowRight", (_, siblings, index) =>
    index > 0 ? { parent: siblings[index - 1] } : null,
  ),
  moveCommand("Move out of its parent", "Alt+ArrowLeft", ({ outline }, siblings) => {
    const parent = outline.parents[siblings[0]];
    const above = outline.parents[parent];
    return above < 0 ? null : { parent: above, index: childRows(outline, above).indexOf(parent) + 1 };
  }),
];

export const deletePacket: Command = {
  title: "Delete packet",
  whyNot: needsParent,
  run() {
    const document = openDocument();
    return change(`Delete ${labelAt(document, selectedRow(document))}`, "remove", document.selectedId, null);
  },
};

export const packetSections: CommandMenu["sections"] = [
  [
    { title: "New container", run: () => addPacket({ label: "Container", content: { type: "container" } }) },
    { title: "New text", run: () => addPacket({ label: "Notes", content: { type: "text", text: "" } }) },
    {
      title: "New Python script",
      run: () => addPacket({ label: "Script", content: { type: "script", code: "", variables: [] } }),
    },
    newLink,
    {
      title: "New surface filter",
      run: () => addPacket({ label: "Filter", content: { type: "filter", filter: EVERY_SURFACE } }),
    },
    {
      title: "New combination of filters",
      run: () =>
        addPacket({ label: "Combination", content: { type: "filter", filter: { kind: "and", parts: [] } } }),
    },
    { title: "Attach a file…", run: () => pickFile().then((file) => attempt(attachFile(file), file.name)) },
  ],
  [
    rename,
    retag,
    {
      title: "Clone",
      whyNot: needsParent,
      run: () => change("Clone", "clone", openDocument().selectedId, false),
    },
    {
      title: "Clone with descendants",
      whyNot: (document) => needsParent(document) ?? needsChildren(document),
      run: () => change("Clone", "clone", openDocument().selectedId, true),
    },
  ],
  [
    ...moves,
    {
      title: "Sort children",
      whyNot: needsChildren,
      run: () => change("Sort children", "sort", openDocument().selectedId, null),
    },
  ],
  [deletePacket],
];

export const editMenu: CommandMenu = { title: "Edit", sections: [[undo, redo], ...packetSections] };
