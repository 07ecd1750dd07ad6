import { X } from "lucide-react";
import { useEffect, useMemo, useState, type ReactNode } from "react";
import { regionTarget } from "../../workers/shared/target.ts";
import { IconButton } from "../components/Button.tsx";
import { shownTriangulation, useDocument, type EditOrigin } from "../state/document.ts";
import { select } from "../state/selection.ts";
import { describeEdit } from "./describe-edit.ts";

/** After an edit that removed or renumbered simplices, says which, and selects those that it made. */
export function EditReport(): ReactNode {
  const origin = useDocument((document) => document.shown?.origin);
  const triangulation = useDocument(shownTriangulation);
  const [dismissed, setDismissed] = useState<EditOrigin>();
  const description = useMemo(
    () =>
      origin?.destinations.some((to, from) => to !== from) && triangulation
        ? describeEdit(origin.destinations, triangulation.size)
        : null,
    [origin, triangulation],
  );
  useEffect(() => {
    if (!description?.added.length || !triangulation || description.added.length === triangulation.size)
      return;
    select(
      regionTarget(
        triangulation.dimension,
        "new",
        "The simplices that the last edit made",
        description.added,
      ),
    );
  }, [description, triangulation]);
  if (!description || origin === dismissed) return null;
  return (
    <div className="edit-report" role="status">
      <div>
        <strong>{origin!.title}</strong>
        {description.lines.map((line) => (
          <p key={line}>{line}</p>
        ))}
      </div>
      <IconButton icon={X} label="Dismiss" onClick={() => setDismissed(origin)} />
    </div>
  );
}
