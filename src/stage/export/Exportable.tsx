import "./exportable.css";
import { useRef, type ReactNode } from "react";
import { ExportButton } from "./ExportButton.tsx";

/** Gives the flat picture inside it an export button in its corner. */
export function Exportable({ name, children }: { name: string; children: ReactNode }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  return (
    <div ref={frame} className="exportable">
      {children}
      <div className="exportable-button">
        <ExportButton name={name} svg={() => frame.current!.querySelector("svg")} />
      </div>
    </div>
  );
}
