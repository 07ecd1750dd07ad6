import type { ReactNode } from "react";
import { PacketHeader, PacketLink } from "../PacketHeader.tsx";
import type { ViewerProps } from "../PacketViewer.tsx";

export default function ScriptViewer({ id, view: { code, variables } }: ViewerProps<"script">): ReactNode {
  return (
    <>
      <PacketHeader id={id}>
        <ul className="facts">
          <li className="quiet">A Python script, which Facetry shows and keeps but does not run</li>
          {variables.map(({ name, id: bound }) => (
            <li key={name}>
              <code>{name}</code> = {bound === null ? "None" : <PacketLink id={bound} />}
            </li>
          ))}
        </ul>
      </PacketHeader>
      <pre className="script-code code scrolling" role="region" aria-label="Code" tabIndex={0}>
        {code}
      </pre>
    </>
  );
}
