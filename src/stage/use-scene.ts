import { useEffect } from "react";
import { create } from "zustand";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { LARGEST_DRAWN } from "../../workers/shared/geometry.ts";
import { useAnswer, type Answer } from "../state/answers.ts";
import { currentDocument } from "../state/document.ts";
import { attempt } from "../state/notices.ts";
import { runJob } from "../state/tasks.ts";
import { likelyDestinations, memoryOf, type Scene } from "./scene.ts";

const TITLE = "Drawing";

/** The scene on the stage, and the packet that it is of. Lenses read it for the stage's colours. */
export const useSceneStore = create<{ scene: Scene | null; packetId: number | null }>(() => ({
  scene: null,
  packetId: null,
}));

export function changeScene(change: (scene: Scene) => Scene): void {
  useSceneStore.setState(({ scene }) => ({ scene: scene && change(scene) }));
}

/** Keeps the stage's scene up with a packet's triangulation. The answer says why it is behind, if it is. */
export function useScene(
  triangulation: Triangulation,
  packetId: number,
): { scene: Scene | null; answer: Answer<Scene> } {
  const answer = useAnswer(
    triangulation.size <= LARGEST_DRAWN ? triangulation : null,
    "scene",
    (controller) => buildScene(triangulation, packetId, controller),
  );
  useEffect(() => {
    if (answer.value) useSceneStore.setState({ scene: answer.value, packetId });
  }, [answer.value, packetId]);
  useEffect(() => () => useSceneStore.setState({ scene: null, packetId: null }), []);
  const scene = useSceneStore((state) => (state.packetId === packetId ? state.scene : null));
  return { scene: answer.status === "done" || answer.status === "waiting" ? scene : null, answer };
}

async function buildScene(
  triangulation: Triangulation,
  packetId: number,
  controller: AbortController,
): Promise<Scene> {
  const state = useSceneStore.getState();
  const before = state.packetId === packetId ? state.scene : null;
  const origin = currentDocument()?.shown?.origin;
  const destinations =
    before &&
    (origin?.before === before.triangulation
      ? origin.destinations
      : likelyDestinations(before.triangulation, triangulation));
  const memory = before && destinations && memoryOf(before, triangulation, destinations);
  const model = await runJob(TITLE, "stageModel", triangulation, memory, controller);
  return { triangulation, model, pinned: new Set(memory?.pinned), destinations };
}

/** Lays the graph out afresh, and lets go of every pin. */
export function tidyGraph({ triangulation }: Scene): void {
  attempt(
    runJob(TITLE, "stageModel", triangulation, null).then(({ graph }) =>
      changeScene((scene) =>
        scene.triangulation === triangulation
          ? { ...scene, model: { ...scene.model, graph }, pinned: new Set() }
          : scene,
      ),
    ),
  );
}
