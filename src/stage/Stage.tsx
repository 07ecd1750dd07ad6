import "./stage.css";
import { type ReactNode } from "react";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { countSimplices } from "../../engine/words.ts";
import { LARGEST_DRAWN } from "../../workers/shared/geometry.ts";
import { Awaited } from "../components/Awaited.tsx";
import { MaximiseButton, Pane } from "../components/Pane.tsx";
import { Split } from "../components/Split.tsx";
import type { Lens } from "../lenses/lenses.ts";
import { FaceMenu } from "./FaceMenu.tsx";
import { DragLine } from "./gluing/FacetHandle.tsx";
import { DualGraph } from "./graph/DualGraph.tsx";
import { SolidPane } from "./SolidPane.tsx";
import { useScene } from "./use-scene.ts";

interface StageProps {
  readonly triangulation: Triangulation;
  readonly packetId: number;
  /** The lens chooses how the two views share the stage. */
  readonly lens: Lens;
}

/** The 3-D view above the dual graph. */
export function Stage({ triangulation, packetId, lens }: StageProps): ReactNode {
  const { scene, answer } = useScene(triangulation, packetId);
  const note = noteInPlaceOfPicture(triangulation);
  const instead = note ? <p className="centred-note">{note}</p> : <Awaited answer={answer} panel />;
  const drawn = note ? null : scene;
  return (
    <>
      <Split
        name={`${lens.title}: views`}
        share={lens.solidShare}
        orientation="vertical"
        label="Resize the dual graph"
        limits={[{ minSize: 150 }, { minSize: 124, collapsible: true }]}
      >
        <SolidPane {...{ triangulation, packetId, drawn, instead }} />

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
      </Split>
      <FaceMenu triangulation={triangulation} />
      <DragLine />
    </>
  );
}

function noteInPlaceOfPicture({ size, dimension }: Triangulation): string | null {
  if (size === 0) return "Nothing here yet. “Add simplex” puts a loose one on the stage.";
  return size > LARGEST_DRAWN
    ? `The stage draws up to ${countSimplices(dimension, LARGEST_DRAWN)}. The lenses work at any size.`
    : null;
}
