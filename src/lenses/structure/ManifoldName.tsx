import "../../components/maths.css";
import "./manifold-name.css";
import type { ReactNode } from "react";
import { runsOf, type Run } from "../../../engine/manifold/name-typesetting.ts";

/** Signs as they are printed, and no line break inside a short bracket. */
function printed(text: string): string {
  return text
    .replace(/SFS \[[^\]]{1,24}\]|\b[mn] = /g, (short) => short.replaceAll(" ", "\u00a0"))
    .replace(/-(?=\d)/g, "−")
    .replace(/ x~ /g, " ×̃ ")
    .replace(/ x /g, " × ")
    .replaceAll("'", "′");
}

function RunView({ run }: { run: Run }): ReactNode {
  if (run.kind === "text") return printed(run.text);
  if (run.kind !== "matrix") return run.kind === "sub" ? <sub>{run.text}</sub> : <sup>{run.text}</sup>;
  return (
    <span className="matrix">
      {run.entries.map((entry, at) => (
        <span key={at}>{printed(entry)} </span>
      ))}
    </span>
  );
}

/** Typesets a name, or anything else that is spelled as names are. */
export function ManifoldName({ name }: { name: string }): ReactNode {
  return (
    <span className="maths manifold-name" title={name}>
      {runsOf(name).map((run, at) => (
        <RunView key={at} run={run} />
      ))}
    </span>
  );
}
