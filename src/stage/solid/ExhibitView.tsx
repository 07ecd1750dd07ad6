import "../stage.css";
import { Canvas } from "@react-three/fiber";
import { useMemo, useRef, useState, type ReactNode } from "react";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { useJob } from "../../state/answers.ts";
import type { Paint } from "../../state/selection.ts";
import { WHOLE } from "../look.ts";
import type { Scene } from "../scene.ts";
import { Rig, type Steering } from "./Rig.tsx";
import type { Showing } from "./use-sketch.ts";
import { World } from "./World.tsx";

const NONE = [] as const;

interface ExhibitViewProps {
  readonly triangulation: Triangulation;
  /** Keep the paint in a memo. */
  readonly paint: Paint | null;
  readonly label: string;
}

/** A 3-D view of a triangulation that is not on the stage. It can be turned, but nothing in it can be picked. */
export default function ExhibitView({ triangulation, paint, label }: ExhibitViewProps): ReactNode {
  const steering = useRef<Steering>(null);
  const labelCanvas = useRef<HTMLCanvasElement>(null);
  const model = useJob("Drawing", "stageModel", triangulation, null).value;
  const ready = useMemo(
    (): { scene: Scene; showing: Showing } | undefined =>
      model && {
        scene: { triangulation, model, pinned: new Set(), destinations: null },
        showing: { ...WHOLE, paint, selected: null, isGlass: false, cut: null },
      },
    [triangulation, model, paint],
  );
  // The last picture stays until the next is ready.
  const [shown, setShown] = useState(ready);
  if (ready && ready !== shown) setShown(ready);
  return (
    <div className="picture">
      <Canvas
        className="solid"
        frameloop="demand"
        flat
        role="img"
        aria-label={label}
        tabIndex={0}
        // A dialog is scaled as it opens, which must not be taken for its size.
        resize={{ offsetSize: true }}
        onKeyDown={(event) => steering.current?.press(event.key) && event.preventDefault()}
      >
        <Rig ref={steering} flat={triangulation.dimension !== 3} />
        {shown && <World {...shown} highlights={NONE} handlePorts={NONE} labelCanvas={labelCanvas} />}
      </Canvas>
      <canvas ref={labelCanvas} className="solid-labels" aria-hidden />
    </div>
  );
}
