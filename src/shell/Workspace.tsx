import type { ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { Sidebar } from "../sidebar/Sidebar.tsx";
import { PacketViewer } from "../viewers/PacketViewer.tsx";

export default function Workspace(): ReactNode {
  return (
    <Group className="workspace">
      <Panel defaultSize={Math.min(290, 0.18 * innerWidth)} minSize={170} maxSize="50%" collapsible>
        <Sidebar />
      </Panel>
      <Separator className="separator" aria-label="Resize the sidebar" />
      <Panel minSize="40%">
        <PacketViewer />
      </Panel>
    </Group>
  );
}
