/** Fits a drawn graph on a page, with the largest labels that do not run into each other. Lengths are TeX's points. */
import { alongCurve, largest, type Spot } from "../../../workers/shared/geometry.ts";
import { PAGE } from "../../../workers/shared/page-text.ts";
import type { GraphDrawing } from "./graph-drawing.ts";

/** The largest scale of a drawing, so that a small graph does not fill the page. */
const MOST_POINTS_PER_PIXEL = 0.5;
/** The sizes of type to try, down to that of LaTeX's `\tiny`. */
const FONT_SIZES = [9, 8, 7, 6, 5];
/** The most labels for which room is sought. No page holds more, and the search compares every pair. */
const MOST_LABELS = 1200;
/** The share of nodes that may crowd others. A force layout leaves a few close together, even with room to spare. */
const CROWDED_SHARE = 0.05;
/** The least distance between the centres of two circles, in diameters, at which the edge between them shows. */
const CIRCLE_SPACING = 1.25;

interface PageFit {
  /** Takes a point from pixels to the page, with y upwards. */
  readonly place: (spot: Spot) => Spot;
  /** The corner of the picture that is opposite the origin. */
  readonly size: Spot;
  /** The labels, each as a list of lines, or null if the nodes are only dots. */
  readonly text: { readonly fontSize: number; readonly labels: readonly string[][] } | null;
}

export function fitToPage(drawing: GraphDrawing): PageFit {
  const { nodes, boxes } = drawing;
  // A tree of boxes may also be turned on its side, and have its labels broken into lines.
  const forms = boxes
    ? [1, 2, 3, 4].flatMap((lines) => [false, true].map((isTurned) => ({ lines, isTurned })))
    : [{ lines: 1, isTurned: false }];
  for (const fontSize of nodes.length <= MOST_LABELS ? FONT_SIZES : []) {
    for (const { lines, isTurned } of forms) {
      const labels = nodes.map(({ label }) => brokenInto(lines, label));
      const sizes = labels.map((label) => nodeSize(label, fontSize, boxes));
      const margin: Spot = [
        largest(sizes.map(([width]) => width)),
        largest(sizes.map(([, height]) => height)),
      ];
      const fit = scaled(drawing, margin, isTurned);
      const crowded = countCrowded(
        nodes.map(({ at }) => fit.place(at)),
        sizes,
        boxes,
      );
      const hasRoom = margin[0] <= PAGE[0] && crowded <= (boxes ? 0 : CROWDED_SHARE * nodes.length);
      if (hasRoom) return { ...fit, text: { fontSize, labels } };
    }
  }
  return { ...scaled(drawing, [4, 4], false), text: null };
}

function brokenInto(lines: number, label: string): string[] {
  const words = label.split(" ");
  const perLine = Math.ceil(words.length / lines);
  return Array.from({ length: Math.ceil(words.length / perLine) }, (_, line) =>
    words.slice(line * perLine, (line + 1) * perLine).join(" "),
  );
}

/** A digit is half as wide as its font's size, and somewhat wider in the smallest fonts. */
function nodeSize(lines: readonly string[], fontSize: number, isBox = false): Spot {
  const width = (0.37 * fontSize + 1.6) * largest(lines.map(({ length }) => length));
  if (isBox) return [width + fontSize, (lines.length + 0.8) * fontSize];
  const diameter = Math.max(1.6 * fontSize, Math.hypot(width, fontSize) + 1);
  return [diameter, diameter];
}

/** The margin is the size of the largest node. A tree is scaled in each direction by itself. */
function scaled(
  { nodes, edges, boxes }: GraphDrawing,
  margin: Spot,
  isTurned: boolean,
): Omit<PageFit, "text"> {
  // A loop stays well inside its control points, so points of the curve itself are measured.
  const onEdges = edges.flatMap(({ curve }) => [0.25, 0.5, 0.75, 1].map((share) => alongCurve(curve, share)));
  const spots = [...nodes.map(({ at }) => at), ...onEdges];
  const [across, down] = [0, 1].map((direction) => {
    const axis = isTurned ? 1 - direction : direction;
    const least = -largest(spots.map((spot) => -spot[axis]));
    const span = largest(spots.map((spot) => spot[axis] - least));
    const most = isTurned && direction === 0 ? Infinity : boxes ? 1 : MOST_POINTS_PER_PIXEL;
    return { axis, least, span, scale: Math.min(most, (PAGE[direction] - margin[direction]) / (span || 1)) };
  });
  if (!boxes) across.scale = down.scale = Math.min(across.scale, down.scale);
  return {
    place: (spot) => [
      (spot[across.axis] - across.least) * across.scale + margin[0] / 2,
      (down.least - spot[down.axis]) * down.scale - margin[1] / 2,
    ],
    size: [across.span * across.scale + margin[0], -down.span * down.scale - margin[1]],
  };
}

function countCrowded(centres: readonly Spot[], sizes: readonly Spot[], areBoxes = false): number {
  function meet(first: number, second: number): boolean {
    const x = (2 * Math.abs(centres[first][0] - centres[second][0])) / (sizes[first][0] + sizes[second][0]);
    const y = (2 * Math.abs(centres[first][1] - centres[second][1])) / (sizes[first][1] + sizes[second][1]);
    return areBoxes ? x < 1 && y < 1 : Math.hypot(x, y) < CIRCLE_SPACING;
  }
  return centres.filter((_, first) => centres.some((__, second) => first !== second && meet(first, second)))
    .length;
}
