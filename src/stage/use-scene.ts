import { useEffect, useLayoutEffect } from "react";
import { create } from "zustand";
import type { Shape } from "../../engine/shapes/shape.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import type { SolidModel } from "../../workers/jobs/stage-model.ts";
import { LARGEST_DRAWN, UNSEEN_DISTANCE } from "../../workers/shared/geometry.ts";
import { askAhead, useAnswer, type Answer } from "../state/answers.ts";
import { currentDocument, shownTriangulation, useDocumentStore, type EditOrigin } from "../state/document.ts";
import { preparations } from "../state/edits.ts";
import { attempt } from "../state/notices.ts";
import { runJob } from "../state/tasks.ts";
import { PastScenes } from "./past-scenes.ts";
import { carriedOver, type Scene } from "./scene.ts";

const [TITLE, GRAPH_TITLE] = ["Drawing", "Laying out the dual graph"];
/** How long the rest of the page waits for the layout of an edit, so that a quick one appears with it. */
const PATIENCE_MILLISECONDS = 60;
/** The stage asks for the scene of a newly chosen packet within this time, if it is there to ask. */
const HEAD_START_MILLISECONDS = 500;

interface SceneState {
  readonly scene: Scene | null;
  readonly packetId: number | null;
  /** While the scene is only a first picture, this says how the settled one is getting on. */
  readonly settling: Answer<unknown> | null;
}

/** The scene on the stage, and the packet to which it belongs. Lenses read it for the stage's colours and shape. */
export const useSceneStore = create<SceneState>(() => ({ scene: null, packetId: null, settling: null }));

export function changeScene(change: (scene: Scene) => Scene): void {
  useSceneStore.setState(({ scene }) => ({ scene: scene && change(scene) }));
}

/** The scene of this very triangulation, before any settling. The stage and a lens that both ask share one. */
export function useFirstScene(triangulation: Triangulation, packetId: number): Answer<Scene> {
  return useAnswer(triangulation.size <= LARGEST_DRAWN ? triangulation : null, "scene", (controller) =>
    buildScene(triangulation, packetId, currentDocument()?.shown?.origin, controller),
  );
}

/** Keeps the stage's scene up with a packet's triangulation. The answer says why it is behind, if it is. */
export function useScene(
  triangulation: Triangulation,
  packetId: number,
): { scene: Scene | null; answer: Answer<Scene> } {
  const answer = useFirstScene(triangulation, packetId);
  const first = answer.value;
  const settling = useAnswer(first && triangulation.dimension === 3 ? first : null, "settled", (controller) =>
    settle(first!, controller),
  );
  const settled = settling.value;
  const graph = useAnswer(first?.model.isGraphRough ? first : null, "settled graph", (controller) =>
    runJob(GRAPH_TITLE, "settledGraph", triangulation, null, controller),
  ).value;
  useLayoutEffect(() => {
    if (first) useSceneStore.setState({ scene: first, packetId });
  }, [first, packetId]);
  useLayoutEffect(() => {
    if (settled) changeScene((scene) => ({ ...scene, model: { ...scene.model, ...settled } }));
  }, [settled, packetId]);
  useLayoutEffect(() => {
    // A graph in which the person has already moved a node stays as it is.
    if (graph)
      changeScene((scene) =>
        scene.pinned.size > 0 ? scene : { ...scene, model: { ...scene.model, graph } },
      );
  }, [graph, packetId]);
  const isRough = first !== undefined && triangulation.dimension === 3 && !settled;
  useLayoutEffect(() => useSceneStore.setState({ settling: isRough ? settling : null }), [isRough, settling]);
  useEffect(() => () => useSceneStore.setState({ scene: null, packetId: null }), []);
  const scene = useSceneStore((state) => (state.packetId === packetId ? state.scene : null));
  return { scene: answer.status === "done" || answer.status === "waiting" ? scene : null, answer };
}

preparations.add(async (after, packetId, origin) => {
  if (after.size > LARGEST_DRAWN) return;
  await askAhead(
    after,
    "scene",
    (controller) => buildScene(after, packetId, origin, controller),
    PATIENCE_MILLISECONDS,
  );
});

// The worker starts on a packet's picture while the page is still drawing its panels.
useDocumentStore.subscribe(({ document }, { document: before }) => {
  const [shown, triangulation] = [document?.shown, shownTriangulation(document)];
  if (!shown || shown.id === before?.shown?.id || !triangulation || triangulation.size > LARGEST_DRAWN)
    return;
  void askAhead(
    triangulation,
    "scene",
    (controller) => buildScene(triangulation, shown.id, undefined, controller),
    HEAD_START_MILLISECONDS,
  );
});

let past = new PastScenes();

async function buildScene(
  triangulation: Triangulation,
  packetId: number,
  origin: EditOrigin | undefined,
  controller: AbortController,
): Promise<Scene> {
  const state = useSceneStore.getState();
  const before = state.packetId === packetId ? state.scene : null;
  const known = origin?.before === before?.triangulation ? origin?.destinations : undefined;
  if (!before) past = new PastScenes();
  // A polygon follows its flips in its own way, and some of those leave the gluings as they were.
  const restored = before && !known && triangulation.dimension > 2 && past.restore(triangulation, before);
  if (before) past.keep(before);
  if (restored) return { ...restored, model: { ...restored.model, isGraphRough: false } };
  const { destinations = null, memory = null } = (before && carriedOver(before, triangulation, known)) ?? {};
  const model = await runJob(TITLE, "stageModel", triangulation, memory, controller);
  return { triangulation, model, pinned: new Set(memory?.pinned), destinations };
}

/** Gives only what has changed, so that a shape that was settled from the start is not drawn again. */
async function settle(
  { triangulation, model: { shape, pairs }, destinations, isRestored }: Scene,
  controller: AbortController,
): Promise<Partial<SolidModel>> {
  const options = { first: { shape, pairs }, isEdit: isRestored || destinations !== null };
  const settled = await runJob("Rounding the polyhedron", "settledSolid", triangulation, options, controller);
  return isSameShape(settled.shape!, shape!) ? { shortfall: settled.shortfall } : settled;
}

function isSameShape(first: Shape, second: Shape): boolean {
  return (
    first.corners.every((value, at) => Math.abs(value - second.corners[at]) < UNSEEN_DISTANCE) &&
    first.stuck.every((isStuck, port) => isStuck === second.stuck[port])
  );
}

/** Lays the graph out afresh, and lets go of every pin. */
export function tidyGraph({ triangulation }: Scene): void {
  attempt(
    runJob(GRAPH_TITLE, "settledGraph", triangulation, null).then((graph) =>
      changeScene((scene) =>
        scene.triangulation === triangulation
          ? { ...scene, model: { ...scene.model, graph }, pinned: new Set() }
          : scene,
      ),
    ),
  );
}
