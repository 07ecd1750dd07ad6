import { useMemo, useState, type ReactNode } from "react";
import { FormDialog } from "../../components/Dialog.tsx";
import { useJob } from "../../state/answers.ts";
import { runJob } from "../../state/tasks.ts";
import { Outcome } from "./Outcome.tsx";
import { showInStructureLens, useSteady } from "./show.ts";

const TASK = "Constructing the manifold";

const EXAMPLES = [
  ["Lens space", "L(34,13)"],
  ["Spherical", "S3/P120"],
  ["Seifert fibred", "SFS [S2: (2,1) (3,1) (7,-6)]"],
  ["Over a torus", "SFS [T: (2,1) (5,2)]"],
  ["With boundary", "SFS [D: (2,1) (3,1)]"],
  ["Torus bundle", "T x I / [ 2,1 | 1,1 ]"],
  ["Graph manifold", "SFS [D: (2,1) (3,1)] U/m SFS [D: (2,1) (5,2)], m = [ 0,1 | 1,0 ]"],
  ["Handlebody", "Genus 2 handlebody"],
];

export function NameDialog(): ReactNode {
  const [name, setName] = useState("");
  const subject = useMemo(() => (name.trim() ? { name } : null), [name]);
  const preview = useSteady(useJob(TASK, "constructNamed", subject, null));
  async function create(): Promise<void> {
    const { triangulation } = await runJob(TASK, "constructNamed", { name }, null);
    await showInStructureLens(name.trim(), triangulation);
  }
  return (
    <FormDialog title="New from a manifold's name" width={600} action="Create" onSubmit={create}>
      <label className="field">
        Name, as Regina spells it
        <input
          className="code"
          value={name}
          onChange={(event) => setName(event.target.value)}
          placeholder={EXAMPLES[2][1]}
          required
          autoFocus
          autoComplete="off"
          spellCheck={false}
        />
      </label>
      <div className="row wrapping">
        {EXAMPLES.map(([title, example]) => (
          <button key={title} type="button" className="element-chip" onClick={() => setName(example)}>
            {title}
          </button>
        ))}
      </div>
      <div className="outcome" role="status">
        {subject && preview.status === "done" && (
          <Outcome named={preview.value} triangulation={preview.value.triangulation} />
        )}
        {subject && preview.status === "refused" && <span className="quiet">{preview.reason}</span>}
        {!subject && <span className="quiet">Type a name, or start from an example.</span>}
      </div>
    </FormDialog>
  );
}
