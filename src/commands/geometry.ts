import { refilled } from "../../engine/formats/list/decorated-tag.ts";
import { operations, type ParametersOf } from "../../engine/operations/operations.ts";
import type { Filling } from "../../engine/triangulation/triangulation.ts";
import { addDerived, applyUpdate, openDocument } from "../state/changes.ts";
import { labelOf, shownTriangulation, type DocumentState } from "../state/document.ts";
import { applyEdit } from "../state/edits.ts";
import { runOperation } from "../state/operations.ts";
import { asEdit } from "../state/tasks.ts";
import { loadDialog, useView } from "../state/view.ts";
import type { Command, CommandMenu } from "./command.ts";
import { editableCopy, triangulationCommand } from "./triangulation.tsx";

const needsThreeManifold = operations.randomise.whyNot!;

function isSnapPea(document: DocumentState): boolean {
  return document.shown?.view.type === "snappea";
}

type SnapPeaChanges = Omit<ParametersOf<"snapPeaFile">, "name">;

function snapPeaText(
  title: string,
  document: DocumentState,
  changes: SnapPeaChanges,
  name = labelOf(document, document.shown!.id),
): Promise<string> {
  return asEdit(runOperation("snapPeaFile", shownTriangulation(document)!, { name, ...changes }, { title }));
}

/** Replaces the SnapPea packet on show, as one step of undo. */
export async function changeSnapPea(title: string, options: SnapPeaChanges): Promise<void> {
  const document = openDocument();
  const { connection } = document;
  const { id, revision } = document.shown!;
  const row = document.outline.ids.indexOf(id);
  const names = { label: document.outline.labels[row], tags: document.outline.tags.get(row) ?? [] };
  const { label, tags } = options.fillings ? refilled(names, options.fillings) : names;
  const text = await snapPeaText(title, document, options, label || undefined);
  const details = { text, label, tags };
  await applyUpdate(connection, (remote) =>
    remote.change({ title, name: "setSnapPea", id, details, revision }),
  );
}

export async function addSnapPeaPacket(fillings: readonly Filling[] | null): Promise<void> {
  const document = openDocument();
  const text = await snapPeaText("Converting", document, { fillings });
  await addDerived(document.selectedId, "SnapPea", { type: "snappea", text });
}

const convertToSnapPea = triangulationCommand(
  "Convert to SnapPea packet",
  () => addSnapPeaPacket(null),
  (triangulation, document) =>
    isSnapPea(document) ? "This is a SnapPea packet already." : needsThreeManifold(triangulation),
);

export const convertToPlain: Command = { ...editableCopy, title: "Convert to plain triangulation" };

let lastSeed = 0;

export const randomise = triangulationCommand(
  operations.randomise.title,
  (_, document) => {
    const seed = ++lastSeed;
    return isSnapPea(document)
      ? changeSnapPea(operations.randomise.title, { seed })
      : applyEdit("randomise", { seed });
  },
  needsThreeManifold,
);

export const canonise = triangulationCommand(
  operations.canonise.title,
  async (source, { selectedId }) => {
    const { triangulation } = await runOperation("canonise", source, {});
    await addDerived(selectedId, "canonical", { type: "triangulation", triangulation });
  },
  (source) =>
    source.isFilled
      ? "Canonical cells belong to the unfilled manifold. Clear the fillings first."
      : needsThreeManifold(source),
);

const testIsometry = triangulationCommand(
  "Test isometry with…",
  () => loadDialog(import("../dialogs/IsometryDialog.tsx")),
  needsThreeManifold,
);

export const complement: Command = {
  title: "Complement",
  whyNot: (document) => (document?.shown?.view.type === "link" ? null : "Select a link first."),
  async run() {
    const document = openDocument();
    const { id, view } = document.shown!;
    if (view.type !== "link") return;
    const triangulation = await runOperation("geometricComplement", view.diagram, {});
    const text = await runOperation("snapPeaFile", triangulation, { name: labelOf(document, id) });
    await addDerived(id, "complement", { type: "snappea", text });
    useView.setState({ lens: "Geometry" });
  },
};

export const geometryMenu: CommandMenu = {
  title: "Geometry",
  sections: [[convertToSnapPea, convertToPlain], [randomise, canonise, testIsometry], [complement]],
};
