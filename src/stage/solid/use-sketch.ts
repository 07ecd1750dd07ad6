import { useMemo } from "react";
import type { FaceTable } from "../../../engine/triangulation/skeleton/face-table.ts";
import type { Target } from "../../../workers/shared/target.ts";
import type { Paint } from "../../state/selection.ts";
import { useView } from "../../state/view.ts";
import { stageTheme } from "../colours.ts";
import { useColouring, type Cut, type ShapeChoice } from "../look.ts";
import type { Scene } from "../scene.ts";
import { spreadScenery } from "./draw-scenery.ts";
import { sketchOf, type Sketch } from "./sketch.ts";
import { usePlacement } from "./use-placement.ts";

/** How a scene is to be shown. */
export interface Showing extends ShapeChoice {
  readonly paint: Paint | null;
  readonly selected: Target | null;
  readonly isGlass: boolean;
  readonly cut: Cut | null;
  /** The edge classes of a gluing that is being previewed. */
  readonly previewed?: FaceTable | null;
}

/** The sketch of this frame, and that of the frame at which any motion will end. */
export function useSketch(scene: Scene, showing: Showing): { sketch: Sketch; end: Sketch } {
  const { triangulation, model } = scene;
  const { closeness, wantsExhibit, paint, selected, isGlass, cut, previewed } = showing;
  const colourBy = useColouring(triangulation.size);
  const theme = stageTheme(useView((view) => view.dark));
  const lens = useView((view) => view.lens);
  // The stage may be an edit behind the lens, or ahead of it.
  const fits = paint?.exhibit?.shape.stuck.length === triangulation.neighbours.length;
  const exhibit = wantsExhibit && fits ? paint?.exhibit : undefined;
  const isPaintForShape = paint?.exhibit === exhibit;
  const shifts = isPaintForShape ? paint?.shifts : undefined;
  const arrangement = useMemo(
    () => ({ triangulation, graph: model.graph, shape: exhibit?.shape ?? model.shape, exhibit, shifts }),
    [triangulation, model.graph, model.shape, exhibit, shifts],
  );
  const { placement, target } = usePlacement(arrangement, scene.destinations, closeness, lens);
  const edges = previewed?.faceAt.length === model.edges.faceAt.length ? previewed : model.edges;
  const end = useMemo(() => {
    const pieces = isPaintForShape && target.contact === 1 ? (paint?.scenery ?? []) : [];
    const scenery = spreadScenery(pieces, exhibit, target.spread);
    const isExhibit = exhibit !== undefined;
    return sketchOf({
      scene,
      placement: target,
      theme,
      colourBy,
      paint,
      scenery,
      isExhibit,
      edges,
      selected,
      isGlass,
      cut,
    });
  }, [scene, target, theme, colourBy, paint, exhibit, isPaintForShape, edges, selected, isGlass, cut]);
  // Scenery stands where the simplices are going, so it waits for them.
  const sketch = useMemo(
    () => (placement === end.placement ? end : sketchOf({ ...end, placement, scenery: [] })),
    [end, placement],
  );
  return { sketch, end };
}
