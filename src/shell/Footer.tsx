import type { ReactNode } from "react";
import { useDocumentStore, type DocumentState } from "../state/document.ts";
import { TaskBar } from "./TaskBar.tsx";

/** Says where the work is kept, except while there are tasks to show. */
export function Footer(): ReactNode {
  const state = useDocumentStore(({ document }) => document && describeSaving(document));
  return (
    <div className="footer">
      <span className="quiet truncated">{state}</span>
      <TaskBar />
    </div>
  );
}

export function describeSaving({ unsaved, kept, keeping }: DocumentState): string {
  if (!unsaved) return "No unsaved changes";
  return kept >= keeping
    ? "Changes are kept in this browser, but not yet in a file"
    : "Changes are not yet kept";
}
