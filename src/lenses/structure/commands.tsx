import type { Command } from "../../commands/command.ts";
import { openDialog } from "../../state/view.ts";

export const newFromName: Command = {
  title: "New from a name…",
  async run() {
    const { NameDialog } = await import("./NameDialog.tsx");
    openDialog(<NameDialog />);
  },
};

export const buildFromBlocks: Command = {
  title: "Build from blocks…",
  async run() {
    const { BlocksDialog } = await import("./BlocksDialog.tsx");
    openDialog(<BlocksDialog />);
  },
};
