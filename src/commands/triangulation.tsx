import { edits, type PlainEditName } from "../../engine/catalogue/edits.ts";
import { addressOf } from "../state/address.ts";
import { addDerived, openDocument } from "../state/changes.ts";
import { shownTriangulation, type DocumentState } from "../state/document.ts";
import { applyEdit, whyNotEditable } from "../state/edits.ts";
import { copyText } from "../state/files.ts";
import { inform } from "../state/notices.ts";
import { useSelection } from "../state/selection.ts";
import { runJob } from "../state/tasks.ts";
import type { Command, CommandMenu } from "./command.ts";

function needsTriangulation(document: DocumentState | null): string | null {
  return shownTriangulation(document) ? null : "Select a triangulation first.";
}

function editCommand(name: PlainEditName, shortcut?: string): Command {
  const { title, whyNot } = edits[name];
  return {
    title,
    shortcut,
    whyNot: (document) => whyNotEditable(document, whyNot),
    async run() {
      if (!(await applyEdit(name, undefined))) inform(`${title} found nothing to change.`);
    },
  };
}

export const addSimplex = editCommand("addSimplex", "A");

function selectedSimplex(document: DocumentState | null): number | null {
  const { selected } = useSelection.getState();
  return selected && selected.faceDimension === shownTriangulation(document)?.dimension
    ? selected.cells[0].simplex
    : null;
}

export const removeSimplex: Command = {
  title: "Remove simplex",
  whyNot: (document) =>
    whyNotEditable(document) ?? (selectedSimplex(document) === null ? "Select a simplex first." : null),
  run: () => applyEdit("removeSimplex", { simplex: selectedSimplex(openDocument())! }),
};

export const editableCopy: Command = {
  title: "Make an editable copy",
  whyNot: (document) => (document?.shown?.view.type === "snappea" ? null : "This is for SnapPea packets."),
  run() {
    const document = openDocument();
    return addDerived(document.selectedId, "editable", {
      content: { type: "triangulation", triangulation: shownTriangulation(document)! },
    });
  },
};

function copyCommand(
  title: string,
  what: string,
  spell: (signature: string, dimension: number) => string,
): Command {
  return {
    title,
    whyNot: needsTriangulation,
    async run() {
      const triangulation = shownTriangulation(openDocument())!;
      const signature = (await runJob("Signature", "compute", triangulation, "isoSig")) as string;
      await copyText(spell(signature, triangulation.dimension), what);
    },
  };
}

export const copyLink = copyCommand("Copy link", "a link to this triangulation", addressOf);

export const triangulationMenu: CommandMenu = {
  title: "Triangulation",
  sections: [
    [addSimplex, removeSimplex, editableCopy],
    [copyCommand("Copy signature", "the signature", (signature) => signature), copyLink],
  ],
};
