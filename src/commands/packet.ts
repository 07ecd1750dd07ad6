import { EVERY_SURFACE } from "../../engine/normal/filter.ts";
import type { NewContent } from "../../workers/document/changes.ts";
import { childRows, hasChildren, placeAfter, type TreePlace } from "../../workers/shared/outline.ts";
import { askForText } from "../components/Dialog.tsx";
import { addPacket, change, movePacket, openDocument } from "../state/changes.ts";
import { selectedLabel, selectedRow, type DocumentState } from "../state/document.ts";
import { stepHistory } from "../state/edits.ts";
import { attachFile, pickFile } from "../state/files.ts";
import { needsDocument, type Command, type CommandMenu } from "./command.ts";
import { newLink } from "./link.tsx";

export const undo: Command = {
  title: "Undo",
  shortcut: "Mod+Z",
  whyNot: (document) => (document?.undoTitle ? null : "There is nothing to undo."),
  run: () => stepHistory("undo"),
};

export const redo: Command = {
  title: "Redo",
  shortcut: "Mod+Shift+Z",
  whyNot: (document) => (document?.redoTitle ? null : "There is nothing to redo."),
  run: () => stepHistory("redo"),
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
    askForText({ title: "Rename packet", label: "Label", initial, action: "Rename", onSubmit });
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
    const label = "Tags, with commas between them";
    askForText({ title: "Edit tags", label, initial: spellTags(tags), action: "Apply", onSubmit });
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

function moveCommand(
  title: string,
  shortcut: string,
  placeFor: (document: DocumentState, siblings: number[], index: number) => TreePlace | null,
): Command {
  function place(document: DocumentState): TreePlace | null {
    const row = selectedRow(document);
    const siblings = childRows(document.outline, document.outline.parents[row]);
    return placeFor(document, siblings, siblings.indexOf(row));
  }
  return {
    title,
    shortcut,
    whyNot: (document) =>
      needsParent(document) ?? (place(document!) ? null : "The packet can go no further that way."),
    run: () => movePacket(title, openDocument().selectedId, place(openDocument())!),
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
    return parent > 0 ? placeAfter(outline, parent) : null;
  }),
];

export const deletePacket: Command = {
  title: "Delete packet",
  whyNot: needsParent,
  run() {
    const document = openDocument();
    return change(`Delete ${selectedLabel(document)}`, "remove", document.selectedId, null);
  },
};

function newPacketCommand(title: string, label: string, content: NewContent): Command {
  return { title, run: () => addPacket({ label, content }) };
}

function cloneCommand(title: string, withDescendants: boolean): Command {
  return {
    title,
    whyNot: (document) => needsParent(document) ?? (withDescendants ? needsChildren(document) : null),
    run: () => change("Clone", "clone", openDocument().selectedId, withDescendants),
  };
}

export const packetSections: CommandMenu["sections"] = [
  [
    newPacketCommand("New container", "Container", { type: "container" }),
    newPacketCommand("New text", "Notes", { type: "text", text: "" }),
    newPacketCommand("New Python script", "Script", { type: "script", code: "", variables: [] }),
    newLink,
    newPacketCommand("New surface filter", "Filter", { type: "filter", filter: EVERY_SURFACE }),
    newPacketCommand("New combination of filters", "Combination", {
      type: "filter",
      filter: { kind: "and", parts: [] },
    }),
    { title: "Attach a file…", run: () => pickFile(attachFile) },
  ],
  [rename, retag, cloneCommand("Clone", false), cloneCommand("Clone with descendants", true)],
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
