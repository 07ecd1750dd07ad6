import { useState, type ReactNode } from "react";
import type { Approximation } from "../../../engine/treewidth/turaev-viro.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { CopyButtons } from "../../components/CopyButtons.tsx";
import { useJob } from "../../state/answers.ts";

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
                <span className="maths">{spelled(result)}</span>{" "}
                <span className="quiet">
                  {Number.isFinite(result.digits) ? `to ${result.digits} digits` : "exactly"}
                </span>
              </output>
              <CopyButtons what="the invariant" text={spelled(result)} />
            </>
          )}
        </Awaited>
      </div>
    </details>
  );
}

/** With the zeros at its end, since they are certain too. */
function spelled({ value, digits }: Approximation): string {
  return Number.isFinite(digits) ? value.toPrecision(digits) : `${value}`;
}
