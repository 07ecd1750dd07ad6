import "./components.css";
import { Maximize2, Minimize2 } from "lucide-react";
import type { ReactNode } from "react";
import { toggleMaximised, useView, type PaneName } from "../state/view.ts";
import { Boundary } from "./Boundary.tsx";
import { IconButton } from "./Button.tsx";

/** A part of the page that can fill the window. */
export function Pane({ name, children }: { name: PaneName; children: ReactNode }): ReactNode {
  const maximised = useView((view) => view.maximised === name);
  return (
    <div className="pane fill" data-maximised={maximised}>
      <Boundary>{children}</Boundary>
    </div>
  );
}

export function MaximiseButton({ name, title }: { name: PaneName; title: string }): ReactNode {
  const maximised = useView((view) => view.maximised === name);
  const label = maximised ? "Back to all panes" : `Fill the window with the ${title}`;
  return (
    <IconButton
      icon={maximised ? Minimize2 : Maximize2}
      label={label}
      onClick={() => toggleMaximised(name)}
    />
  );
}
