import { lenses } from "../lenses/lenses.ts";
import { HelpDialog } from "../shell/HelpDialog.tsx";
import { Palette } from "../shell/Palette.tsx";
import { resetSplits } from "../state/splits.ts";
import { openDialog, toggleConsole, toggleMaximised, toggleTheme, useView } from "../state/view.ts";
import { needsDocument, type Command, type CommandMenu } from "./command.ts";
import { fileMenu } from "./file.tsx";
import { geometryMenu } from "./geometry.ts";
import { editMenu } from "./packet.ts";
import { needsTriangulation as whyNot, triangulationMenu } from "./triangulation.tsx";

export const searchCommands: Command = {
  title: "Search commands…",
  shortcut: "Mod+K",
  run: () => openDialog(<Palette commands={allCommands} />),
};

const viewMenu: CommandMenu = {
  title: "View",
  sections: [
    lenses.map(({ title, about }) => ({
      title: `${title} lens`,
      about,
      whyNot,
      run: () => useView.setState({ lens: title }),
    })),
    [
      { title: "Fill the window with the 3-D view", whyNot, run: () => toggleMaximised("solid") },
      { title: "Fill the window with the dual graph", whyNot, run: () => toggleMaximised("graph") },
      { title: "Fill the window with the lens", whyNot, run: () => toggleMaximised("lens") },
      { title: "Reset the panes", about: "borders, sizes, splits, layout", run: resetSplits },
    ],
    [{ title: "Python console", shortcut: "Mod+J", whyNot: needsDocument, run: toggleConsole }],
    [{ title: "Switch between light and dark", run: toggleTheme }],
  ],
};

const helpMenu: CommandMenu = {
  title: "Help",
  sections: [
    [
      searchCommands,
      { title: "How to glue, and shortcuts", run: () => openDialog(<HelpDialog commands={allCommands} />) },
    ],
  ],
};

export const menus: readonly CommandMenu[] = [
  fileMenu,
  editMenu,
  triangulationMenu,
  geometryMenu,
  viewMenu,
  helpMenu,
];

export const allCommands: readonly Command[] = menus.flatMap(({ sections }) => sections.flat());
