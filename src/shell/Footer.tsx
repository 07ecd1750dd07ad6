import type { ReactNode } from "react";
import { useDocumentStore } from "../state/document.ts";
import { TaskBar } from "./TaskBar.tsx";

const STATES = {
  true: "There are changes that are not yet in a file",
  unconfirmed: "The save is unconfirmed: check that the download arrived",
  false: "No unsaved changes",
};

/** Says whether the work is saved, except while there are tasks to show. */
export function Footer(): ReactNode {
  const unsaved = useDocumentStore(({ document }) => document?.unsaved);
  return (
    <div className="footer">
      <span className="quiet truncated">{unsaved !== undefined && STATES[`${unsaved}`]}</span>
      <TaskBar />
    </div>
  );
}
