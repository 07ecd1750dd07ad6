import { useEffect, useState } from "react";
import { prefersStillness } from "../../state/screen.ts";

const GLIDE_MILLISECONDS = 350;
/** The most nodes that glide. With more, a frame takes so long that a jump is kinder. */
const MOST_GLIDING = 6000;

interface Glide {
  readonly subject: object;
  readonly from: Float32Array;
  readonly to: Float32Array;
  readonly shown: Float32Array;
}

/**
 * Gives the positions to draw while a graph moves from one layout to the next. It jumps if the graph is another
 * `subject`, or if `isInstant`, as it is while a node is dragged.
 */
export function useGlide(subject: object, target: Float32Array, isInstant = false): Float32Array {
  const [glide, setGlide] = useState<Glide>({ subject, from: target, to: target, shown: target });
  let present = glide;
  if (glide.to !== target || glide.subject !== subject) {
    const start =
      isInstant || glide.subject !== subject || !mayGlide(glide.shown, target) ? target : glide.shown;
    present = { subject, from: start, to: target, shown: start };
    setGlide(present);
  }
  const { from, to } = present;
  useEffect(() => {
    if (from === to) return;
    let began: number | undefined;
    let frame = requestAnimationFrame(function advance(now) {
      const share = (now - (began ??= now - 16)) / GLIDE_MILLISECONDS;
      const eased = share * share * (3 - 2 * share);
      const shown = share >= 1 ? to : to.map((value, at) => from[at] + eased * (value - from[at]));
      setGlide((latest) => (latest.to === to ? { ...latest, shown } : latest));
      if (share < 1) frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [from, to]);
  return present.shown;
}

function mayGlide(from: Float32Array, to: Float32Array): boolean {
  return to.length <= 2 * MOST_GLIDING && to.some((value, at) => value !== from[at]) && !prefersStillness();
}
