import { Square, X } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "../components/Button.tsx";
import { selectedLabel, useDocument } from "../state/document.ts";
import { toggleConsole } from "../state/view.ts";
import { ConsoleInput } from "./ConsoleInput.tsx";
import { Output } from "./Output.tsx";
import { OutputButtons } from "./OutputButtons.tsx";
import { useScripts } from "./running.ts";

export default function Console(): ReactNode {
  const selected = useDocument(selectedLabel);
  const running = useScripts((scripts) => scripts.running);
  return (
    <section className="console fill" aria-label="Python console">
      <div className="pane-bar row">
        <h3>Python console</h3>
        <span className="quiet truncated">
          <code>item</code> is {selected}
        </span>
        <span className="spacer" />
        {running && (
          <Button onClick={running.stop}>
            <Square aria-hidden />
            {running.runner === "console" ? "Stop" : "Stop the script"}
          </Button>
        )}
        <OutputButtons runner="console" />
        <IconButton icon={X} label="Close the console" onClick={toggleConsole} />
      </div>
      <Output runner="console" label="Console output">
        Regina's names are imported. <code>item</code> is the selected packet and <code>root</code> is the
        whole document. Try <code>item.label()</code> or <code>Example3.lens(8, 3).homology()</code>.
      </Output>
      <ConsoleInput />
    </section>
  );
}
