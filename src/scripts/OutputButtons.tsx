import { Copy, Eraser } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../components/IconButton.tsx";
import { attempt, inform } from "../state/notices.ts";
import { clearTranscript, useScripts, type Runner } from "./running.ts";

export function OutputButtons({ runner }: { runner: Runner }): ReactNode {
  const blocks = useScripts(({ transcripts }) => transcripts.get(runner)?.blocks);
  async function copy(): Promise<void> {
    const printed = (blocks ?? []).filter(({ kind }) => kind !== "note");
    const text = printed.map(({ kind, text }) => (kind === "input" ? `>>> ${text}\n` : text)).join("");
    await navigator.clipboard.writeText(text);
    inform("The output is copied.");
  }
  const disabled = !blocks?.length;
  return (
    <>
      <IconButton icon={Copy} label="Copy the output" disabled={disabled} onClick={() => attempt(copy())} />
      <IconButton
        icon={Eraser}
        label="Clear the output"
        disabled={disabled}
        onClick={() => clearTranscript(runner)}
      />
    </>
  );
}
