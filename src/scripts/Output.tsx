import "./scripts.css";
import { useLayoutEffect, useRef, type ReactNode } from "react";
import { MAX_OUTPUT_CHARACTERS } from "../../engine/limits.ts";
import { useScripts, type Runner } from "./running.ts";
import { EMPTY_TRANSCRIPT } from "./transcript.ts";

interface OutputProps {
  readonly runner: Runner;
  readonly label: string;
  /** Shown until there is something else. */
  readonly children: ReactNode;
}

/** Follows the end of the output, unless the reader has scrolled up. */
export function Output({ runner, label, children }: OutputProps): ReactNode {
  const { passages, isCut } = useScripts(({ transcripts }) => transcripts.get(runner) ?? EMPTY_TRANSCRIPT);
  const running = useScripts((scripts) => (scripts.running?.runner === runner ? scripts.running : null));
  const region = useRef<HTMLElement>(null);
  const follows = useRef(true);
  useLayoutEffect(() => {
    follows.current ||= passages.length === 0 || passages.at(-1)?.kind === "input";
    if (follows.current) region.current!.scrollTop = region.current!.scrollHeight;
  }, [passages, running]);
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
      {passages.length === 0 && !running && <p className="quiet">{children}</p>}
      {isCut && (
        <p data-kind="note">
          Only the end is shown: up to {MAX_OUTPUT_CHARACTERS.toLocaleString("en")} characters.
        </p>
      )}
      {passages.map(({ kind, text }, at) =>
        kind === "note" ? (
          <p key={at} data-kind={kind} role="status">
            {text}
          </p>
        ) : (
          <pre key={at} className="code" data-kind={kind}>
            {text}
          </pre>
        ),
      )}
      {running?.isStarting && (
        <p data-kind="note">Starting Python, which takes a few seconds the first time…</p>
      )}
    </section>
  );
}
