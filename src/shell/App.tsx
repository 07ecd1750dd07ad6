import "./shell.css";
import { lazy, useEffect, type ReactNode } from "react";
import { useShortcuts } from "../commands/use-shortcuts.ts";
import { Boundary } from "../components/Boundary.tsx";
import { useDocumentStore } from "../state/document.ts";
import { useView } from "../state/view.ts";
import { FileIntake } from "./FileIntake.tsx";
import { Footer } from "./Footer.tsx";
import { Header } from "./Header.tsx";
import { Notices } from "./Notices.tsx";
import { Welcome } from "./Welcome.tsx";

const Workspace = lazy(() => import("./Workspace.tsx"));

export function App(): ReactNode {
  const keptId = useDocumentStore(({ document }) => document?.keptId);
  const name = useDocumentStore(({ document }) => document?.name);
  const dialog = useView((view) => view.dialog);
  useShortcuts();
  useEffect(() => {
    document.title = name ? `${name} – Facetry` : "Facetry";
  }, [name]);
  return (
    <div className="app">
      <Header />
      <main className="fill">
        <FileIntake />
        <Boundary key={keptId}>{keptId ? <Workspace /> : <Welcome />}</Boundary>
        <Notices />
        <Footer />
      </main>
      <Boundary>{dialog}</Boundary>
    </div>
  );
}
