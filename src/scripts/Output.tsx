import "./scripts.css";
import { memo, useLayoutEffect, useRef, type ReactNode } from "react";
import { Button } from "../components/Button.tsx";
import { download } from "../state/files.ts";
import { useScripts, type Runner } from "./running.ts";
import { EMPTY_TRANSCRIPT, type OutputBlock } from "./transcript.ts";

interface OutputProps {
  readonly runner: Runner;
  readonly label: string;
  /** The children are a hint, which is shown until there is output. */
  readonly children: ReactNode;
}

/** Follows the end of the output, unless the reader has scrolled up. */
export function Output({ runner, label, children }: OutputProps): ReactNode {
  const { blocks, isCut } = useScripts(({ transcripts }) => transcripts.get(runner) ?? EMPTY_TRANSCRIPT);
  const running = useScripts((scripts) => (scripts.running?.runner === runner ? scripts.running : null));
  const region = useRef<HTMLElement>(null);
  const follows = useRef(true);
  useLayoutEffect(() => {
    follows.current ||= blocks.length === 0 || blocks.at(-1)?.kind === "input";
    if (follows.current) region.current!.scrollTop = region.current!.scrollHeight;
  }, [blocks, running]);
  function onScroll(): void {
    const { scrollHeight, scrollTop, clientHeight } = region.current!;
    follows.current = scrollHeight - scrollTop - clientHeight < 20;
  }
  return (
    <section
      ref={region}
      className="script-output scrolling"
      aria-label={label}
      tabIndex={0}
      onScroll={onScroll}
    >
      {blocks.length === 0 && !running && <p className="quiet">{children}</p>}
      {isCut && <p data-kind="note">The output is too long, so only its end is kept.</p>}
      {blocks.map((block) => (
        <Lines key={block.number} block={block} />
      ))}
      {running?.isStarting && (
        <p data-kind="note">Starting Python, which takes a few seconds the first time…</p>
      )}
    </section>
  );
}

const Lines = memo(function Lines({ block: { kind, text, lines, file } }: { block: OutputBlock }): ReactNode {
  if (file) {
    return (
      <p>
        <Button className="link" onClick={() => download(text, file)}>
          Download {text}
        </Button>
      </p>
    );
  }
  return kind === "note" ? (
    <p data-kind={kind} role="status">
      {text}
    </p>
  ) : (
    <pre className="code" data-kind={kind} style={{ containIntrinsicHeight: `auto ${lines}lh` }}>
      {text}
    </pre>
  );
});
