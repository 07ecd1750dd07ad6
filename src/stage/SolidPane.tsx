import { Plus } from "lucide-react";
import { lazy, type ReactNode } from "react";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { CommandButton } from "../commands/CommandControls.tsx";
import { addSimplex } from "../commands/triangulation.tsx";
import { Boundary } from "../components/Boundary.tsx";
import { MaximiseButton, Pane } from "../components/Pane.tsx";
import { EditReport } from "./EditReport.tsx";
import type { Scene } from "./scene.ts";
import { ShapeNote } from "./ShapeNote.tsx";
import { ClosenessSlider, LookChoice } from "./SolidControls.tsx";
import { StatusLine } from "./StatusLine.tsx";
import { useSceneStore } from "./use-scene.ts";

const SolidView = lazy(() => import("./solid/SolidView.tsx"));

let webGlWorks: boolean | undefined;

export function hasWebGl(): boolean {
  return (webGlWorks ??=
    typeof WebGL2RenderingContext !== "undefined" &&
    document.createElement("canvas").getContext("webgl2") !== null);
}

export interface SolidPaneProps {
  readonly triangulation: Triangulation;
  readonly packetId: number;
  readonly drawn: Scene | null;
  /** What the pane says while there is no scene to draw. */
  readonly instead: ReactNode;
  /** The cover takes the picture's place. The picture waits under it, since starting WebGL is slow. */
  readonly cover?: ReactNode;
  /** The children lie over the picture and its cover. */
  readonly children?: ReactNode;
}

/** The 3-D view, with its controls and the status line. */
export function SolidPane({
  triangulation,
  packetId,
  drawn,
  instead,
  cover,
  children,
}: SolidPaneProps): ReactNode {
  const isSettling = useSceneStore(({ settling }) => settling?.status === "waiting");
  return (
    <Pane name="solid">
      <div className="toolbar">
        <CommandButton command={addSimplex} icon={Plus} />
        <ClosenessSlider dimension={triangulation.dimension} />
        <MaximiseButton name="solid" title="3-D view" />
      </div>
      <div className="picture-stack">
        <figure className="picture" aria-label="3-D view" aria-busy={isSettling} inert={Boolean(cover)}>
          {hasWebGl() ? (
            <Boundary>
              <SolidView scene={drawn} packetId={packetId} />
            </Boundary>
          ) : (
            <p className="centred-note">
              The 3-D view needs WebGL, which this browser has turned off. Everything else works without it.
            </p>
          )}
          {!drawn && hasWebGl() && <div className="picture-note">{instead}</div>}
          {drawn && <ShapeNote scene={drawn} />}
          {drawn && <LookChoice triangulation={drawn.triangulation} />}
        </figure>
        {cover}
        {children}
      </div>
      <EditReport />
      <StatusLine triangulation={triangulation} />
    </Pane>
  );
}
