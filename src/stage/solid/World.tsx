import { useFrame, useThree } from "@react-three/fiber";
import {
  useEffect,
  useImperativeHandle,
  useMemo,
  useRef,
  type ReactNode,
  type Ref,
  type RefObject,
} from "react";
import { Vector3, type Camera, type Group } from "three";
import { scaled, type Point } from "../../../engine/maths/point.ts";
import { simplexTarget, type Target } from "../../../workers/shared/target.ts";
import type { Gluing } from "../../state/gluing.ts";
import type { Scene } from "../scene.ts";
import type { Highlight } from "../use-highlights.ts";
import { drawHighlights } from "./draw-highlights.ts";
import { drawPreview } from "./draw-preview.ts";
import { drawSimplices } from "./draw-simplices.ts";
import { listLabels, type PlacedLabel } from "./labels.ts";
import { BADGE_RADIUS, paintLabels } from "./paint-labels.ts";
import { targetAt } from "./picking.ts";
import { placeLabels } from "./place-labels.ts";
import { Shapes } from "./Shapes.tsx";
import type { Snapshot } from "./snapshot.ts";
import { useFraming } from "./use-framing.ts";
import { useSketch, type Showing } from "./use-sketch.ts";

/** The least radius, in pixels, of a tetrahedron whose corners are numbered. The numbers would hide a smaller one. */
const LEAST_RADIUS_WITH_CORNERS = 36;

/** What the page around the canvas can ask of the picture. */
export interface WorldHandle {
  /** Finds what is drawn at a place, given in pixels from the picture's top left. */
  readonly targetAt: (x: number, y: number) => Target | null;
  /** A direction, given as the camera sees it, in the coordinates of the shape. */
  readonly directionOf: (seen: Point) => Point;
  readonly snapshot: () => Snapshot;
}

export interface WorldProps {
  readonly scene: Scene;
  readonly showing: Showing;
  readonly highlights: readonly Highlight[];
  readonly gluing?: Gluing;
  readonly handlePorts: readonly number[];
  /** The buttons of the free facets and the canvas for words lie over the picture, and follow it. */
  readonly handles?: RefObject<Map<number, HTMLElement>>;
  readonly labelCanvas: RefObject<HTMLCanvasElement | null>;
  readonly ref?: Ref<WorldHandle>;
}

/** The simplices, with all that is drawn on them, fitted to the view. */
export function World(props: WorldProps): ReactNode {
  const { scene, showing, highlights, gluing, handlePorts, handles, labelCanvas, ref } = props;
  const { camera, size, invalidate } = useThree();
  const { sketch, end } = useSketch(scene, showing);
  const { middle, scale, tip } = useFraming(sketch, end, size);
  const body = useMemo(() => drawSimplices(sketch), [sketch]);
  const overlay = useMemo(() => drawHighlights(sketch, highlights, scale), [sketch, highlights, scale]);
  const threads = useMemo(
    () =>
      gluing?.first &&
      gluing.second &&
      gluing.preview &&
      drawPreview(sketch, gluing.first, gluing.second, gluing.preview),
    [sketch, gluing],
  );
  const labels = useMemo(
    () => listLabels(sketch, handlePorts, highlights),
    [sketch, handlePorts, highlights],
  );
  const flat = scene.triangulation.dimension !== 3;
  const group = useRef<Group>(null);
  const placed = useRef<readonly PlacedLabel[]>([]);

  useEffect(() => invalidate(), [labels, invalidate]);
  useFrame(() => {
    const world = group.current!;
    world.updateWorldMatrix(true, true);
    camera.updateMatrixWorld();
    function project(point: Point): number[] {
      const { x, y } = world.localToWorld(new Vector3(...point)).project(camera);
      return [((x + 1) * size.width) / 2, ((1 - y) * size.height) / 2];
    }
    const isCrowded = !flat && scale * pixelsPerUnit(camera, size.height) < LEAST_RADIUS_WITH_CORNERS;
    placed.current = placeLabels(
      isCrowded ? labels.filter(({ kind, witness }) => kind !== "corner" || !witness) : labels,
      project,
      world.worldToLocal(camera.position.clone()),
      flat ? null : body.solid,
    );
    if (labelCanvas.current) {
      paintLabels(labelCanvas.current, placed.current, size, sketch.theme);
      // Whoever times or photographs the picture reads here what it shows.
      Object.assign(labelCanvas.current.dataset, {
        simplices: scene.triangulation.size,
        moving: sketch !== end,
      });
    }
    for (const label of placed.current) moveHandle(handles?.current.get(label.port ?? -1), label);
  });
  const toView = () => camera.matrixWorldInverse.clone().multiply(group.current!.matrixWorld);
  useImperativeHandle(ref, () => ({
    targetAt(x, y) {
      const badge = placed.current.find(
        (label) => label.kind === "simplex" && Math.hypot(label.x - x, label.y - y) <= BADGE_RADIUS + 1,
      );
      return badge
        ? simplexTarget(scene.triangulation, badge.simplex)
        : targetAt(sketch, group.current!, camera, [x, y], size);
    },
    directionOf: (seen) => new Vector3(...seen).transformDirection(toView().invert()).toArray(),
    snapshot: () => ({
      sketch,
      highlights,
      scale,
      threads,
      labels: placed.current,
      camera: camera.clone(),
      toView: toView(),
      size,
    }),
  }));
  return (
    <group rotation-x={tip}>
      <group ref={group} scale={scale} position={scaled(middle, -scale)}>
        <Shapes drawing={body} />
        <Shapes drawing={overlay} layer={1} />
        {threads && <Shapes drawing={threads} layer={2} />}
      </group>
    </group>
  );
}

/** The pixels that one unit of length covers at the middle of the scene. */
function pixelsPerUnit(camera: Camera, height: number): number {
  const depth = Math.abs(new Vector3().applyMatrix4(camera.matrixWorldInverse).z);
  return (camera.projectionMatrix.elements[5] * height) / (2 * depth);
}

function moveHandle(button: HTMLElement | undefined, { x, y, hidden }: PlacedLabel): void {
  if (!button) return;
  Object.assign(button.style, { left: `${x}px`, top: `${y}px`, visibility: "visible" });
  button.dataset.behind = `${hidden}`;
}
