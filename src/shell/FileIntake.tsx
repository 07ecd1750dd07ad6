import { lazy, Suspense, useEffect, useState, type ReactNode } from "react";
import { FILE_INPUT_ID } from "../commands/file.tsx";
import { useWindowEvent } from "../components/use-window-event.ts";
import { openText } from "../state/files.ts";
import { useLists } from "../state/lists.ts";
import { attempt } from "../state/notices.ts";
import { takeFiles } from "../state/opening.ts";
import { useView } from "../state/view.ts";
import { asTypedWork } from "../state/saving.ts";

const ListReview = lazy(() => import("./ListReview.tsx"));

/** The ways in for files: the picker, and a drop or a paste anywhere on the page. */
export function FileIntake(): ReactNode {
  const dragging = useFileDrop();
  const list = useLists(({ lists }) => lists.at(0));
  useWindowEvent("paste", onPaste);
  return (
    <>
      <input
        id={FILE_INPUT_ID}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          takeFiles([...(target.files ?? [])]);
          target.value = "";
        }}
      />
      {dragging && <div className="drop-overlay">Drop to open</div>}
      <Suspense>{list && <ListReview key={list.id} list={list} />}</Suspense>
    </>
  );
}

/** A field keeps what is pasted into it, except that the welcome page's box cannot hold several lines. */
function onPaste(event: ClipboardEvent): void {
  const { clipboardData, target, defaultPrevented } = event;
  if (!clipboardData || defaultPrevented || useView.getState().dialog) return;
  const text = clipboardData.getData("text/plain").trim() && clipboardData.getData("text/plain");
  const field = target instanceof Element ? target.closest("input, textarea, [contenteditable]") : null;
  if (field && !(field.closest(".drop-zone") && (!text || /[\r\n]/.test(text.trim())))) return;
  event.preventDefault();
  // A spreadsheet puts a picture of its cells beside their text.
  const files = [...clipboardData.files].filter(({ type }) => !text || !type.startsWith("image/"));
  if (files.length > 0) takeFiles(files);
  // A single signature is not worth keeping for ever.
  else if (/\S\s+\S/.test(text))
    attempt(
      asTypedWork(() => openText(text)),
      "Pasted text",
    );
  else if (text) attempt(openText(text), "Pasted text");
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
      takeFiles([...(dataTransfer?.files ?? [])]);
    });
    return () => listening.abort();
  }, []);
  return dragging;
}
