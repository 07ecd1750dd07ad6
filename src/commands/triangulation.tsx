import { PreconditionError } from "../../engine/errors.ts";
import type { Language } from "../../engine/formats/triangulation/gluing-list.ts";
import { operations, type EditName } from "../../engine/operations/operations.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { ExhaustiveDialog } from "../dialogs/ExhaustiveDialog.tsx";
import { addressOf } from "../state/address.ts";
import { addDerived, openDocument, triangulationPacket } from "../state/changes.ts";
import { shownTriangulation, type DocumentState } from "../state/document.ts";
import { applyEdit, whyNotEditable } from "../state/edits.ts";
import { copyText } from "../state/files.ts";
import { inform, notify } from "../state/notices.ts";
import { readProperty, runOperation } from "../state/operations.ts";
import { useSelection } from "../state/selection.ts";
import { openDialog } from "../state/view.ts";
import { runCommand, type Command, type CommandMenu } from "./command.ts";

export function needsTriangulation(document: DocumentState | null): string | null {
  return shownTriangulation(document) ? null : "Select a triangulation first.";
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
    return addDerived(document.selectedId, triangulation.isFilled ? "unfilled, editable" : "editable", {
      content: { type: "triangulation", triangulation },
    });
  },
};

/** What is copied of a filled triangulation, in a form that has no place for the filling, says so. */
function copyOfGluings(text: string, what: string, { isFilled }: Triangulation): Promise<void> {
  return copyText(text, isFilled ? `${what}, without the filling` : what);
}

const copySignature: Command = {
  title: "Copy signature",
  whyNot: needsTriangulation,
  async run() {
    const triangulation = shownTriangulation(openDocument())!;
    const signature = await readProperty(triangulation, "isoSig");
    await copyOfGluings(signature, "the signature", triangulation);
  },
};

const copyDecoratedSignature: Command = {
  title: "Copy decorated signature",
  whyNot: (document) =>
    needsTriangulation(document) ?? operations.decoratedSignature.whyNot!(shownTriangulation(document)!),
  async run() {
    const triangulation = shownTriangulation(openDocument())!;
    const text = await readProperty(triangulation, "decoratedSig");
    // A filling that is typed for a plain triangulation is only a trial.
    const what = triangulation.peripheral ? "" : ", with Facetry's curves and no filling";
    await copyText(text, `the decorated signature${what}`);
  },
};

const copyDehydration: Command = {
  title: "Copy dehydration",
  whyNot: (document) =>
    needsTriangulation(document) ?? operations.dehydration.whyNot!(shownTriangulation(document)!),
  async run() {
    const triangulation = shownTriangulation(openDocument())!;
    const text = await readProperty(triangulation, "dehydration");
    await copyOfGluings(text, "the dehydration", triangulation);
  },
};

export const copyLink: Command = {
  title: "Copy link",
  whyNot: needsTriangulation,
  async run() {
    const triangulation = shownTriangulation(openDocument())!;
    const property = triangulation.peripheral ? "decoratedSig" : "isoSig";
    const signature = await readProperty(triangulation, property);
    await copyText(addressOf(signature, triangulation.dimension), "a link to this triangulation");
  },
};

function gluingListCommand(language: Language, name: string): Command {
  return {
    title: `Copy gluing list as ${name}`,
    whyNot: needsTriangulation,
    async run() {
      const triangulation = shownTriangulation(openDocument())!;
      const text = await runOperation("gluingList", triangulation, { language });
      await copyOfGluings(text, "the gluing list", triangulation);
    },
  };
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
  const onPick = (other: Triangulation): Promise<boolean> => applyEdit(name, { other });
  return {
    title: `${title}…`,
    whyNot: (document) => whyNotEditable(document, operations[name].whyNot),
    async run() {
      const { PickTriangulationDialog } = await import("../dialogs/PickTriangulation.tsx");
      openDialog(
        <PickTriangulationDialog title={title} summary={operations[name].summary} onPick={onPick} />,
      );
    },
  };
}

const splitIntoComponents: Command = {
  title: "Split into components",
  whyNot: needsTriangulation,
  async run() {
    const document = openDocument();
    const components = await runOperation("splitIntoComponents", shownTriangulation(document)!, {});
    if (components.length < 2)
      throw new PreconditionError("The triangulation is connected, so there is nothing to split.");
    const children = components.map((component, index) =>
      triangulationPacket(`Component ${index}`, component),
    );
    await addDerived(document.selectedId, "components", { content: { type: "container" }, children });
  },
};

const compare: Command = {
  title: "Compare with…",
  whyNot: needsTriangulation,
  async run() {
    const { CompareDialog } = await import("../dialogs/CompareDialog.tsx");
    openDialog(<CompareDialog />);
  },
};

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
      compare,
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
