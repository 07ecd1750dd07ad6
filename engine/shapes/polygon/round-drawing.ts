/**
 * Draws a disc inside a regular polygon. The rim alone is drawn first, and the inner vertices come back a round at a
 * time, with the drawing relaxed after each. So triangles that are nested deeply get their share of the room, where
 * Tutte's drawing would shrink them exponentially. A long rim may then slide, and a long thin disc becomes an ellipse.
 */
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { coarseningRounds, restore, type CoarseningRound } from "./coarsen.ts";
import type { Mesh } from "./mesh.ts";
import { relax } from "./relax.ts";

/** Up to this many edges, the rim is a regular polygon. */
export const MOST_REGULAR_EDGES = 48;
/** A disc whose triangles would be plumpest if it were up to this many times as wide as high is left round. */
const TOLERABLE_ASPECT = 2.5;
/** Any other is given this share of that aspect, within a bound, so that it still fits a pane. */
const ASPECT_SHARE = 0.6;
const MOST_ASPECT = 6;
/** The sweeps of one relaxation go through about this many triangles in all, within the bounds that follow. */
const WORK = 40_000;
const FEWEST_SWEEPS = 12;
const MOST_SWEEPS = 100;
const LEAST_GAIN = 1e-5;

export interface RoundDrawing {
  /** The middle of the polygon is at the origin, and the rim's first edge is at the bottom unless it is stretched. */
  readonly places: Float64Array;
  /** Whether it is an ellipse, which lies across the page. */
  readonly isStretched: boolean;
}

/** With `isRegular`, the polygon is regular whatever its size. */
export function roundDrawing(mesh: Mesh, isRegular: boolean, progress?: ProgressTracker): RoundDrawing {
  const { rimCount, vertexCount, masses } = mesh;
  const area = (Math.sqrt(3) / 4) * masses.reduce((sum, mass) => sum + mass);
  const radius = Math.sqrt((2 * area) / (rimCount * Math.sin((2 * Math.PI) / rimCount)));
  const places = new Float64Array(2 * vertexCount);
  for (let vertex = 0; vertex < rimCount; vertex++) {
    const angle = (Math.PI * (2 * vertex - 1)) / rimCount;
    places[2 * vertex] = radius * Math.sin(angle);
    places[2 * vertex + 1] = -radius * Math.cos(angle);
  }
  const rounds = vertexCount > rimCount ? coarseningRounds(mesh).toReversed() : [];
  fillIn(rounds, places, progress);
  if (isRegular) return { places, isStretched: false };
  const aspect = stretch(mesh, places);
  // Thin triangles relax slowly, so the inside of an ellipse is drawn again.
  if (aspect > 1) fillIn(rounds, places, progress);
  const track = [radius * Math.sqrt(aspect), radius / Math.sqrt(aspect)] as const;
  if (aspect > 1 || rimCount > MOST_REGULAR_EDGES)
    relax(mesh, places, { sweeps: 2 * sweepsFor(mesh), leastGain: LEAST_GAIN, track });
  return { places, isStretched: aspect > 1 };
}

function fillIn(rounds: readonly CoarseningRound[], places: Float64Array, progress?: ProgressTracker): void {
  for (const { mesh, collapses } of rounds) {
    progress?.poll();
    for (const collapse of collapses) restore(mesh, places, collapse);
    relax(mesh, places, { sweeps: sweepsFor(mesh), leastGain: LEAST_GAIN });
  }
}

function sweepsFor({ masses }: Mesh): number {
  return Math.min(MOST_SWEEPS, Math.max(FEWEST_SWEEPS, WORK / masses.length));
}

/** If most edges run one way, this turns them upright and widens the drawing. It returns the width over the height. */
function stretch({ triangles, corners, nexts }: Mesh, places: Float64Array): number {
  let [xx, xy, yy] = [0, 0, 0];
  corners.forEach((corner, at) => {
    const x = places[2 * nexts[at]] - places[2 * triangles[corner]];
    const y = places[2 * nexts[at] + 1] - places[2 * triangles[corner] + 1];
    xx += x * x;
    xy += x * y;
    yy += y * y;
  });
  const spread = Math.hypot(xx - yy, 2 * xy);
  const plumpest = Math.sqrt((xx + yy + spread) / (xx + yy - spread));
  if (plumpest <= TOLERABLE_ASPECT) return 1;
  const aspect = Math.min(MOST_ASPECT, ASPECT_SHARE * plumpest);
  turn(places, Math.PI / 2 - Math.atan2(2 * xy, xx - yy) / 2);
  places.forEach((value, at) => (places[at] = value * aspect ** (at % 2 === 0 ? 0.5 : -0.5)));
  return aspect;
}

/** Turns a drawing anticlockwise about the origin. */
export function turn(places: Float64Array, angle: number): void {
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  for (let at = 0; at < places.length; at += 2) {
    const [x, y] = [places[at], places[at + 1]];
    places[at] = cosine * x - sine * y;
    places[at + 1] = sine * x + cosine * y;
  }
}
