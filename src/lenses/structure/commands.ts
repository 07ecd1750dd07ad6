import type { Command } from "../../commands/command.ts";
import { loadDialog } from "../../state/view.ts";

export const newFromName: Command = {
  title: "New from a name…",
  run: () => loadDialog(import("./NameDialog.tsx")),
};

export const buildFromBlocks: Command = {
  title: "Build from blocks…",
  run: () => loadDialog(import("./BlocksDialog.tsx")),
};
