import "./stage.css";
import { type ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { countSimplices } from "../../engine/words.ts";
import { LARGEST_DRAWN } from "../../workers/shared/geometry.ts";
import { Awaited } from "../components/Awaited.tsx";
import { MaximiseButton, Pane } from "../components/Pane.tsx";
import { FaceMenu } from "./FaceMenu.tsx";
import { DragLine } from "./gluing/FacetHandle.tsx";
import { DualGraph } from "./graph/DualGraph.tsx";
import { SolidPane } from "./SolidPane.tsx";
import { useScene } from "./use-scene.ts";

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
        <SolidPane {...{ triangulation, packetId, drawn, instead }} />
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
