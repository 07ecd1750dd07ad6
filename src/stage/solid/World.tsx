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
import { identity } from "../../../engine/maths/permutation.ts";
import { scaled, type Point } from "../../../engine/maths/point.ts";
import { simplexTarget, type Target } from "../../../workers/shared/target.ts";
import { useGluing } from "../../state/gluing.ts";
import { useSelection } from "../../state/selection.ts";
import { useView } from "../../state/view.ts";
import { stageTheme } from "../colours.ts";
import type { Scene } from "../scene.ts";
import { useHighlights } from "../use-highlights.ts";
import { drawHighlights, drawPreview } from "./draw-highlights.ts";
import { drawSimplices } from "./draw-simplices.ts";
import { listLabels, placeLabels, type PlacedLabel } from "./labels.ts";
import { BADGE_RADIUS, paintLabels } from "./paint-labels.ts";
import { targetAt } from "./picking.ts";
import { fitOf } from "./placement.ts";
import { Shapes } from "./Shapes.tsx";
import type { Sketch } from "./sketch.ts";
import { usePlacement } from "./use-placement.ts";

/** The least radius, in pixels, of a tetrahedron whose corners are numbered. The numbers would hide a smaller one. */
const LEAST_RADIUS_WITH_CORNERS = 36;

export interface Picker {
  /** Finds what is drawn at a place, given in pixels from the picture's top left. */
  readonly targetAt: (x: number, y: number) => Target | null;
}

interface WorldProps {
  readonly scene: Scene;
  readonly handlePorts: readonly number[];
  /** The buttons of the free facets and the canvas for words lie over the picture, and follow it. */
  readonly handles: RefObject<Map<number, HTMLElement>>;
  readonly labelCanvas: RefObject<HTMLCanvasElement | null>;
  readonly ref: Ref<Picker>;
}

/** The simplices, scaled to fit the view, so that the camera need not know their size. */
export function World({ scene, handlePorts, handles, labelCanvas, ref }: WorldProps): ReactNode {
  const { camera, size, invalidate } = useThree();
  const sketch = useSketch(scene);
  const { first, second, preview } = useGluing();
  const highlights = useHighlights(scene, sketch.theme);
  const body = useMemo(() => drawSimplices(sketch), [sketch]);
  const overlay = useMemo(() => drawHighlights(sketch, highlights), [sketch, highlights]);
  const threads = useMemo(
    () => first && second && preview && drawPreview(sketch, first, second, preview),
    [sketch, first, second, preview],
  );
  const labels = useMemo(() => listLabels(sketch, handlePorts), [sketch, handlePorts]);
  const { dimension } = scene.triangulation;
  const { middle, scale } = useMemo(
    () => fitOf(sketch.placement, sketch.simplices, size.width / size.height, dimension),
    [sketch, size, dimension],
  );
  const group = useRef<Group>(null);
  const placed = useRef<readonly PlacedLabel[]>([]);

  useEffect(() => invalidate(), [labels, invalidate]);
  useFrame(() => {
    const world = group.current!;
    world.updateMatrixWorld();
    camera.updateMatrixWorld();
    function project(point: Point): number[] {
      const { x, y } = world.localToWorld(new Vector3(...point)).project(camera);
      return [((x + 1) * size.width) / 2, ((1 - y) * size.height) / 2];
    }
    const isCrowded =
      dimension === 3 && scale * pixelsPerUnit(camera, size.height) < LEAST_RADIUS_WITH_CORNERS;
    placed.current = placeLabels(
      isCrowded ? labels.filter(({ kind }) => kind !== "corner") : labels,
      project,
      world.worldToLocal(camera.position.clone()),
      dimension === 3 ? body.solid : null,
    );
    if (labelCanvas.current) paintLabels(labelCanvas.current, placed.current, size, sketch.theme);
    for (const label of placed.current) moveHandle(handles.current.get(label.port ?? -1), label);
  });
  useImperativeHandle(ref, () => ({
    targetAt(x, y) {
      const badge = placed.current.find(
        (label) => label.kind === "simplex" && Math.hypot(label.x - x, label.y - y) <= BADGE_RADIUS + 1,
      );
      return badge
        ? simplexTarget(scene.triangulation, badge.simplex)
        : targetAt(scene, group.current!, camera, [x, y], size);
    },
  }));
  return (
    <group ref={group} scale={scale} position={scaled(middle, -scale)}>
      <Shapes drawing={body} />
      <Shapes drawing={overlay} layer={1} />
      {threads && <Shapes drawing={threads} layer={2} />}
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

function useSketch(scene: Scene): Sketch {
  const closeness = useView((view) => view.closeness);
  const colourBy = useView((view) => view.colourBy);
  const theme = stageTheme(useView((view) => view.dark));
  const paint = useSelection((state) => state.paint);
  const previewed = useGluing((state) => state.preview?.edges);
  const placement = usePlacement(scene, closeness);
  const edges = previewed?.faceAt.length === scene.model.edges.faceAt.length ? previewed : scene.model.edges;
  return useMemo(() => {
    const { size } = scene.triangulation;
    const only = paint?.only?.filter((simplex) => simplex < size);
    return {
      scene,
      placement,
      simplices: only?.length ? only : identity(size),
      theme,
      colourBy,
      paint,
      edges,
    };
  }, [scene, placement, theme, colourBy, paint, edges]);
}
