import { Copy, Eraser } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../components/Button.tsx";
import { copyText } from "../state/files.ts";
import { clearTranscript, useScripts, type Runner } from "./running.ts";

export function OutputButtons({ runner }: { runner: Runner }): ReactNode {
  const blocks = useScripts(({ transcripts }) => transcripts.get(runner)?.blocks);
  function copy(): Promise<void> {
    const printed = (blocks ?? []).filter(({ kind }) => kind !== "note" && kind !== "file");
    const parts = printed.map(({ kind, text }) => (kind === "input" ? `>>> ${text}\n` : text));
    return copyText(parts.join(""), "the output");
  }
  const disabled = !blocks?.length;
  return (
    <>
      <IconButton icon={Copy} label="Copy the output" disabled={disabled} onClick={copy} />
      <IconButton
        icon={Eraser}
        label="Clear the output"
        disabled={disabled}
        onClick={() => clearTranscript(runner)}
      />
    </>
  );
}
