import { askForText } from "../components/Dialog.tsx";
import { ExportDialog } from "../dialogs/ExportDialog.tsx";
import { GluingListDialog } from "../dialogs/GluingListDialog.tsx";
import { buildFromBlocks, newFromName } from "../lenses/structure/commands.ts";
import { GalleryDialog } from "../shell/Gallery.tsx";
import { RecentDialog } from "../shell/RecentDocuments.tsx";
import { openSignature } from "../state/address.ts";
import { exportPackets, openAsBranch, pickFile } from "../state/files.ts";
import { closeDocument } from "../state/opening.ts";
import { canPickFiles, downloadDocument, saveDocument, saveDocumentAs } from "../state/saving.ts";
import { loadDialog, openDialog } from "../state/view.ts";
import { needsDocument, type Command, type CommandMenu } from "./command.ts";

export const FILE_INPUT_ID = "file-input";

export const newTriangulation: Command = {
  title: "New triangulation…",
  run: () => loadDialog(import("../shell/NewTriangulationDialog.tsx")),
};

export const chooseFile: Command = {
  title: "Open file…",
  shortcut: "Mod+O",
  run: () => document.getElementById(FILE_INPUT_ID)?.click(),
};

export const save: Command = { title: "Save", shortcut: "Mod+S", whyNot: needsDocument, run: saveDocument };

export const fileMenu: CommandMenu = {
  title: "File",
  sections: [
    [
      newTriangulation,
      newFromName,
      buildFromBlocks,
      {
        title: "New from a signature…",
        run: () =>
          askForText({
            title: "New from a signature",
            label: "Isomorphism signature",
            action: "Add",
            onSubmit: openSignature,
          }),
      },
      { title: "New from a gluing list…", run: () => openDialog(<GluingListDialog />) },
    ],
    [
      chooseFile,
      { title: "Open a file as a branch…", whyNot: needsDocument, run: () => pickFile(openAsBranch) },
      { title: "Examples…", run: () => openDialog(<GalleryDialog />) },
      { title: "Recent documents…", run: () => openDialog(<RecentDialog />) },
    ],
    [
      save,
      ...(canPickFiles ? [{ title: "Save as…", whyNot: needsDocument, run: saveDocumentAs }] : []),
      { title: "Download a copy", about: "save rga", whyNot: needsDocument, run: downloadDocument },
      { title: "Save this branch", whyNot: needsDocument, run: () => exportPackets("rga", false) },
      { title: "Export…", whyNot: needsDocument, run: () => openDialog(<ExportDialog />) },
    ],
    [{ title: "Close document", whyNot: needsDocument, run: closeDocument }],
  ],
};
