import "./surfaces.css";
import type { ReactNode } from "react";
import { create } from "zustand";
import type { LensProps } from "../lens-props.ts";
import { Decisions } from "./Decisions.tsx";
import { AngleStructures, NormalSurfaces } from "./Enumerations.tsx";

const PARTS = [
  { title: "Normal surfaces", Panel: NormalSurfaces },
  { title: "Angle structures", Panel: AngleStructures },
  { title: "Decisions", Panel: Decisions },
];

const usePart = create(() => ({ part: PARTS[0] }));

export default function SurfacesLens(props: LensProps): ReactNode {
  const { part } = usePart();
  return (
    <>
      <div className="toolbar surface-parts">
        {PARTS.map((other) => (
          <button
            key={other.title}
            type="button"
            aria-pressed={other === part}
            onClick={() => usePart.setState({ part: other })}
          >
            {other.title}
          </button>
        ))}
      </div>
      <part.Panel {...props} />
    </>
  );
}
