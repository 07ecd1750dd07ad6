import { useEffect, useRef, useState, type ReactNode } from "react";
import { changeQuietly } from "../../state/changes.ts";
import { attempt } from "../../state/notices.ts";
import { PacketHeader } from "../PacketHeader.tsx";
import type { ViewerProps } from "../PacketViewer.tsx";

/** Typing without a pause this long is one step of undo. */
const PAUSE_MILLISECONDS = 1000;

/** Every keystroke goes to the document at once, so that none is lost. */
export default function TextViewer({ id, view }: ViewerProps<"text">): ReactNode {
  const [draft, setDraft] = useState({ of: view, text: view.text });
  if (draft.of !== view) setDraft({ of: view, text: view.text });
  const lastTyped = useRef(0);
  useEffect(() => void (lastTyped.current = 0), [view]);

  function onChange(text: string): void {
    setDraft({ of: view, text });
    attempt(
      changeQuietly(
        "Edit text",
        id,
        { type: "text", text },
        Date.now() - lastTyped.current < PAUSE_MILLISECONDS,
      ),
    );
    lastTyped.current = Date.now();
  }
  return (
    <>
      <PacketHeader id={id} />
      <textarea
        className="document-text"
        aria-label="Text"
        placeholder="Write here."
        value={draft.text}
        onChange={({ target }) => onChange(target.value)}
      />
    </>
  );
}
