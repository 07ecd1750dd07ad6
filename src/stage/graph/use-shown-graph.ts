/** Which layout of the dual graph is on show, and where the nodes that the person moves are kept. */
import { useMemo, useState } from "react";
import { withNodeAt, type NodePlace, type Scene } from "../scene.ts";
import { changeScene, tidyGraph } from "../use-scene.ts";
import { useAlongTree, useOffer, type GraphArrangement } from "./arrangement.ts";

export interface ShownGraph {
  /** The stage's scene, with the positions and the pins of the layout on show. */
  readonly scene: Scene;
  readonly arrangement: GraphArrangement | null;
  /** Whether the layout is the stage's own, which also places the simplices of the 3-D view. */
  readonly isOwn: boolean;
  readonly pin: (place: NodePlace) => void;
  readonly unpin: (simplex: number) => void;
  readonly tidy: () => void;
}

/** The last arrangement that was offered, and the nodes that were dragged in its layout. */
interface Kept {
  readonly triangulation: Scene["triangulation"];
  readonly arrangement: GraphArrangement;
  readonly pins: readonly NodePlace[];
}

export function useShownGraph(staged: Scene): ShownGraph {
  const { isOffered, arranged } = useOffer();
  const isWanted = useAlongTree() && isOffered;
  const [kept, setKept] = useState<Kept | null>(null);
  const offered = isWanted && arranged?.triangulation === staged.triangulation ? arranged : null;
  if (offered && offered.arrangement !== kept?.arrangement)
    setKept({ ...offered, pins: offered.arrangement.layout === kept?.arrangement.layout ? kept.pins : [] });
  const shown = isWanted ? kept : null;
  const scene = useMemo(() => (shown ? arrangedScene(staged, shown) : staged), [staged, shown]);
  if (!shown) return { scene, arrangement: null, isOwn: true, ...ownChanges(staged) };
  const without = (simplex: number): NodePlace[] => shown.pins.filter((pin) => pin.simplex !== simplex);
  return {
    scene,
    arrangement: offered?.arrangement ?? null,
    isOwn: false,
    pin: (place) => setKept({ ...shown, pins: [...without(place.simplex), place] }),
    unpin: (simplex) => setKept({ ...shown, pins: without(simplex) }),
    tidy: () => setKept({ ...shown, pins: [] }),
  };
}

function ownChanges(staged: Scene): Pick<ShownGraph, "pin" | "unpin" | "tidy"> {
  return {
    pin: (place) => changeScene((before) => withNodeAt(before, place)),
    unpin: (simplex) =>
      changeScene((before) => ({
        ...before,
        pinned: new Set([...before.pinned].filter((other) => other !== simplex)),
      })),
    tidy: () => tidyGraph(staged),
  };
}

/** After an edit, the old nodes stay where they were until the new triangulation has been arranged. */
function arrangedScene(staged: Scene, { triangulation, arrangement: { positions }, pins }: Kept): Scene {
  const graph = staged.model.graph.slice();
  const isEdited = triangulation !== staged.triangulation;
  const destinations =
    isEdited && staged.destinations?.length === triangulation.size ? staged.destinations : null;
  for (let from = 0; from < triangulation.size; from++) {
    const to = destinations?.[from] ?? from;
    if (to >= 0 && 2 * to < graph.length) graph.set(positions.subarray(2 * from, 2 * from + 2), 2 * to);
  }
  const scene: Scene = { ...staged, model: { ...staged.model, graph }, pinned: new Set() };
  return isEdited ? scene : pins.reduce(withNodeAt, scene);
}
