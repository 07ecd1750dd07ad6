import { Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { shownTags } from "../../engine/formats/list/decorated-tag.ts";
import { CommandButton } from "../commands/CommandControls.tsx";
import { rename } from "../commands/packet.ts";
import { Button } from "../components/Button.tsx";
import { PACKET_TYPES } from "../sidebar/packet-types.ts";
import { labelOf, selectPacket, useDocument } from "../state/document.ts";

interface PacketHeaderProps {
  readonly id: number;
  /** The aside stands at the right of the title. */
  readonly aside?: ReactNode;
  /** The children stand under the title, in place of the packet's type. */
  readonly children?: ReactNode;
}

export function useLabel(id: number): string {
  return useDocument((document) => labelOf(document, id));
}

export function PacketHeader({ id, aside, children }: PacketHeaderProps): ReactNode {
  const label = useLabel(id);
  const outline = useDocument((document) => document.outline);
  const row = outline.ids.indexOf(id);
  return (
    <section className="packet-header" aria-label="Summary">
      <div className="row">
        <h2 className="truncated" title={label}>
          {label}
        </h2>
        <CommandButton command={rename} icon={Pencil} iconOnly />
        {shownTags(label, outline.tags.get(row)).map((tag) => (
          <span key={tag} className="chip truncated">
            {tag}
          </span>
        ))}
        <span className="spacer" />
        {aside}
      </div>
      {children ?? <p className="quiet">{PACKET_TYPES[outline.types[row]]?.title}</p>}
    </section>
  );
}

/** Shows another packet's label as a link that selects it. */
export function PacketLink({ id }: { id: number }): ReactNode {
  return (
    <Button className="link" onClick={() => selectPacket(id)}>
      {useLabel(id)}
    </Button>
  );
}
