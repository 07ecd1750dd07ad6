import { Ellipsis } from "lucide-react";
import type { ReactNode } from "react";
import { Button as MenuButton, Menu, MenuTrigger, Popover } from "react-aria-components";
import { useStore } from "zustand";
import { checkFileSize } from "../../../engine/limits.ts";
import { CommandSections } from "../../commands/CommandControls.tsx";
import { Button } from "../../components/Button.tsx";
import { download, pickFile } from "../../state/files.ts";
import { runJob } from "../../state/tasks.ts";
import { useLabel } from "../../viewers/PacketHeader.tsx";
import type { ExplorerProps } from "./use-explorer.ts";
import { reshape, type ExplorerStore } from "./explorer-state.ts";

const FORMS = [
  {
    action: "greedy",
    title: "Greedy",
    summary: "Start again, always eliminating the vertex that costs the fewest fill edges",
  },
  { action: "compress", title: "Compress", summary: "Merge each bag that lies within a neighbour" },
  {
    action: "nice",
    title: "Make nice",
    summary: "Let each bag introduce one vertex (+), forget one (−) or join two branches",
  },
  { action: "centre", title: "Centre", summary: "Take the root whose largest branch is smallest" },
] as const;

const EXPORTS = [
  { extension: "td", title: "Export the decomposition as PACE .td" },
  { extension: "dot", title: "Export the decomposition as Graphviz .dot" },
  { extension: "gr", title: "Export the graph as PACE .gr" },
] as const;

export function Tools({ store, packetId, words: { firstNumber } }: ExplorerProps): ReactNode {
  const { graph, decomposition, isCompressed, roles } = useStore(store, (state) => state.exploration);
  const name = useLabel(packetId).replace(/\.gr$/i, "");
  const open = { title: "Open a .td of your own…", run: () => pickFile((file) => openOwn(store, file)) };
  const exports = EXPORTS.map(({ extension, title }) => ({
    title,
    run: async () =>
      download(
        `${name}.${extension}`,
        await runJob(title, "spellDecomposition", { graph, decomposition }, { extension, firstNumber }),
      ),
  }));
  return (
    <div className="toolbar explorer-tools">
      {FORMS.map(({ action, title, summary }) => (
        <Button
          key={action}
          title={summary}
          disabled={(action === "compress" && isCompressed) || (action === "nice" && roles !== null)}
          onClick={() => reshape(store, { action, decomposition })}
        >
          {title}
        </Button>
      ))}
      <span className="spacer" />
      <MenuTrigger>
        <MenuButton className="plain icon" aria-label="Open or export a decomposition">
          <Ellipsis aria-hidden />
        </MenuButton>
        <Popover className="menu-popover" placement="bottom end">
          <Menu className="menu">
            <CommandSections sections={[[open], exports]} />
          </Menu>
        </Popover>
      </MenuTrigger>
    </div>
  );
}

async function openOwn(store: ExplorerStore, file: File): Promise<void> {
  checkFileSize(file.size);
  await reshape(store, { action: "read", bytes: new Uint8Array(await file.arrayBuffer()) });
}
