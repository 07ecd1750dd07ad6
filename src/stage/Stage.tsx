import "./stage.css";
import { Plus } from "lucide-react";
import { lazy, type ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { countSimplices } from "../../engine/words.ts";
import { LARGEST_DRAWN } from "../../workers/shared/geometry.ts";
import { CommandButton } from "../commands/CommandControls.tsx";
import { addSimplex } from "../commands/triangulation.tsx";
import { Awaited } from "../components/Awaited.tsx";
import { Boundary } from "../components/Boundary.tsx";
import { MaximiseButton, Pane } from "../components/Pane.tsx";
import { EditReport } from "./EditReport.tsx";
import { FaceMenu } from "./FaceMenu.tsx";
import { DragLine } from "./gluing/FacetHandle.tsx";
import { DualGraph } from "./graph/DualGraph.tsx";
import { ClosenessSlider, ColourChoice } from "./SolidControls.tsx";
import { StatusLine } from "./StatusLine.tsx";
import { useScene } from "./use-scene.ts";

const SolidView = lazy(() => import("./solid/SolidView.tsx"));

let webGlWorks: boolean | undefined;

export function hasWebGl(): boolean {
  return (webGlWorks ??=
    typeof WebGL2RenderingContext !== "undefined" &&
    document.createElement("canvas").getContext("webgl2") !== null);
}

/** The 3-D view above the dual graph. */
export function Stage({
  triangulation,
  packetId,
}: {
  triangulation: Triangulation;
  packetId: number;
}): ReactNode {
  const { scene, answer } = useScene(triangulation, packetId);
  const note = noteInPlaceOfPicture(triangulation);
  const instead = note ? <p className="centred-note">{note}</p> : <Awaited answer={answer} panel />;
  const drawn = note ? null : scene;
  return (
    <Group orientation="vertical">
      <Panel defaultSize="66%" minSize={150}>
        <Pane name="solid">
          <div className="toolbar">
            <CommandButton command={addSimplex} icon={Plus} />
            <ClosenessSlider dimension={triangulation.dimension} />
            <MaximiseButton name="solid" title="3-D view" />
          </div>
          <figure className="picture" aria-label="3-D view">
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
            {drawn && <ColourChoice />}
          </figure>
          <EditReport />
          <StatusLine triangulation={triangulation} />
        </Pane>
      </Panel>
      <Separator className="separator" aria-label="Resize the dual graph" />
      <Panel minSize={124} collapsible>
        <Pane name="graph">
          <figure className="picture" aria-label="Dual graph">
            {drawn ? (
              <DualGraph key={packetId} scene={drawn} />
            ) : (
              <div className="picture-note">{triangulation.size > 0 && instead}</div>
            )}
            <span className="picture-title" aria-hidden>
              Dual graph
            </span>
            <div className="picture-corner">
              <MaximiseButton name="graph" title="dual graph" />
            </div>
          </figure>
        </Pane>
      </Panel>
      <FaceMenu triangulation={triangulation} />
      <DragLine />
    </Group>
  );
}

function noteInPlaceOfPicture({ size, dimension }: Triangulation): string | null {
  if (size === 0) return "Nothing here yet. “Add simplex” puts a loose one on the stage.";
  return size > LARGEST_DRAWN
    ? `The stage draws up to ${countSimplices(dimension, LARGEST_DRAWN)}. The lenses work at any size.`
    : null;
}
