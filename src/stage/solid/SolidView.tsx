import { Canvas } from "@react-three/fiber";
import { Scan } from "lucide-react";
import { useMemo, useRef, useState, type MouseEvent, type ReactNode } from "react";
import { facetAt } from "../../../engine/triangulation/dual-graph.ts";
import type { Target } from "../../../workers/shared/target.ts";
import { IconButton } from "../../components/Button.tsx";
import { CLICK_PIXELS } from "../../components/use-pan-zoom.ts";
import { pick } from "../../state/gluing.ts";
import { hover, useSelection } from "../../state/selection.ts";
import { ExportButton } from "../export/ExportButton.tsx";
import { solidPng } from "../export/solid-png.ts";
import { openFaceMenu } from "../FaceMenu.tsx";
import { FacetHandle, MOST_HANDLES } from "../gluing/FacetHandle.tsx";
import type { Scene } from "../scene.ts";
import { Rig, type Steering } from "./Rig.tsx";
import { World, type Picker } from "./World.tsx";

/** The canvas outlives its scenes, since starting WebGL is slow. */
export default function SolidView({ scene, packetId }: { scene: Scene | null; packetId: number }): ReactNode {
  const picker = useRef<Picker>(null);
  const steering = useRef<Steering>(null);
  const handles = useRef(new Map<number, HTMLElement>());
  const labelCanvas = useRef<HTMLCanvasElement>(null);
  const pressed = useRef<{ x: number; y: number } | null>(null);
  const [resets, setResets] = useState(0);
  const handlePorts = useHandlePorts(scene);
  const flat = scene?.triangulation.dimension !== 3;

  function targetUnder({ clientX, clientY, currentTarget }: MouseEvent): Target | null {
    const { left, top } = currentTarget.getBoundingClientRect();
    return picker.current?.targetAt(clientX - left, clientY - top) ?? null;
  }
  function onClick(event: MouseEvent): void {
    const from = pressed.current;
    if (scene && from && Math.hypot(event.clientX - from.x, event.clientY - from.y) <= CLICK_PIXELS)
      pick(scene.triangulation, targetUnder(event));
    pressed.current = null;
  }
  return (
    <>
      <Canvas
        className="solid"
        frameloop="demand"
        flat
        role="img"
        aria-label="The simplices in space. Arrow keys turn them; plus and minus zoom."
        tabIndex={0}
        onKeyDown={(event) => steering.current?.press(event.key) && event.preventDefault()}
        onPointerDown={({ clientX: x, clientY: y }) => (pressed.current = { x, y })}
        onPointerMove={(event) => (event.buttons && pressed.current ? undefined : hover(targetUnder(event)))}
        onPointerLeave={({ pointerType }) => {
          // A finger leaves as it lifts, before its click arrives.
          if (pointerType === "mouse") pressed.current = null;
          hover(null);
        }}
        onClick={onClick}
        onContextMenu={(event) => openFaceMenu(event, targetUnder(event))}
      >
        <Rig key={`${packetId} ${flat} ${resets}`} ref={steering} flat={flat} />
        {scene && (
          <World
            key={packetId}
            ref={picker}
            scene={scene}
            handlePorts={handlePorts}
            handles={handles}
            labelCanvas={labelCanvas}
          />
        )}
      </Canvas>
      {scene && <canvas ref={labelCanvas} className="solid-labels" aria-hidden />}
      {scene &&
        handlePorts.map((port) => (
          <FacetHandle
            key={port}
            ref={(button) => {
              if (button) handles.current.set(port, button);
              else handles.current.delete(port);
            }}
            triangulation={scene.triangulation}
            facet={facetAt(scene.triangulation, port)}
            style={UNPLACED}
          />
        ))}
      <div className="picture-tools">
        <IconButton icon={Scan} label="Reset the 3-D view" onClick={() => setResets(resets + 1)} />
        {scene && <ExportButton name="3-D view" png={() => solidPng(labelCanvas.current!.parentElement!)} />}
      </div>
    </>
  );
}

/** A new handle is hidden until the next frame puts it in its place. */
const UNPLACED = { visibility: "hidden" } as const;

function useHandlePorts(scene: Scene | null): number[] {
  const isPainted = useSelection((state) => state.paint !== null);
  const neighbours = scene?.triangulation.neighbours;
  return useMemo(() => {
    const ports = Array.from(neighbours?.keys() ?? []).filter((port) => neighbours![port] < 0);
    return ports.length <= MOST_HANDLES && !isPainted ? ports : [];
  }, [neighbours, isPainted]);
}
