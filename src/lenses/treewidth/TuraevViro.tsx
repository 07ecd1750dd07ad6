import { useState, type ReactNode } from "react";
import type { Approximation } from "../../../engine/treewidth/turaev-viro.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { CopyButtons } from "../../components/CopyButtons.tsx";
import { useJob } from "../../state/answers.ts";
import { superscript } from "./words.ts";

const MOST_DIGITS = 12;

/** Nothing is computed until this is opened, since it can take long. */
export function TuraevViro({ triangulation }: { triangulation: Triangulation }): ReactNode {
  const [open, setOpen] = useState(false);
  const [level, setLevel] = useState("5");
  const r = Number(level);
  const answer = useJob(
    `Turaev–Viro invariant, r = ${r}`,
    "approximateTuraevViro",
    open ? triangulation : null,
    r,
  );
  return (
    <details className="turaev-viro" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Turaev–Viro invariant</summary>
      <div className="row">
        <label className="row">
          <span className="maths">
            <i>r</i> =
          </span>
          <input
            type="number"
            min={3}
            max={200}
            value={level}
            onChange={({ target }) => setLevel(target.value)}
          />
        </label>
        <Awaited answer={answer}>
          {(result) => (
            <>
              <output className="spacer">
                <span className="maths">{soundDigits(result)}</span>{" "}
                <span className="quiet">
                  {result.error > 0 ? `± 10${superscript(`${errorExponent(result)}`)}` : "exactly"}
                </span>
              </output>
              <CopyButtons what="the invariant" text={soundDigits(result)} />
            </>
          )}
        </Awaited>
      </div>
    </details>
  );
}

function errorExponent({ value, error }: Approximation): number {
  return Math.ceil(Math.log10(Math.max(error, Math.abs(value) * 10 ** -MOST_DIGITS)));
}

/** Rounded to the place of the error. */
function soundDigits(result: Approximation): string {
  return `${result.error > 0 ? Number(result.value.toFixed(Math.max(0, Math.min(100, -errorExponent(result))))) : result.value}`;
}
