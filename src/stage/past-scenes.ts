/** The scenes that edits have left behind, so that undo and redo bring back the same picture with the same letters. */
import { areIdentical } from "../../engine/triangulation/isomorphisms/identical.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import type { Scene } from "./scene.ts";

/** The most scenes that are kept, and the most simplices in one, which bound the memory that they take. */
const [MOST_SCENES, LARGEST_KEPT] = [16, 2000];

export class PastScenes {
  /** The latest comes first. */
  #scenes: Scene[] = [];

  keep(scene: Scene): void {
    if (scene.triangulation.size > LARGEST_KEPT) return;
    const others = this.#scenes.filter(
      ({ triangulation }) => !areIdentical(triangulation, scene.triangulation),
    );
    this.#scenes = [scene, ...others].slice(0, MOST_SCENES);
  }

  /** The scene that a triangulation last had, to follow the one on the stage. It is null if there was none. */
  restore(triangulation: Triangulation, before: Scene): Scene | null {
    const past = this.#scenes.find((scene) => areIdentical(scene.triangulation, triangulation));
    return past
      ? { ...past, triangulation, destinations: stepBetween(before, past), isRestored: true }
      : null;
  }
}

/** Where each simplex goes, if one of the scenes was made from one like the other. It serves only to move the picture. */
function stepBetween(from: Scene, to: Scene): Int32Array | null {
  if (from.destinations?.length === to.triangulation.size) {
    const back = new Int32Array(from.triangulation.size).fill(-1);
    from.destinations.forEach((simplex, old) => simplex >= 0 && (back[simplex] = old));
    return back;
  }
  return to.destinations?.length === from.triangulation.size ? to.destinations : null;
}
