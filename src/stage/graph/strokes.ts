import type { Paint } from "../../state/selection.ts";
import type { ColourBy } from "../../state/view.ts";
import { colourOf, type StageTheme } from "../colours.ts";
import type { Scene } from "../scene.ts";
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
}

/** The most simplices whose glued pairs have colours of their own. With more, the colours are only noise. */
export const LARGEST_WITH_PAIR_COLOURS = 150;

const FADED = 0.18;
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
  const { graph } = scene.model;
  const { size, dimension } = scene.triangulation;
  const isFaded = (simplex: number): boolean =>
    Boolean(look.paint?.fadesUnpainted) && !nodeColour(simplex, look);
  const [edges, rims, fills] = ["edges", "rims", "fills"].map((name) => new Strokes(name));
  strands.forEach((strand, port) => {
    if (port !== strand.port) return;
    const simplex = Math.floor(port / (dimension + 1));
    const faded =
      isFaded(simplex) || (strand.other >= 0 && isFaded(Math.floor(strand.other / (dimension + 1))));
    const style = strandStyle(scene, strand, look);
    edges.add(simplex, strandPath(strand), faded ? { ...style, opacity: FADED } : style);
    if (strand.other < 0) rims.add(simplex, dotPath(strand.curve[3]), { colour: look.theme.wire, width: 8 });
  });
  for (const { from, to, colour } of look.paint?.extraEdges ?? []) {
    if (from < size && to < size)
      edges.add(from, linePath(nodeAt(graph, from), nodeAt(graph, to)), { colour, width: 3, dashed: true });
  }
  for (const simplex of look.paint?.ringed?.filter((ringed) => ringed < size) ?? []) {
    const colour = nodeColour(simplex, look) ?? look.theme.wire;
    rims.add(simplex, dotPath(nodeAt(graph, simplex)), { colour, width: 2 * NODE_RADIUS + 14, opacity: 0.4 });
  }
  for (let simplex = 0; simplex < size; simplex++) {
    const dot = dotPath(nodeAt(graph, simplex));
    const colour = nodeColour(simplex, look);
    rims.add(simplex, dot, {
      colour: colour ?? look.theme.wire,
      width: 2 * NODE_RADIUS,
      leastPixels: colour ? 4 : 2,
      opacity: isFaded(simplex) ? FADED : undefined,
    });
    fills.add(simplex, dot, {
      colour: look.theme.background,
      width: 2 * NODE_RADIUS - (scene.pinned.has(simplex) ? 8 : 3.5),
      opacity: colour ? 0.45 : 1,
    });
  }
  return [...edges.list(), ...rims.list(), ...fills.list()];
}

function nodeColour(simplex: number, { paint, colourBy }: GraphLook): string | null {
  if (paint?.simplexColours) return paint.simplexColours[simplex] ?? null;
  return colourBy === "simplices" ? colourOf(simplex) : null;
}

function strandStyle(
  { model, triangulation }: Scene,
  { port, other }: Strand,
  { paint, theme, colourBy }: GraphLook,
): StrokeStyle {
  const painted = paint?.facetColours?.get(port) ?? paint?.facetColours?.get(other);
  if (painted) return { colour: painted, width: 5, leastPixels: 1.5 };
  if (other < 0) return { colour: theme.wire, width: 1.6, dashed: true };
  const byPair = colourBy === "gluings" && !paint && triangulation.size <= LARGEST_WITH_PAIR_COLOURS;
  return byPair
    ? { colour: colourOf(model.pairs[port]), width: 2.6 }
    : { colour: theme.wire, width: 2, leastPixels: 0.4, opacity: 0.7 };
}
