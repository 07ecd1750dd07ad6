import { useState, type ReactNode } from "react";
import type { Approximation } from "../../../engine/quantum/turaev-viro/turaev-viro.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { CopyButtons } from "../../components/CopyButtons.tsx";
import { useOperation } from "../../state/operations.ts";

/** Nothing is computed until this is opened, since it can take long. */
export function TuraevViro({ triangulation }: { triangulation: Triangulation }): ReactNode {
  const [open, setOpen] = useState(false);
  const [level, setLevel] = useState("5");
  const [root, setRoot] = useState("1");
  const r = Number(level);
  const answer = useOperation("turaevViro", open ? triangulation : null, { r, root: Number(root) });
  return (
    <details className="turaev-viro" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Turaev–Viro invariant</summary>
      <div className="row wrapping">
        <NumberBox letter="r" min={3} max={200} value={level} onChange={setLevel} />
        <NumberBox letter="k" min={1} max={2 * r - 1} value={root} onChange={setRoot} />
        <span className="quiet">
          at{" "}
          <span className="maths">
            exp(iπ<i>k</i>/<i>r</i>)
          </span>
        </span>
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

interface NumberBoxProps {
  readonly letter: string;
  readonly min: number;
  readonly max: number;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

function NumberBox({ letter, onChange, ...input }: NumberBoxProps): ReactNode {
  return (
    <label className="row">
      <span className="maths">
        <i>{letter}</i> =
      </span>
      <input type="number" {...input} onChange={({ target }) => onChange(target.value)} />
    </label>
  );
}

/** With the zeros at its end, since they are certain too. */
function spelled({ value, digits }: Approximation): string {
  return Number.isFinite(digits) ? value.toPrecision(digits) : `${value}`;
}
