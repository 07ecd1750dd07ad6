import { lazy, type ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { Boundary } from "../components/Boundary.tsx";
import { Sidebar } from "../sidebar/Sidebar.tsx";
import { useScreen } from "../state/screen.ts";
import { useView } from "../state/view.ts";
import { PacketViewer } from "../viewers/PacketViewer.tsx";

const Console = lazy(() => import("../scripts/Console.tsx"));

export default function Workspace(): ReactNode {
  const hasConsole = useView((view) => view.hasConsole);
  const small = useScreen((screen) => screen.small);
  return (
    <Group className="workspace">
      {!small && (
        <>
          <Panel
            id="sidebar"
            defaultSize={Math.min(290, 0.18 * innerWidth)}
            minSize={170}
            maxSize="50%"
            collapsible
          >
            <Sidebar />
          </Panel>
          <Separator className="separator" aria-label="Resize the sidebar" />
        </>
      )}
      <Panel id="packet" minSize="40%">
        <Group orientation="vertical">
          <Panel id="viewer" minSize="25%">
            <PacketViewer />
          </Panel>
          {hasConsole && (
            <>
              <Separator className="separator" aria-label="Resize the console" />
              <Panel id="console" defaultSize="32%" minSize={120}>
                <Boundary>
                  <Console />
                </Boundary>
              </Panel>
            </>
          )}
        </Group>
      </Panel>
    </Group>
  );
}
