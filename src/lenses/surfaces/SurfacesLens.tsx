import "./surfaces.css";
import type { ReactNode } from "react";
import { create } from "zustand";
import { Toggles } from "../../components/Choice.tsx";
import type { LensProps } from "../lens-props.ts";
import { Decisions } from "./Decisions.tsx";
import { AngleStructures, NormalSurfaces } from "./Enumerations.tsx";

const PANELS = { "Normal surfaces": NormalSurfaces, "Angle structures": AngleStructures, Decisions };
type PanelTitle = keyof typeof PANELS;
const TITLES = Object.keys(PANELS).map((title) => [title as PanelTitle, title] as const);

/** The choice holds from one triangulation to the next. */
const usePanel = create<{ title: PanelTitle }>(() => ({ title: "Normal surfaces" }));

export default function SurfacesLens(props: LensProps): ReactNode {
  const { title } = usePanel();
  const Panel = PANELS[title];
  return (
    <>
      <div className="toolbar surface-parts">
        <Toggles value={title} options={TITLES} onChange={(next) => usePanel.setState({ title: next })} />
      </div>
      <Panel {...props} />
    </>
  );
}
