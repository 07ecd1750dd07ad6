import type { Paint } from "../../state/selection.ts";
import type { ColourBy } from "../../state/view.ts";
import { colourOf, type StageTheme } from "../colours.ts";
import type { Scene } from "../scene.ts";
import { dotPath, linePath, NODE_RADIUS, nodeAt, strandPath, type Strand } from "./shapes.ts";

/** All that is drawn alike is one path, so that thousands of nodes cost a handful of elements. */
export interface Stroke {
  readonly path: string;
  readonly colour: string;
  readonly width: number;
  /** However far the picture is zoomed out. */
  readonly leastPixels?: number;
  readonly dashed?: boolean;
  readonly opacity?: number;
}

export interface GraphLook {
  readonly theme: StageTheme;
  readonly colourBy: ColourBy;
  readonly paint: Paint | null;
}

/** Past this many simplices, the colours of pairs are only noise. */
export const LARGEST_WITH_PAIR_COLOURS = 150;

const FADED = 0.18;

class Strokes {
  readonly #groups = new Map<string, { style: Omit<Stroke, "path">; paths: string[] }>();

  add(path: string, style: Omit<Stroke, "path">): void {
    const key = `${style.colour} ${style.width} ${style.dashed} ${style.opacity}`;
    if (!this.#groups.get(key)?.paths.push(path)) this.#groups.set(key, { style, paths: [path] });
  }

  list(): Stroke[] {
    return Array.from(this.#groups.values(), ({ style, paths }) => ({ ...style, path: paths.join("") }));
  }
}

/** From the bottom up. */
export function graphStrokes(scene: Scene, strands: readonly Strand[], look: GraphLook): Stroke[] {
  const { graph } = scene.model;
  const { size, dimension } = scene.triangulation;
  const isFaded = (simplex: number): boolean =>
    Boolean(look.paint?.fadesUnpainted) && !nodeColour(simplex, look);
  const [edges, rims, fills] = [new Strokes(), new Strokes(), new Strokes()];
  strands.forEach((strand, port) => {
    if (port !== strand.port) return;
    const faded = [port, strand.other].some((end) => end >= 0 && isFaded(Math.floor(end / (dimension + 1))));
    edges.add(strandPath(strand), { ...strandStyle(scene, strand, look), ...(faded && { opacity: FADED }) });
    if (strand.other < 0) rims.add(dotPath(strand.curve[3]), { colour: look.theme.wire, width: 8 });
  });
  for (const { from, to, colour } of look.paint?.extraEdges ?? []) {
    if (from < size && to < size)
      edges.add(linePath(nodeAt(graph, from), nodeAt(graph, to)), { colour, width: 3, dashed: true });
  }
  for (const simplex of look.paint?.ringed?.filter((ringed) => ringed < size) ?? []) {
    const colour = nodeColour(simplex, look) ?? look.theme.wire;
    rims.add(dotPath(nodeAt(graph, simplex)), { colour, width: 2 * NODE_RADIUS + 14, opacity: 0.4 });
  }
  for (let simplex = 0; simplex < size; simplex++) {
    const dot = dotPath(nodeAt(graph, simplex));
    const colour = nodeColour(simplex, look);
    rims.add(dot, {
      colour: colour ?? look.theme.wire,
      width: 2 * NODE_RADIUS,
      leastPixels: colour ? 4 : 2,
      opacity: isFaded(simplex) ? FADED : undefined,
    });
    fills.add(dot, {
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
): Omit<Stroke, "path"> {
  const painted = paint?.facetColours?.get(port) ?? paint?.facetColours?.get(other);
  if (painted) return { colour: painted, width: 5, leastPixels: 1.5 };
  if (other < 0) return { colour: theme.wire, width: 1.6, dashed: true };
  const byPair = colourBy === "gluings" && !paint && triangulation.size <= LARGEST_WITH_PAIR_COLOURS;
  return byPair
    ? { colour: colourOf(model.pairs[port]), width: 2.6 }
    : { colour: theme.wire, width: 2, leastPixels: 0.4, opacity: 0.7 };
}
