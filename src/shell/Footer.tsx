import type { ReactNode } from "react";
import { useDocumentStore } from "../state/document.ts";
import { TaskBar } from "./TaskBar.tsx";

/** Says whether the work is saved, except while there are tasks to show. */
export function Footer(): ReactNode {
  const unsaved = useDocumentStore(({ document }) => document?.unsaved);
  return (
    <div className="footer">
      <span className="quiet truncated">
        {unsaved !== undefined &&
          (unsaved ? "There are changes that are not yet in a file" : "No unsaved changes")}
      </span>
      <TaskBar />
    </div>
  );
}
