import { Scan, WandSparkles } from "lucide-react";
import {
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type MouseEvent as ReactMouseEvent,
  type PointerEvent,
  type ReactNode,
} from "react";
import { facetAt } from "../../../engine/triangulation/dual-graph.ts";
import type { Spot } from "../../../workers/shared/geometry.ts";
import { facetTarget, simplexTarget, type Target } from "../../../workers/shared/target.ts";
import { IconButton } from "../../components/Button.tsx";
import { boundsOf, CLICK_PIXELS, usePanZoom } from "../../components/use-pan-zoom.ts";
import { pick } from "../../state/gluing.ts";
import { hover } from "../../state/selection.ts";
import { dualGraphDrawing } from "../export/dual-graph-drawing.ts";
import { ExportButton } from "../export/ExportButton.tsx";
import { openFaceMenu } from "../FaceMenu.tsx";
import { FacetHandle, MOST_HANDLES } from "../gluing/FacetHandle.tsx";
import { withNodeAt, type NodePlace, type Scene } from "../scene.ts";
import { changeScene, tidyGraph } from "../use-scene.ts";
import { GraphBody, GraphHighlights, GraphLabels } from "./GraphLayers.tsx";
import { extremities, layStrands, nodeNear, portNear } from "./shapes.ts";

/** The most simplices that follow a node while it is dragged. A larger 3-D view waits until the node is let go. */
const LARGEST_FOLLOWED = 200;
/** The least scale at which free facets have handles. At a smaller one, a handle would cover its node. */
const LEAST_HANDLE_SCALE = 0.55;

/** The size of a pixel in the graph's units, in steps, so that zooming seldom restyles it. */
function pixelAt(scale: number): number {
  return 2 ** Math.round(-Math.log2(scale));
}

export function DualGraph({ scene: staged }: { scene: Scene }): ReactNode {
  const [held, setHeld] = useState<NodePlace | null>(null);
  const scene = useMemo(() => (held ? withNodeAt(staged, held) : staged), [staged, held]);
  const { triangulation, model } = scene;
  const svg = useRef<SVGSVGElement>(null);
  const strands = useMemo(() => layStrands(triangulation, model.graph), [triangulation, model.graph]);
  const bounds = useMemo(() => boundsOf(extremities(strands), 22), [strands]);
  // The picture must not refit itself under a node that is being dragged.
  const [drag, setDrag] = useState<{
    simplex: number;
    start: Spot;
    moved: boolean;
    bounds: typeof bounds;
  } | null>(null);
  const view = usePanZoom(svg, drag?.bounds ?? bounds, 1.25, (event) => nodeUnder(event) !== null);
  const { transform, spotOf } = view;

  function nodeUnder(event: Pick<MouseEvent, "clientX" | "clientY">): number | null {
    return nodeNear(model.graph, spotOf(event), transform.k);
  }
  function targetUnder(event: ReactMouseEvent): Target | null {
    const simplex = nodeUnder(event);
    if (simplex !== null) return simplexTarget(triangulation, simplex);
    const port = portNear(strands, spotOf(event), transform.k);
    return port === null ? null : facetTarget(triangulation, facetAt(triangulation, port));
  }
  function onPointerDown(event: PointerEvent): void {
    const simplex = event.button === 0 ? nodeUnder(event) : null;
    if (simplex === null) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ simplex, start: spotOf(event), moved: false, bounds });
  }
  function onPointerMove(event: PointerEvent): void {
    if (!drag) return hover(targetUnder(event));
    const [x, y] = spotOf(event);
    if (!drag.moved && Math.hypot(x - drag.start[0], y - drag.start[1]) * transform.k < CLICK_PIXELS) return;
    setDrag({ ...drag, moved: true });
    const place = { simplex: drag.simplex, x, y };
    if (triangulation.size > LARGEST_FOLLOWED) setHeld(place);
    else changeScene((before) => withNodeAt(before, place));
  }
  function letGo(): void {
    if (held) changeScene((before) => withNodeAt(before, held));
    setHeld(null);
    setDrag(null);
  }
  function unpin(event: ReactMouseEvent): void {
    const simplex = nodeUnder(event);
    changeScene((before) => ({
      ...before,
      pinned: new Set([...before.pinned].filter((other) => other !== simplex)),
    }));
  }
  const stubs = useMemo(() => strands.filter(({ other }) => other < 0), [strands]);
  return (
    <>
      {/* Handles and the lenses' tables give the keyboard all that the pointer can do here. */}
      {/* oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-noninteractive-element-interactions */}
      <svg
        ref={svg}
        className="graph beside-tools"
        role="img"
        aria-label={`A node for each of the ${triangulation.size} simplices, and an edge for each gluing`}
        onPointerDown={onPointerDown}
        onPointerMove={onPointerMove}
        onLostPointerCapture={letGo}
        onPointerLeave={() => hover(null)}
        onClick={(event) => pick(triangulation, targetUnder(event))}
        onDoubleClick={unpin}
        onContextMenu={(event) => openFaceMenu(event, targetUnder(event))}
      >
        <g transform={transform.toString()}>
          <GraphHighlights scene={scene} strands={strands} scale={transform.k} />
          <g className="graph-body" style={{ "--pixel": `${pixelAt(transform.k)}px` } as CSSProperties}>
            <GraphBody scene={scene} strands={strands} />
          </g>
          <GraphLabels scene={scene} strands={strands} view={view} />
        </g>
      </svg>
      {stubs.length <= MOST_HANDLES &&
        transform.k >= LEAST_HANDLE_SCALE &&
        stubs.map(({ port, curve }) => {
          const [left, top] = transform.apply([...curve[3]]);
          return (
            <FacetHandle
              key={port}
              triangulation={triangulation}
              facet={facetAt(triangulation, port)}
              style={{ left, top }}
            />
          );
        })}
      <div className="picture-tools upright">
        <IconButton
          icon={WandSparkles}
          label="Lay the graph out afresh"
          onClick={() => {
            tidyGraph(scene);
            view.fit();
          }}
        />
        <IconButton icon={Scan} label="Fit the graph to the pane" onClick={view.fit} />
        <ExportButton
          name="dual graph"
          svg={() => svg.current}
          graph={() => dualGraphDrawing(scene, strands)}
        />
      </div>
    </>
  );
}
