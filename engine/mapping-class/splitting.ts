/**
 * Decides exactly whether a stretched lamination fills the surface. Splitting the heaviest branches of its train track,
 * again and again, comes back to the same track with the weights divided by λ (Agol 2011, "Ideal triangulations of
 * pseudo-Anosov mapping tori"). From then on the track's complementary regions are the lamination's. Each split costs a
 * binary search among the weights.
 *
 * The track is kept as its dual triangulation: a triangle is a switch, whose large side weighs as much as the other two,
 * a vertex is a complementary region, and a split is a flip.
 */
import { minus, plus, type Algebraic, type PerronRing } from "../maths/perron-ring.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { doubledCorner, type StretchedLamination } from "./stretched-lamination.ts";
import { edgeOf, originsOf, trianglesOf, type Surface } from "./surface.ts";

interface TrainTrack {
  readonly next: number[];
  readonly opposite: number[];
  readonly weights: Algebraic[];
  /** By side, the region at its start: a puncture's number, or negative for an unpunctured disc. */
  regions: number[];
  /** One side of each branch, the heaviest last. */
  branches: number[];
}

export function fills(
  surface: Surface,
  lamination: StretchedLamination,
  progress?: ProgressTracker,
): boolean {
  const { ring } = lamination;
  if (lamination.weights.some((weight) => ring.sign(weight) === 0)) return false;
  const track = trackOf(surface, lamination);
  for (;;) {
    const earlier = structuredClone(track);
    while (ring.compare(ring.timesRoot(heaviest(track)), heaviest(earlier)) > 0) {
      progress?.poll();
      if (!splitHeaviest(track, ring)) return false;
    }
    if (earlier.branches.some((side) => isShrunkCopy(track, earlier, side, ring))) return true;
  }
}

const heaviest = ({ weights, branches }: TrainTrack): Algebraic => weights[branches.at(-1)!];

/** A triangle with all three corners cut off holds a trigon, which gets a vertex of its own. */
function trackOf(surface: Surface, { ring, weights: given }: StretchedLamination): TrainTrack {
  const next = [...surface.next];
  const weights = next.map((_, side) => plus(given[edgeOf(side)], given[edgeOf(side)]));
  const regions = originsOf(surface);
  for (const sides of trianglesOf(surface)) {
    const corners = sides.map((side) => doubledCorner(surface, given, surface.next[side]));
    if (corners.some((corner) => ring.sign(corner) === 0)) continue;
    const first = next.length;
    sides.forEach((side, at) => {
      const [outward, inward, nextInward] = [
        first + 2 * at,
        first + 2 * at + 1,
        first + 2 * ((at + 1) % 3) + 1,
      ];
      [next[side], next[nextInward], next[outward]] = [nextInward, outward, side];
      weights[outward] = weights[inward] = corners[at];
      [regions[outward], regions[inward]] = [-first, regions[side]];
    });
  }
  const branches = [...next.keys()].filter((side) => side % 2 === 0);
  branches.sort((x, y) => ring.compare(weights[x], weights[y]));
  return { next, opposite: next.map((_, side) => side ^ 1), weights, regions, branches };
}

/** Makes one split, and returns false if it shows a region that is more than a disc with at most one puncture. */
function splitHeaviest(track: TrainTrack, ring: PerronRing): boolean {
  const { next, opposite, weights, regions } = track;
  const e = track.branches.pop()!;
  const back = opposite[e];
  const [a, b, c, d] = [next[e], next[next[e]], next[back], next[next[back]]];
  const sign = ring.compare(weights[a], weights[d]);
  if (sign === 0) return splitCentrally(track, [e, a, b, back, c, d]);
  weights[e] = weights[back] = sign > 0 ? minus(weights[a], weights[d]) : minus(weights[d], weights[a]);
  [next[e], next[b], next[c], next[back], next[d], next[a]] = [b, c, e, d, a, back];
  [regions[e], regions[back]] = [regions[d], regions[b]];
  let [low, high] = [0, track.branches.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ring.compare(weights[track.branches[middle]], weights[e]) < 0) low = middle + 1;
    else high = middle;
  }
  track.branches.splice(low, 0, e);
  return true;
}

/** Two cusps meet, so their regions join, and both switches go. */
function splitCentrally(track: TrainTrack, gone: readonly number[]): boolean {
  const { opposite, regions } = track;
  const [, a, b, , c, d] = gone;
  const [lesser, greater] = [Math.min(regions[b], regions[d]), Math.max(regions[b], regions[d])];
  if (lesser === greater || lesser >= 0) return false;
  track.regions = regions.map((region) => (region === lesser ? greater : region));
  const sides = track.branches.flatMap((side) => [side, opposite[side]]);
  for (const pair of [
    [a, d],
    [b, c],
  ]) {
    const [x, y] = pair.map((side) => opposite[side]);
    [opposite[x], opposite[y]] = [y, x];
  }
  track.branches = sides.filter((side) => !gone.includes(side) && side < opposite[side]);
  return true;
}

/** Whether the track is the earlier one divided by λ, with its heaviest branch at `branch`, either way round. */
function isShrunkCopy(track: TrainTrack, earlier: TrainTrack, branch: number, ring: PerronRing): boolean {
  if (track.branches.length !== earlier.branches.length) return false;
  return [branch, earlier.opposite[branch]].some((image) => {
    const images = new Map<number, number>();
    const pairs = [[track.branches.at(-1)!, image]];
    for (const [from, to] of pairs) {
      if (images.get(from) === to) continue;
      if (images.has(from) || ring.compare(ring.timesRoot(track.weights[from]), earlier.weights[to]) !== 0)
        return false;
      images.set(from, to);
      pairs.push([track.next[from], earlier.next[to]], [track.opposite[from], earlier.opposite[to]]);
    }
    return true;
  });
}
