import { PreconditionError } from "../../engine/errors.ts";
import type { Language } from "../../engine/formats/triangulation/gluing-list.ts";
import { operations, type EditName } from "../../engine/operations/operations.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { Dialog } from "../components/Dialog.tsx";
import { ExhaustiveDialog } from "../dialogs/ExhaustiveDialog.tsx";
import { addressOf } from "../state/address.ts";
import { addDerived, openDocument, triangulationPacket } from "../state/changes.ts";
import { shownTriangulation, type DocumentState } from "../state/document.ts";
import { applyEdit, whyNotEditable } from "../state/edits.ts";
import { copyText } from "../state/files.ts";
import { inform, notify } from "../state/notices.ts";
import { readProperty, runOperation } from "../state/operations.ts";
import { useSelection } from "../state/selection.ts";
import { closeDialog, loadDialog, openDialog } from "../state/view.ts";
import { runCommand, type Command, type CommandMenu } from "./command.ts";

export function needsTriangulation(document: DocumentState | null): string | null {
  return shownTriangulation(document) ? null : "Select a triangulation first.";
}

/** A command that works on the triangulation on show. `whyNot` gives any further reason why it cannot. */
export function triangulationCommand(
  title: string,
  run: (triangulation: Triangulation, document: DocumentState) => unknown,
  whyNot?: (triangulation: Triangulation, document: DocumentState) => string | null,
): Command {
  return {
    title,
    whyNot: (document) =>
      needsTriangulation(document) ?? whyNot?.(shownTriangulation(document)!, document!) ?? null,
    run: () => run(shownTriangulation(openDocument())!, openDocument()),
  };
}

export function editCommand(name: EditName, shortcut?: string): Command {
  const { title, whyNot } = operations[name];
  return {
    title,
    shortcut,
    whyNot: (document) => whyNotEditable(document, whyNot),
    async run() {
      if (!(await applyEdit(name, {}))) inform(`${title} found nothing to change.`);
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
    const triangulation = shownTriangulation(document)!;
    const adornment = triangulation.isFilled ? "unfilled, editable" : "editable";
    return addDerived(document.selectedId, adornment, { type: "triangulation", triangulation });
  },
};

/** A command that copies the gluings in a form that has no place for a filling, and says so if there is one. */
function copyGluingsCommand(
  title: string,
  what: string,
  spell: (triangulation: Triangulation) => Promise<string>,
  whyNot?: (triangulation: Triangulation) => string | null,
): Command {
  const copy = async (triangulation: Triangulation): Promise<void> =>
    copyText(await spell(triangulation), triangulation.isFilled ? `${what}, without the filling` : what);
  return triangulationCommand(title, copy, whyNot);
}

const copySignature = copyGluingsCommand("Copy signature", "the signature", (triangulation) =>
  readProperty(triangulation, "isoSig"),
);

const copyDecoratedSignature = triangulationCommand(
  "Copy decorated signature",
  async (triangulation) => {
    // A filling that is typed for a plain triangulation is only a trial.
    const caveat = triangulation.peripheral ? "" : ", with Facetry's curves and no filling";
    await copyText(await readProperty(triangulation, "decoratedSig"), `the decorated signature${caveat}`);
  },
  operations.decoratedSignature.whyNot,
);

const copyDehydration = copyGluingsCommand(
  "Copy dehydration",
  "the dehydration",
  (triangulation) => readProperty(triangulation, "dehydration"),
  operations.dehydration.whyNot,
);

export const copyLink = triangulationCommand("Copy link", async (triangulation) => {
  const signature = await readProperty(triangulation, triangulation.peripheral ? "decoratedSig" : "isoSig");
  await copyText(addressOf(signature, triangulation.dimension), "a link to this triangulation");
});

function gluingListCommand(language: Language, name: string): Command {
  return copyGluingsCommand(`Copy gluing list as ${name}`, "the gluing list", (triangulation) =>
    runOperation("gluingList", triangulation, { language }),
  );
}

const simplifyExhaustively: Command = {
  title: "Simplify exhaustively…",
  whyNot: (document) => whyNotEditable(document, operations.simplifyExhaustively.whyNot),
  run: () => openDialog(<ExhaustiveDialog />),
};

const simplify: Command = {
  ...editCommand("simplify", "S"),
  async run() {
    if (await applyEdit("simplify", {})) return;
    const action = { title: "Search exhaustively…", run: () => runCommand(simplifyExhaustively) };
    notify({ tone: "news", text: "No quick way to fewer simplices was found.", action });
  },
};

function combineCommand(name: "insert" | "connectedSum", title: string): Command {
  return {
    title: `${title}…`,
    whyNot: (document) => whyNotEditable(document, operations[name].whyNot),
    async run() {
      const { fetchTriangulation, PacketList } = await import("../dialogs/PickPacket.tsx");
      async function pick(id: number): Promise<void> {
        const other = await fetchTriangulation(id);
        closeDialog();
        await applyEdit(name, { other });
      }
      openDialog(
        <Dialog title={title} width={580}>
          <p className="quiet">{operations[name].summary}</p>
          <PacketList noun="Triangulation" onPick={pick} />
        </Dialog>,
      );
    },
  };
}

const splitIntoComponents = triangulationCommand("Split into components", async (whole, { selectedId }) => {
  const components = await runOperation("splitIntoComponents", whole, {});
  if (components.length < 2)
    throw new PreconditionError("The triangulation is connected, so there is nothing to split.");
  const children = components.map((component, index) => triangulationPacket(`Component ${index}`, component));
  await addDerived(selectedId, "components", { type: "container" }, children);
});

export const triangulationMenu: CommandMenu = {
  title: "Triangulation",
  sections: [
    [addSimplex, removeSimplex, editableCopy],
    [simplify, simplifyExhaustively],
    (["orient", "reflect", "makeCanonical"] as const).map((name) => editCommand(name)),
    (["subdivide", "doubleCover", "makeIdeal", "truncate"] as const).map((name) => editCommand(name)),
    [
      combineCommand("insert", "Insert a triangulation"),
      combineCommand("connectedSum", "Connected sum with"),
      splitIntoComponents,
      triangulationCommand("Compare with…", () => loadDialog(import("../dialogs/CompareDialog.tsx"))),
    ],
    [editCommand("lockBoundary"), editCommand("unlockAll")],
    [
      copySignature,
      copyDecoratedSignature,
      copyDehydration,
      copyLink,
      gluingListCommand("typescript", "TypeScript"),
      gluingListCommand("python", "Regina's Python"),
    ],
  ],
};
