import { useState, type ReactNode } from "react";
import { PacketHeader } from "../PacketHeader.tsx";
import type { ViewerProps } from "../viewer-props.ts";
import { useTyping } from "../use-typing.ts";

export default function TextViewer({ id, view }: ViewerProps<"text">): ReactNode {
  const [draft, setDraft] = useState({ of: view, text: view.text });
  if (draft.of !== view) setDraft({ of: view, text: view.text });
  const store = useTyping("Edit text", "setContent", id, view);

  function onChange(text: string): void {
    setDraft({ of: view, text });
    void store({ type: "text", text });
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
