import { Download } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { counted } from "../../../engine/words.ts";
import { Button } from "../../components/Button.tsx";
import { download } from "../../state/files.ts";
import { PacketHeader } from "../PacketHeader.tsx";
import type { ViewerProps } from "../viewer-props.ts";
import { showableType } from "./media-type.ts";

export default function AttachmentViewer({
  id,
  view: { filename, bytes },
}: ViewerProps<"attachment">): ReactNode {
  const type = showableType(bytes);
  const name = filename || "attachment";
  const save = (
    <Button onClick={() => download(name, bytes)}>
      <Download aria-hidden />
      Save attachment
    </Button>
  );
  const canShow = type !== null && (type !== "application/pdf" || navigator.pdfViewerEnabled);
  return (
    <>
      <PacketHeader id={id} aside={save}>
        <p className="quiet">
          {name} · {counted(bytes.length, "byte")}
        </p>
      </PacketHeader>
      {!canShow && (
        <p className="centred-note">
          This attachment cannot be shown here. Save it, and open it in another program.
        </p>
      )}
      {canShow &&
        (type === "application/pdf" ? (
          <Pdf name={name} bytes={bytes} />
        ) : (
          <Picture name={name} bytes={bytes} type={type} />
        ))}
    </>
  );
}

interface ShownProps {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** The type is set here, so the browser hands the bytes to its PDF viewer and never reads them as a page. */
function Pdf({ name, bytes }: ShownProps): ReactNode {
  const frame = useRef<HTMLIFrameElement>(null);
  useEffect(() => {
    const address = URL.createObjectURL(new Blob([bytes], { type: "application/pdf" }));
    frame.current!.src = `${address}#navpanes=0&view=FitH`;
    return () => URL.revokeObjectURL(address);
  }, [bytes]);
  return <iframe ref={frame} className="attachment" title={name} />;
}

/** A picture has a data address, since an SVG opened from a blob address would run its scripts as this site. */
function Picture({ name, bytes, type }: ShownProps & { type: string }): ReactNode {
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    const reader = new FileReader();
    reader.addEventListener("load", () => setAddress(reader.result as string));
    reader.readAsDataURL(new Blob([bytes], { type }));
    return () => reader.abort();
  }, [bytes, type]);
  return <img className="attachment" alt={name} src={address} />;
}
