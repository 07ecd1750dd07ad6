import "./dialogs.css";
import { useState, type ReactNode } from "react";
import { asTex } from "../../engine/notation/typeset.ts";
import type { Json } from "../../engine/operations/json.ts";
import type { Subjects } from "../../engine/operations/operation.ts";
import { fillingWarning, type Owner, type PropertyRecord } from "../../engine/operations/properties.ts";
import type { ShownProperty } from "../../workers/jobs/operations.ts";
import { Awaited } from "../components/Awaited.tsx";
import { CopyButtons } from "../components/CopyButtons.tsx";
import { Dialog } from "../components/Dialog.tsx";
import { Maths } from "../components/Maths.tsx";
import { ParameterFields, readFields } from "../components/ParameterFields.tsx";
import { describeError } from "../state/notices.ts";
import { useShownProperty } from "../state/operations.ts";
import { useView } from "../state/view.ts";

/** This many characters of a value are more than anyone reads. The copy button takes them all. */
const MOST_SHOWN = 5000;

const TRIAL_NOTE =
  "This is the unfilled manifold. A filling typed in the Geometry lens counts here only after Convert to SnapPea packet.";

interface PropertyProps {
  readonly owner: Owner;
  readonly subject: Subjects[Owner];
  readonly property: PropertyRecord;
}

/** Computes any property of the packet on show, first with its defaults. */
export function PropertyDialog({ owner, subject, property }: PropertyProps): ReactNode {
  const { name, title, summary, free, computation } = property;
  const [{ asked, fault }, setQuestion] = useState<{ asked: string; fault?: string }>({ asked: name });
  const answer = useShownProperty(owner, fault ? null : subject, asked);
  const mayHaveTrialFilling =
    useView(({ lens }) => lens === "Geometry") && "gluings" in subject && !subject.peripheral;
  const note =
    mayHaveTrialFilling && computation.seesFillings ? TRIAL_NOTE : fillingWarning(property, subject);
  function ask(form: HTMLFormElement): void {
    try {
      setQuestion({ asked: [name, ...Object.values(readFields(free, new FormData(form)))].join(":") });
    } catch (error) {
      setQuestion({ asked, fault: describeError(error) });
    }
  }
  return (
    <Dialog title={title} width={560}>
      <p className="quiet">{property.show ? computation.summary : summary}</p>
      <form
        className="row property-fields"
        onChange={({ currentTarget }) => ask(currentTarget)}
        onSubmit={(event) => event.preventDefault()}
      >
        <ParameterFields schema={free} autoFocus />
      </form>
      <div role="status" className="stack">
        {fault ? (
          <p className="bad">{fault}</p>
        ) : (
          <Awaited answer={answer}>{(shown) => <Value {...shown} />}</Awaited>
        )}
        {note && <p className="quiet">{note}</p>}
      </div>
    </Dialog>
  );
}

function Value({ value, formula, remark }: ShownProperty): ReactNode {
  if (value === null) return <p>Unknown. {remark}</p>;
  const text = typeof value === "string" ? value : JSON.stringify(value);
  const shown = laidOut(value);
  return (
    <>
      <div className="row property-value">
        <div className="spacer scrolling">
          {formula ? (
            <Maths value={formula} />
          ) : (
            <code>{shown.length > MOST_SHOWN ? `${shown.slice(0, MOST_SHOWN)}…` : shown}</code>
          )}
        </div>
        <CopyButtons what="the value" text={text} tex={formula ? asTex(formula) : undefined} />
      </div>
      {remark && <p className="quiet">{remark}</p>}
    </>
  );
}

/** A list of lists or of records gets a line for each. */
function laidOut(value: Json): string {
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (typeof value === "string") return value;
  const hasRows = Array.isArray(value) && typeof value[0] === "object";
  return (hasRows ? value : [value]).map((row) => JSON.stringify(row).replaceAll(",", ", ")).join("\n");
}
