import { useMemo, useState, type ReactNode } from "react";
import { Awaited } from "../../components/Awaited.tsx";
import { Button } from "../../components/Button.tsx";
import { Dialog } from "../../components/Dialog.tsx";
import { useJob, useLatest } from "../../state/answers.ts";
import { attempt } from "../../state/notices.ts";
import { runJob } from "../../state/tasks.ts";
import { closeDialog } from "../../state/view.ts";
import { Outcome } from "./Outcome.tsx";
import { showInStructureLens } from "./show.ts";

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

export default function NameDialog(): ReactNode {
  const [name, setName] = useState("");
  /** A half-typed name is no fault, so the reason is an alert only once the name has been offered. */
  const [offered, setOffered] = useState<string | null>(null);
  const subject = useMemo(() => (name.trim() ? { name } : null), [name]);
  const answer = useJob(TASK, "constructNamed", subject, null);
  const preview = useLatest(answer);
  async function create(): Promise<void> {
    setOffered(name);
    const built = await runJob(TASK, "constructNamed", { name }, null).catch(() => null);
    if (!built) return;
    await showInStructureLens(name.trim(), built.triangulation);
    closeDialog();
  }
  return (
    <Dialog title="New from a manifold's name" width={600}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          attempt(create());
        }}
      >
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
            <Button key={title} className="element-chip" onClick={() => setName(example)}>
              {title}
            </Button>
          ))}
        </div>
        <div className="outcome stack" role="status">
          {!subject ? (
            <span className="quiet">Type a name, or start from an example.</span>
          ) : answer.status === "refused" && offered === name ? (
            <span role="alert" className="bad">
              {answer.reason}
            </span>
          ) : (
            <Awaited answer={preview}>
              {(built) => <Outcome named={built} triangulation={built.triangulation} />}
            </Awaited>
          )}
        </div>
        <div className="row">
          <span className="spacer" />
          <button type="submit" className="primary">
            Create
          </button>
        </div>
      </form>
    </Dialog>
  );
}
