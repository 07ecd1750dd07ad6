/** Leaves out the pieces of a picture that opaque patches hide altogether. */
import { add, type Point } from "../../engine/maths/point.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { shareAlong, sidesOf, span, without, type Polygon } from "./convex.ts";
import { axisBehind, covering, LEAST_RUN } from "./covering.ts";
import { PieceGrid } from "./piece-grid.ts";
import { isOpaquePatch, nearness, type Patch, type Piece, type Stroke } from "./pieces.ts";

/** A dot shows if its centre does, or a point near its rim in one of these directions. */
const ROUND_A_DOT: readonly Point[] = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [-1, 0, 0],
  [0, -1, 0],
];

export function withoutHidden(pieces: readonly Piece[], progress: ProgressTracker): Piece[] {
  const screens = new PieceGrid<Patch>();
  // Going from the eye, most patches meet what hides them at once, and so need never be tried against others.
  const nearestFirst = pieces
    .filter(isOpaquePatch)
    .toSorted((first, second) => nearness(second) - nearness(first));
  const likely = new Set<Piece>();
  nearestFirst.forEach((patch, done) => {
    progress.advance(done, nearestFirst.length + pieces.length);
    if (isHidden(patch, screens)) return;
    screens.add(patch);
    likely.add(patch);
  });
  return pieces.filter((piece, done) => {
    progress.advance(nearestFirst.length + done, nearestFirst.length + pieces.length);
    return (!isOpaquePatch(piece) || likely.has(piece)) && !isHidden(piece, screens);
  });
}

function isHidden(piece: Piece, screens: PieceGrid<Patch>): boolean {
  const near = screens.near(piece.box);
  if (piece.kind === "patch") return isPatchHidden(piece, near);
  const [from, to = from] = piece.points;
  if (span(from, to) > 2 * LEAST_RUN) return isAxisHidden(piece, near);
  return ROUND_A_DOT.every((way) => {
    const point = { ...piece, points: [add(from, way, 0.7 * piece.radius)] };
    return near.some((screen) => axisBehind(point, screen).length > 0);
  });
}

function isPatchHidden(patch: Patch, screens: readonly Patch[]): boolean {
  let seen: Polygon[] = [patch.points];
  for (const screen of screens) {
    // The parts of one patch never hide each other.
    const [covered] = screen.rank === patch.rank ? [null] : covering(screen, patch);
    if (!covered) continue;
    const sides = sidesOf(covered);
    seen = seen.flatMap((part) => without(part, sides));
    if (seen.length === 0) return true;
  }
  return false;
}

function isAxisHidden(stroke: Stroke, screens: readonly Patch[]): boolean {
  const [from, to] = stroke.points;
  const runs = screens
    .map((screen) => axisBehind(stroke, screen).map((end) => shareAlong(from, to, end)))
    .filter((run) => run.length === 2)
    .toSorted((first, second) => first[0] - second[0]);
  const slack = LEAST_RUN / (2 * span(from, to));
  let reached = 0;
  for (const [start, end] of runs) if (start <= reached + slack) reached = Math.max(reached, end);
  return reached >= 1 - slack;
}
