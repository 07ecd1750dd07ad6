import { useEffect, useMemo, useState } from "react";
import type { Scene } from "../scene.ts";
import { blend, place, type Placement } from "./placement.ts";

const MOTION_MILLISECONDS = 550;
/** The most simplices that are seen to move. A larger scene changes at once, as drawing each frame would be slow. */
const LARGEST_ANIMATED = 120;

interface Motion {
  readonly scene: Scene;
  /** The scene before the last edit, while the pieces are moving. */
  readonly from: Scene | null;
  readonly share: number;
}

/** Where the simplices are now. After an edit they move from their old places to their new ones. */
export function usePlacement(scene: Scene, closeness: number): Placement {
  const [motion, setMotion] = useState<Motion>({ scene, from: null, share: 1 });
  const isEdit = motion.scene.triangulation !== scene.triangulation;
  const now = isEdit
    ? { scene, from: canMove(motion.scene, scene) ? motion.scene : null, share: 0 }
    : { ...motion, scene };
  if (motion.scene !== scene) setMotion(now);
  const { from, share } = now;
  useEffect(() => {
    if (!from) return undefined;
    const started = performance.now();
    let frame = requestAnimationFrame(function advance() {
      const elapsed = (performance.now() - started) / MOTION_MILLISECONDS;
      setMotion((before) =>
        elapsed < 1 ? { ...before, share: elapsed * elapsed * (3 - 2 * elapsed) } : { ...before, from: null },
      );
      if (elapsed < 1) frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [from]);
  const target = useMemo(() => place(scene, closeness), [scene, closeness]);
  return useMemo(
    () => (from ? blend(place(from, closeness), target, scene.destinations!, share) : target),
    [from, closeness, target, scene.destinations, share],
  );
}

function canMove(before: Scene, after: Scene): boolean {
  const isSmall = Math.max(before.triangulation.size, after.triangulation.size) <= LARGEST_ANIMATED;
  return isSmall && after.destinations !== null && !matchMedia("(prefers-reduced-motion: reduce)").matches;
}
