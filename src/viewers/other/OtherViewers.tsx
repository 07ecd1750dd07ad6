import type { ReactNode } from "react";
import { PacketHeader } from "../PacketHeader.tsx";
import type { ViewerProps } from "../viewer-props.ts";

const KEPT = "Facetry has no view of this kind of packet. It is saved with the document, unchanged.";

export function KeptViewer({ id }: ViewerProps<"kept">): ReactNode {
  return (
    <>
      <PacketHeader id={id} />
      <p className="centred-note">{KEPT}</p>
    </>
  );
}

export function DamagedViewer({ id, view: { reason } }: ViewerProps<"damaged">): ReactNode {
  return (
    <>
      <PacketHeader id={id} />
      <div className="centred-note stack">
        <p className="bad">{reason}</p>
        <p>This packet cannot be read. It is saved with the document as it was found.</p>
      </div>
    </>
  );
}
