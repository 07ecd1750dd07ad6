import { Scan, WandSparkles } from "lucide-react";
import {
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
} from "react";
import { facetAt } from "../../../engine/triangulation/dual-graph.ts";
import { facetTarget, simplexTarget, type Target } from "../../../workers/shared/target.ts";
import { IconButton } from "../../components/Button.tsx";
import { usePanZoom } from "../../components/use-pan-zoom.ts";
import { pick } from "../../state/gluing.ts";
import { hover } from "../../state/selection.ts";
import { dualGraphDrawing } from "../export/dual-graph-drawing.ts";
import { ExportButton } from "../export/ExportButton.tsx";
import { openFaceMenu } from "../FaceMenu.tsx";
import { withNodeAt, type Scene } from "../scene.ts";
import { AlongTreeSwitch, Backdrop, boundsWithBackdrop } from "./AlongTree.tsx";
import { useOffer } from "./arrangement.ts";
import { GraphBody, GraphHandles, GraphHighlights, GraphLabels } from "./GraphLayers.tsx";
import { LEAST_NUMBER_SCALE } from "./labels.ts";
import { extremities, layStrands, nodeNear, portNear } from "./shapes.ts";
import { useGlide } from "./use-glide.ts";
import { useNodeDrag } from "./use-node-drag.ts";
import { useShownGraph } from "./use-shown-graph.ts";

/** The most simplices that follow a node while it is dragged. A larger 3-D view waits until the node is let go. */
const LARGEST_FOLLOWED = 200;
/** A finger may miss by this many times as much as a mouse. */
const FINGER_SLACK = 2;

export function DualGraph({ scene: staged }: { scene: Scene }): ReactNode {
  const { triangulation } = staged;
  const isOffered = useOffer((offer) => offer.isOffered);
  const shown = useShownGraph(staged);
  const { arrangement } = shown;
  const { drag, begin, move, end } = useNodeDrag();
  const held = drag?.place;
  const target = useMemo(() => (held ? withNodeAt(shown.scene, held) : shown.scene), [shown.scene, held]);
  const graph = useGlide(triangulation, target.model.graph, Boolean(held));
  const hasArrived = graph === target.model.graph;
  const scene = useMemo(() => ({ ...target, model: { ...target.model, graph } }), [target, graph]);
  const wallNodes = arrangement?.wall?.nodes;
  const strands = useMemo(
    () => layStrands(triangulation, graph, wallNodes),
    [triangulation, graph, wallNodes],
  );
  const bounds = useMemo(
    () => boundsWithBackdrop(extremities(strands), !shown.isOwn),
    [strands, shown.isOwn],
  );
  const svg = useRef<SVGSVGElement>(null);
  const press = useRef({ isTouch: false, isOnNode: false });
  const view = usePanZoom(svg, drag?.bounds ?? bounds, 1.25, () => press.current.isOnNode);
  const { transform, spotOf } = view;
  // The part of one layout that was in view may be empty in the other.
  const refit = useEffectEvent(view.fit);
  useEffect(() => refit(), [shown.isOwn]);

  const hitScale = (): number => transform.k / (press.current.isTouch ? FINGER_SLACK : 1);
  function targetUnder(event: MouseEvent): Target | null {
    const simplex = nodeNear(graph, spotOf(event), hitScale());
    if (simplex !== null) return simplexTarget(triangulation, simplex);
    const port = portNear(strands, spotOf(event), hitScale());
    return port === null ? null : facetTarget(triangulation, facetAt(triangulation, port));
  }
  function onPointerDown(event: PointerEvent): void {
    const isTouch = event.pointerType === "touch";
    // A second finger makes a pinch. Among small nodes a finger is always on one, so there it moves the picture.
    const mayDrag = event.button === 0 && event.isPrimary && !(isTouch && transform.k < LEAST_NUMBER_SCALE);
    const simplex = mayDrag ? nodeNear(graph, spotOf(event), transform.k) : null;
    press.current = { isTouch, isOnNode: simplex !== null };
    if (simplex === null) letGo();
    else begin(event, simplex, bounds);
  }
  function onPointerMove(event: PointerEvent): void {
    press.current.isTouch = event.pointerType === "touch";
    if (!drag) return hover(targetUnder(event));
    const place = move(event, spotOf(event));
    if (place && shown.isOwn && triangulation.size <= LARGEST_FOLLOWED) shown.pin(place);
  }
  function letGo(): void {
    if (held) shown.pin(held);
    end();
  }
  function onDoubleClick(event: MouseEvent): void {
    const simplex = nodeNear(graph, spotOf(event), hitScale());
    if (simplex !== null) shown.unpin(simplex);
  }
  return (
    <>
      <div className="graph-room" data-inset={isOffered}>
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
          onDoubleClick={onDoubleClick}
          onContextMenu={(event) => openFaceMenu(event, targetUnder(event))}
        >
          <g transform={transform.toString()}>
            {arrangement && hasArrived && (
              <Backdrop arrangement={arrangement} bounds={bounds} scale={transform.k} />
            )}
            <GraphHighlights scene={scene} strands={strands} scale={transform.k} />
            <GraphBody scene={scene} strands={strands} scale={transform.k} />
            <GraphLabels scene={scene} strands={strands} view={view} />
          </g>
        </svg>
        <GraphHandles scene={scene} strands={strands} view={view} />
      </div>
      {isOffered && <AlongTreeSwitch />}
      <div className="picture-tools upright">
        <IconButton
          icon={WandSparkles}
          label="Lay the graph out afresh"
          onClick={() => {
            shown.tidy();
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
