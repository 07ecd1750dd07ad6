/**
 * Puts the pieces of a picture in an order in which each is painted after all that it covers. This is a topological
 * sort, and a piece is cut only where pieces cover each other in a ring, as two that pierce each other do (after Newell,
 * Newell and Sancha 1972, "A solution to the hidden surface problem"). So nearly every face and edge stays whole, which
 * a binary space partition would not give. The cost is about the number of pairs of pieces that overlap.
 */
import { LimitError } from "../../engine/errors.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { boxesMeet, shareAlong, signedArea, span, type Polygon } from "./convex.ts";
import { covering } from "./covering.ts";
import { cutBetween } from "./cut.ts";
import { PieceGrid } from "./piece-grid.ts";
import { nearness, type Piece } from "./pieces.ts";

/** The most overlaps that are sorted. Each takes about 80 bytes. */
export const MOST_OVERLAPS = 2_000_000;
/** The most times that a piece and its halves in turn are cut, which makes sure that the cutting ends. */
const MOST_CUTS = 40;

interface Layer {
  readonly piece: Piece;
  readonly strand: Strand;
  readonly cuts: number;
  /** The layers that must be painted before this one and are not yet, and those that wait for it. */
  readonly under: Set<Layer>;
  readonly over: Set<Layer>;
}

/** The layers of a strand that are not yet painted, in their order along it. */
interface Strand {
  layers: Layer[];
}

export function paintOrder(pieces: readonly Piece[], progress: ProgressTracker): Piece[] {
  progress.stage("Finding what covers what", 0.4);
  const layers = layersOf(pieces, progress);
  progress.stage("Putting the pieces in order", 0.15);
  const waiting = new Set(layers.toSorted((first, second) => nearness(first.piece) - nearness(second.piece)));
  const open = new Set(layers.filter(isReady).map(({ strand }) => strand));
  const painted: Piece[] = [];
  while (waiting.size > 0) {
    progress.advance(painted.length, painted.length + waiting.size);
    if (open.size === 0) {
      for (const layer of breakRing(findRing(waiting), waiting)) if (isReady(layer)) open.add(layer.strand);
      continue;
    }
    for (const strand of nextStrands(open)) {
      for (const layer of dueLayers(strand)) {
        painted.push(layer.piece);
        waiting.delete(layer);
        for (const above of layer.over)
          if (above.under.delete(layer) && isReady(above)) open.add(above.strand);
      }
      strand.layers = strand.layers.filter((layer) => waiting.has(layer));
      if (!strand.layers.some(isReady)) open.delete(strand);
    }
  }
  return painted;
}

function isReady({ under }: Layer): boolean {
  return under.size === 0;
}

function layersOf(pieces: readonly Piece[], progress: ProgressTracker): Layer[] {
  const strands = new Map<number, Strand>();
  const layers = new Map<Piece, Layer>();
  const grid = new PieceGrid();
  let overlaps = 0;
  for (const piece of pieces) {
    progress.advance(layers.size, pieces.length);
    const strand = strands.get(piece.strand) ?? { layers: [] };
    const layer: Layer = { piece, strand, cuts: 0, under: new Set(), over: new Set() };
    strands.set(piece.strand, strand);
    strand.layers.push(layer);
    for (const other of grid.near(piece.box)) {
      if (looksTheSameEitherWay(piece, other)) continue;
      const [covers, isCovered] = covering(piece, other);
      if (covers) stack(layers.get(other)!, layer);
      if (isCovered) stack(layer, layers.get(other)!);
      if (covers || isCovered) overlaps++;
    }
    if (overlaps > MOST_OVERLAPS)
      throw new LimitError(
        `More than ${MOST_OVERLAPS.toLocaleString("en")} pairs of faces and edges overlap in this picture, which is too many to draw as vectors. Show less of it, or export it as PNG.`,
      );
    layers.set(piece, layer);
    grid.add(piece);
  }
  return [...layers.values()];
}

function looksTheSameEitherWay({ ink }: Piece, { ink: other }: Piece): boolean {
  return ink.colour === other.colour && ink.shade === other.shade;
}

function stack(lower: Layer, upper: Layer): void {
  lower.over.add(upper);
  upper.under.add(lower);
}

const TURNS = { patch: 0, line: 1, arrow: 2, dot: 3 };

/**
 * The strands to paint next. Where there is a choice, patches go before the strokes that may touch them, and a strand
 * waits until it can be painted whole. If none can, the one that is closest to that is begun.
 */
function nextStrands(open: ReadonlySet<Strand>): Strand[] {
  const whole = [...open].filter(({ layers }) => layers.every(isReady));
  const turnOf = ({ layers }: Strand): number => TURNS[layers[0].piece.kind];
  if (whole.length === 0) {
    const share = ({ layers }: Strand): number => layers.filter(isReady).length / layers.length;
    return [[...open].reduce((best, strand) => (share(strand) > share(best) ? strand : best))];
  }
  const turn = whole.reduce((least, strand) => Math.min(least, turnOf(strand)), Infinity);
  return whole
    .filter((strand) => turnOf(strand) === turn)
    .toSorted((first, second) => nearness(first.layers[0].piece) - nearness(second.layers[0].piece));
}

/** The runs of ready layers that others wait for, or else all that are ready. A run that is put off may yet grow. */
function dueLayers({ layers }: Strand): Layer[] {
  const runs: Layer[][] = [[]];
  for (const layer of layers) {
    if (isReady(layer)) runs.at(-1)!.push(layer);
    else runs.push([]);
  }
  const awaited = runs.filter((run) => run.some(({ over }) => over.size > 0));
  return (awaited.length > 0 ? awaited : runs).flat();
}

/** A short ring of layers, each of which covers the next. There is one, since every layer that waits covers another. */
function findRing(waiting: ReadonlySet<Layer>): Layer[] {
  const places = new Map<Layer, number>();
  let [layer] = waiting;
  for (;;) {
    places.set(layer, places.size);
    let latest = -1;
    for (const below of layer.under) latest = Math.max(latest, places.get(below) ?? -1);
    if (latest >= 0) return [...places.keys()].slice(latest);
    [layer] = layer.under;
  }
}

/** A cut cannot be seen in a line or an opaque patch, but may leave a faint seam in glass. */
function costOfCutting({ kind, ink }: Piece): number {
  return kind === "line" ? 0 : ink.opacity === 1 ? 1 : 2;
}

/** Cuts one layer of a ring in two, and returns the layers that may now be ready. */
function breakRing(ring: readonly Layer[], waiting: Set<Layer>): Layer[] {
  const below = (at: number): Layer => ring[(at + 1) % ring.length];
  const regions = ring.map(({ piece }, at) => covering(piece, below(at).piece)[0]!);
  const cheapestFirst = [...ring.keys()].toSorted(
    (first, second) => costOfCutting(ring[first].piece) - costOfCutting(ring[second].piece),
  );
  for (const at of cheapestFirst) {
    const halves = ring[at].cuts < MOST_CUTS && cutBetween(ring[at].piece, regions[at], regions.at(at - 1)!);
    if (halves) return replace(ring[at], halves, waiting);
  }
  // Only the widths of strokes that all but touch make a ring that no cut opens. Its least overlap is let go.
  const sizes = regions.map(sizeOf);
  const least = sizes.indexOf(Math.min(...sizes));
  ring[least].under.delete(below(least));
  below(least).over.delete(ring[least]);
  return [ring[least]];
}

function sizeOf(region: Polygon): number {
  return region.length > 2 ? signedArea(region) : span(region[0], region.at(-1)!);
}

function replace(whole: Layer, halves: readonly Piece[], waiting: Set<Layer>): Layer[] {
  const { strand, piece } = whole;
  const along = ({ points }: Piece): number => shareAlong(piece.points[0], piece.points[1], points[0]);
  const layers = halves
    .toSorted((first, second) => along(first) - along(second))
    .map((half): Layer => ({ piece: half, strand, cuts: whole.cuts + 1, under: new Set(), over: new Set() }));
  const covers = (upper: Layer, lower: Layer): boolean =>
    boxesMeet(upper.piece.box, lower.piece.box) && covering(upper.piece, lower.piece)[0] !== null;
  for (const lower of whole.under) {
    lower.over.delete(whole);
    for (const half of layers) if (covers(half, lower)) stack(lower, half);
  }
  for (const upper of whole.over) {
    upper.under.delete(whole);
    for (const half of layers) if (covers(upper, half)) stack(half, upper);
  }
  strand.layers.splice(strand.layers.indexOf(whole), 1, ...layers);
  waiting.delete(whole);
  for (const half of layers) waiting.add(half);
  return [...layers, ...whole.over];
}
