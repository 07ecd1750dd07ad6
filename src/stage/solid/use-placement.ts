import { useLayoutEffect, useMemo, useState } from "react";
import { prefersStillness } from "../../state/screen.ts";
import { motionBetween } from "./motion.ts";
import { place, type Arrangement, type Placement } from "./placement.ts";

const MOTION_MILLISECONDS = 350;
/** The most simplices that are seen to move. A larger scene changes at once, as each frame would hold up the page. */
const LARGEST_ANIMATED = 1500;

interface Motion {
  readonly arrangement: Arrangement;
  readonly lens: string;
  readonly target: Placement;
  /** The way to the target, while the simplices are moving. */
  readonly path: ((share: number) => Placement) | null;
  readonly share: number;
}

/**
 * Where the simplices are now. They follow the slider and a dragged node at once, and move to any other new place:
 * after an edit, which took them to `destinations`, or when the shape or the lens changes.
 */
export function usePlacement(
  arrangement: Arrangement,
  destinations: Int32Array | null,
  closeness: number,
  lens: string,
): { placement: Placement; target: Placement } {
  const target = useMemo(() => place(arrangement, closeness), [arrangement, closeness]);
  const [motion, setMotion] = useState<Motion>({ arrangement, lens, target, path: null, share: 1 });
  const now =
    motion.target === target && motion.lens === lens
      ? motion
      : redirected(motion, { arrangement, lens, target }, destinations);
  if (now !== motion) setMotion(now);
  const { path, share } = now;
  useLayoutEffect(() => {
    if (!path) return undefined;
    const started = performance.now();
    let frame = requestAnimationFrame(function advance() {
      const elapsed = (performance.now() - started) / MOTION_MILLISECONDS;
      const step = elapsed < 1 ? { share: elapsed * elapsed * (3 - 2 * elapsed) } : { path: null };
      setMotion((before) => (before.path === path ? { ...before, ...step } : before));
      if (elapsed < 1) frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [path]);
  return { placement: useMemo(() => path?.(share) ?? target, [path, share, target]), target };
}

function redirected(
  before: Motion,
  next: Omit<Motion, "path" | "share">,
  destinations: Int32Array | null,
): Motion {
  const [old, fresh] = [before.arrangement, next.arrangement];
  const isEdit = old.triangulation !== fresh.triangulation;
  const isReshaped = before.lens !== next.lens || old.shape !== fresh.shape || old.shifts !== fresh.shifts;
  const moves =
    (isEdit ? destinations !== null : isReshaped || before.path !== null) &&
    Math.max(old.triangulation.size, fresh.triangulation.size) <= LARGEST_ANIMATED &&
    !prefersStillness();
  // The simplices set out from wherever they are, so a change on the way makes no jump.
  const from = before.path?.(before.share) ?? before.target;
  return {
    ...next,
    path: moves ? motionBetween(from, next.target, isEdit ? destinations : null) : null,
    share: 0,
  };
}
