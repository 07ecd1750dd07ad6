import { Canvas } from "@react-three/fiber";
import { Scan } from "lucide-react";
import { useEffect, useMemo, useRef, useState, type MouseEvent, type ReactNode } from "react";
import { facetAt } from "../../../engine/triangulation/dual-graph.ts";
import type { Target } from "../../../workers/shared/target.ts";
import { IconButton } from "../../components/Button.tsx";
import { CLICK_PIXELS } from "../../components/use-pan-zoom.ts";
import { pick, useGluing } from "../../state/gluing.ts";
import { hover, useSelection } from "../../state/selection.ts";
import { useView } from "../../state/view.ts";
import { stageTheme } from "../colours.ts";
import { ExportButton } from "../export/ExportButton.tsx";
import { solidPng } from "../export/solid-png.ts";
import { openFaceMenu } from "../FaceMenu.tsx";
import { FacetHandle, MOST_HANDLES } from "../gluing/FacetHandle.tsx";
import { LARGEST_DECORATED, useLook, useShapeChoice } from "../look.ts";
import type { Scene } from "../scene.ts";
import { useHighlights } from "../use-highlights.ts";
import { OpeningTools } from "./OpeningTools.tsx";
import { Rig, type Steering } from "./Rig.tsx";
import { AfterShaders } from "./Shapes.tsx";
import { World, type WorldHandle, type WorldProps } from "./World.tsx";

/** The canvas outlives its scenes, since starting WebGL is slow. */
export default function SolidView({ scene, packetId }: { scene: Scene | null; packetId: number }): ReactNode {
  const world = useRef<WorldHandle>(null);
  const steering = useRef<Steering>(null);
  const handles = useRef(new Map<number, HTMLElement>());
  const labelCanvas = useRef<HTMLCanvasElement>(null);
  const pressed = useRef<{ x: number; y: number } | null>(null);
  const [resets, setResets] = useState(0);
  const handlePorts = useHandlePorts(scene);
  const flat = scene?.triangulation.dimension !== 3;
  useEffect(() => () => useLook.setState({ isGlass: false }), [packetId]);
  // A cut belongs to one solid. Another packet, or a loose simplex that is added, must not arrive already cut away.
  const endsLoose = scene?.triangulation.neighbours.subarray(-4).every((neighbour) => neighbour < 0);
  const looseAt = endsLoose ? scene?.triangulation.size : 0;
  useEffect(() => () => useLook.setState({ cut: null }), [packetId, looseAt]);

  function targetUnder({ clientX, clientY, currentTarget }: MouseEvent): Target | null {
    const { left, top } = currentTarget.getBoundingClientRect();
    return world.current?.targetAt(clientX - left, clientY - top) ?? null;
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
        <AfterShaders>
          {scene && (
            <StageWorld
              key={packetId}
              ref={world}
              scene={scene}
              handlePorts={handlePorts}
              handles={handles}
              labelCanvas={labelCanvas}
            />
          )}
        </AfterShaders>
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
        {!flat && <OpeningTools directionOf={(seen) => world.current!.directionOf(seen)} />}
        <IconButton icon={Scan} label="Reset the 3-D view" onClick={() => setResets(resets + 1)} />
        {scene && (
          <ExportButton
            name="3-D view"
            png={() => solidPng(labelCanvas.current!.parentElement!)}
            solid={{ snapshot: () => world.current!.snapshot(), flat }}
          />
        )}
      </div>
    </>
  );
}

/** The world as the page's selection, paint and controls have it. */
function StageWorld(props: Omit<WorldProps, "showing" | "highlights" | "gluing">): ReactNode {
  const gluing = useGluing();
  const showing = {
    ...useShapeChoice(),
    paint: useSelection((state) => state.paint),
    selected: useSelection((state) => state.selected),
    isGlass: useLook((look) => look.isGlass),
    cut: useLook((look) => look.cut),
    previewed: gluing.preview?.edges,
  };
  const highlights = useHighlights(props.scene, stageTheme(useView((view) => view.dark)));
  return <World {...props} {...{ showing, highlights, gluing }} />;
}

/** A new handle is hidden until the next frame puts it in its place. */
const UNPLACED = { visibility: "hidden" } as const;

/** The most handles on a large solid, until a facet is picked. Its free facets take clicks themselves. */
const MOST_QUIET_HANDLES = 8;

function useHandlePorts(scene: Scene | null): number[] {
  const isCut = useLook((look) => look.cut !== null);
  // A handle would float where its facet has been cut away, or cover what a lens has painted.
  const isBare = useSelection((state) => state.paint !== null) || isCut;
  const isGluing = useGluing((state) => state.first !== null);
  const neighbours = scene?.triangulation.neighbours;
  const isQuiet = !isGluing && (scene?.triangulation.size ?? 0) > LARGEST_DECORATED;
  const most = isQuiet ? MOST_QUIET_HANDLES : MOST_HANDLES;
  return useMemo(() => {
    const ports = Array.from(neighbours?.keys() ?? []).filter((port) => neighbours![port] < 0);
    return ports.length <= most && !isBare ? ports : [];
  }, [neighbours, most, isBare]);
}
