import { groupBy } from "../../components/group-by.ts";
import type { Paint } from "../../state/selection.ts";
import type { ColourBy } from "../../state/view.ts";
import { colourOf, mixed, type StageTheme } from "../colours.ts";
import type { Scene } from "../scene.ts";
import { legibleOn } from "./contrast.ts";
import { leastPixelsAmong } from "./least-widths.ts";
import { dotPath, linePath, NODE_RADIUS, nodeAt, strandPath, type Strand } from "./shapes.ts";

interface StrokeStyle {
  readonly colour: string;
  readonly width: number;
  /** The least width in pixels, however far the picture is zoomed out. */
  readonly leastPixels?: number;
  readonly dashed?: boolean;
  readonly opacity?: number;
}

/** What is drawn alike is one path, so that thousands of nodes cost a handful of elements. */
export interface Stroke extends StrokeStyle {
  /** The key stays the same from one scene to the next, so that React keeps the element. */
  readonly key: string;
  readonly path: string;
}

export interface GraphLook {
  readonly theme: StageTheme;
  readonly colourBy: ColourBy;
  readonly paint: Paint | null;
  /** Whether the nodes are too small on the screen to hold their numbers. */
  readonly isSmall: boolean;
}

/** The most simplices whose glued pairs have colours of their own. With more, the colours are only noise. */
export const LARGEST_WITH_PAIR_COLOURS = 150;

const FADED = 0.25;
/** The share of its colour that a node has behind its number. */
const TINT = 0.4;
/** Painted strands are always bold if they have at most this many ports. */
const BOLD_PORTS = 24;
/** The most added edges of one colour that are drawn in full. */
const MOST_DASHED = 300;
/** The number of simplices whose shapes share a path. After a small change, the browser reads few paths again. */
const RUN = 256;

/** One layer of the picture. */
class Strokes {
  readonly #name: string;
  readonly #groups = new Map<string, { style: StrokeStyle; run: number; paths: string[] }>();
  #last: { style: StrokeStyle; run: number; paths: string[] } | undefined;

  constructor(name: string) {
    this.#name = name;
  }

  add(simplex: number, path: string, style: StrokeStyle): void {
    const run = Math.floor(simplex / RUN);
    if (this.#last?.run !== run || !isSameStyle(this.#last.style, style)) {
      const key = `${this.#name} ${run} ${style.colour} ${style.width} ${style.dashed} ${style.opacity}`;
      this.#last = this.#groups.get(key) ?? { style, run, paths: [] };
      this.#groups.set(key, this.#last);
    }
    this.#last.paths.push(path);
  }

  list(): Stroke[] {
    return Array.from(this.#groups, ([key, { style, paths }]) => ({ ...style, key, path: paths.join("") }));
  }
}

function isSameStyle(first: StrokeStyle, second: StrokeStyle): boolean {
  return (
    first.colour === second.colour &&
    first.width === second.width &&
    first.dashed === second.dashed &&
    first.opacity === second.opacity
  );
}

/** The strokes of the whole dual graph, in the order in which they are painted. */
export function graphStrokes(scene: Scene, strands: readonly Strand[], look: GraphLook): Stroke[] {
  const legible = legibleOn(look.theme);
  return [...edgeStrokes(scene, strands, look, legible), ...nodeStrokes(scene, look, legible)];
}

type Legible = (colour: string) => string;

function edgeStrokes(scene: Scene, strands: readonly Strand[], look: GraphLook, legible: Legible): Stroke[] {
  const { dimension } = scene.triangulation;
  const [edges, tips] = ["edges", "tips"].map((name) => new Strokes(name));
  const styleOf = strandStyles(scene, look, legible);
  strands.forEach((strand, port) => {
    if (port !== strand.port) return;
    const simplex = Math.floor(port / (dimension + 1));
    const faded =
      isFaded(simplex, look) ||
      (strand.other >= 0 && isFaded(Math.floor(strand.other / (dimension + 1)), look));
    const style = styleOf(strand);
    edges.add(simplex, strandPath(strand), faded ? { ...style, opacity: FADED } : style);
    if (strand.other < 0) tips.add(simplex, dotPath(strand.curve[3]), { colour: look.theme.wire, width: 8 });
  });
  return [...edges.list(), ...extraStrokes(scene, look, legible), ...tips.list()];
}

/** The edges that a lens adds, one colour over another. A great many of one colour are only a haze. */
function extraStrokes(
  { triangulation: { size }, model }: Scene,
  { paint }: GraphLook,
  legible: Legible,
): Stroke[] {
  const drawn = paint?.extraEdges?.filter(({ from, to }) => from < size && to < size) ?? [];
  return Array.from(
    groupBy(drawn, ({ colour }) => colour),
    ([colour, alike]) => ({
      key: `extra ${colour}`,
      path: alike
        .map(({ from, to }) => linePath(nodeAt(model.graph, from), nodeAt(model.graph, to)))
        .join(""),
      colour: legible(colour),
      ...(alike.length <= MOST_DASHED
        ? { width: 3, leastPixels: 1.2, dashed: true }
        : { width: 1, opacity: 0.4 }),
    }),
  );
}

/** A node is a rim round a pale disc for its number. One that is too small for a number is a solid dot. */
function nodeStrokes(
  { triangulation: { size }, model, pinned }: Scene,
  look: GraphLook,
  legible: Legible,
): Stroke[] {
  const { theme, paint } = look;
  const [rings, rims, fills] = ["rings", "rims", "fills"].map((name) => new Strokes(name));
  const leastPixels = leastPixelsAmong(size).node;
  for (const simplex of paint?.ringed?.filter((ringed) => ringed < size) ?? []) {
    rings.add(simplex, dotPath(nodeAt(model.graph, simplex)), {
      colour: nodeColour(simplex, look) ?? theme.wire,
      width: 2 * NODE_RADIUS + 14,
      leastPixels: 2 * leastPixels,
      opacity: 0.4,
    });
  }
  for (let simplex = 0; simplex < size; simplex++) {
    const dot = dotPath(nodeAt(model.graph, simplex));
    const colour = nodeColour(simplex, look);
    const opacity = isFaded(simplex, look) ? FADED : undefined;
    rims.add(simplex, dot, {
      colour: legible(colour ?? theme.wire),
      width: 2 * NODE_RADIUS,
      leastPixels,
      opacity,
    });
    if (look.isSmall && !pinned.has(simplex)) continue;
    fills.add(simplex, dot, {
      colour: colour ? mixed(theme.background, colour, TINT) : theme.background,
      width: 2 * NODE_RADIUS - (pinned.has(simplex) ? 9 : 4.5),
    });
  }
  return [...rings.list(), ...rims.list(), ...fills.list()];
}

function isFaded(simplex: number, look: GraphLook): boolean {
  return Boolean(look.paint?.fadesUnpainted) && !nodeColour(simplex, look);
}

function nodeColour(simplex: number, { paint, colourBy }: GraphLook): string | null {
  if (paint?.simplexColours) return paint.simplexColours[simplex] ?? null;
  return colourBy === "simplices" ? colourOf(simplex) : null;
}

function strandStyles(
  { model, triangulation: { size, neighbours } }: Scene,
  { paint, theme, colourBy }: GraphLook,
  legible: Legible,
): (strand: Strand) => StrokeStyle {
  const leastPixels = leastPixelsAmong(size).edge;
  const byPair = colourBy === "gluings" && !paint && size <= LARGEST_WITH_PAIR_COLOURS;
  // A few painted strands are bold, so that they stand out. Many would blot the picture.
  const isBold = (paint?.facetColours?.size ?? 0) <= Math.max(BOLD_PORTS, neighbours.length / 8);
  const weight = isBold ? { width: 5, leastPixels: 2 } : { width: 3, leastPixels };
  return ({ port, other }) => {
    const painted = paint?.facetColours?.get(port) ?? paint?.facetColours?.get(other);
    if (painted) return { colour: legible(painted), ...weight };
    if (other < 0) return { colour: theme.wire, width: 1.6, leastPixels, dashed: true };
    if (byPair) return { colour: legible(colourOf(model.pairs[port])), width: 2.6, leastPixels };
    return { colour: theme.wire, width: 1.7, leastPixels };
  };
}
