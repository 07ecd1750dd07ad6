import { useEffect, useState, type ReactNode } from "react";
import { FILE_INPUT_ID } from "../commands/file.tsx";
import { openAsBranch } from "../state/files.ts";
import { attempt, refuse } from "../state/notices.ts";
import { currentDocument } from "../state/document.ts";
import { openFile } from "../state/opening.ts";

/** The first file becomes the document, and any others become branches of it. */
async function takeFiles([first, ...others]: readonly File[]): Promise<void> {
  const before = currentDocument()?.connection;
  await openFile(first, first.name).catch((error: unknown) => refuse(error, first.name));
  if (currentDocument()?.connection === before) return;
  for (const file of others) await openAsBranch(file).catch((error: unknown) => refuse(error, file.name));
}

/** The ways in for files: the picker, and a drop anywhere on the page. */
export function FileIntake(): ReactNode {
  const dragging = useFileDrop();
  return (
    <>
      <input
        id={FILE_INPUT_ID}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          if (target.files?.length) attempt(takeFiles([...target.files]));
          target.value = "";
        }}
      />
      {dragging && <div className="drop-overlay">Drop to open</div>}
    </>
  );
}

function useFileDrop(): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const listen = (type: "dragover" | "dragleave" | "drop", handle: (event: DragEvent) => void): void =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes("Files")) return;
          event.preventDefault();
          handle(event);
        },
        { signal: listening.signal },
      );
    listen("dragover", () => setDragging(true));
    listen("dragleave", ({ relatedTarget }) => setDragging(relatedTarget !== null));
    listen("drop", ({ dataTransfer }) => {
      setDragging(false);
      if (dataTransfer?.files.length) attempt(takeFiles([...dataTransfer.files]));
    });
    return () => listening.abort();
  }, []);
  return dragging;
}
