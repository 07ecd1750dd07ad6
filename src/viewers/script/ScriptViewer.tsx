import { Play, Square } from "lucide-react";
import type { ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { spellShortcut } from "../../commands/command.ts";
import { Button } from "../../components/Button.tsx";
import { CodeEditor } from "../../scripts/CodeEditor.tsx";
import { Output } from "../../scripts/Output.tsx";
import { OutputButtons } from "../../scripts/OutputButtons.tsx";
import { runScript, useScripts } from "../../scripts/running.ts";
import { attempt } from "../../state/notices.ts";
import { useScreen } from "../../state/screen.ts";
import { PacketHeader } from "../PacketHeader.tsx";
import type { ViewerProps } from "../viewer-props.ts";
import { useTyping } from "../use-typing.ts";
import { Variables } from "./Variables.tsx";

export default function ScriptViewer({ id, view }: ViewerProps<"script">): ReactNode {
  const store = useTyping("Edit code", "setCode", id, view);
  const run = (): void => attempt(runScript(id));
  const upright = useScreen((screen) => screen.upright);
  return (
    <>
      <PacketHeader id={id} aside={<RunButtons id={id} onRun={run} />}>
        <p className="quiet">
          Python script. It runs only when you ask, with no access to the network or to other documents.
        </p>
      </PacketHeader>
      <Group orientation="vertical" className="fill">
        <Panel minSize={100}>
          <Group orientation={upright ? "vertical" : "horizontal"}>
            <Panel minSize="30%">
              <CodeEditor saved={view} onChange={store} onRun={run} />
            </Panel>
            <Separator className="separator" aria-label="Resize the variables" />
            <Panel defaultSize="32%" minSize={upright ? 90 : 200} collapsible>
              <Variables id={id} view={view} />
            </Panel>
          </Group>
        </Panel>
        <Separator className="separator" aria-label="Resize the output" />
        <Panel defaultSize="38%" minSize={70}>
          <div className="fill">
            <div className="pane-bar row">
              <h3>Output</h3>
              <span className="spacer" />
              <OutputButtons runner={id} />
            </div>
            <Output runner={id} label="Output">
              What the script prints will appear here.
            </Output>
          </div>
        </Panel>
      </Group>
    </>
  );
}

function RunButtons({ id, onRun }: { id: number; onRun: () => void }): ReactNode {
  const running = useScripts((scripts) => scripts.running);
  const hint = running ? "Python is busy." : `Run (${spellShortcut("Mod+Enter")})`;
  return (
    <>
      <Button className="primary" title={hint} disabled={running !== null} onClick={onRun}>
        <Play aria-hidden />
        Run
      </Button>
      <Button disabled={running?.runner !== id} onClick={running?.stop}>
        <Square aria-hidden />
        Stop
      </Button>
    </>
  );
}
