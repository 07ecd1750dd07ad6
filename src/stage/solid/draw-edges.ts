/** The edges and corners of the simplices. One that several simplices share is drawn once. */
import { between, distance, type Point } from "../../../engine/maths/point.ts";
import { arrowCount, mixed } from "../colours.ts";
import { edgeColour, simplexColour, vertexColour } from "./colouring.ts";
import { showsSides } from "./draw-sides.ts";
import { edgeEnd, isBuried } from "./draw-tetrahedron.ts";
import type { Drawing } from "./drawing.ts";
import {
  edgeCount,
  GLASS,
  isIdeal,
  MOST_EDGES_WITH_ARROWS,
  MOST_EDGES_WITH_RODS,
  type Sketch,
} from "./sketch.ts";

/** The most tetrahedra whose inner edges are seen through glass. More would be a thicket. */
const LARGEST_WITH_INNER_EDGES = 60;
/** An arrowhead is this many times as wide as its edge. */
const ARROW_WIDTH = 2.7;

/** A number for a place, which is the same for points that coincide and nearly always differs for others. */
export function placeKey([x, y, z]: Point): number {
  return (Math.round(x * 499.7) * 131_071 + Math.round(y * 499.7)) * 131_071 + Math.round(z * 499.7);
}

export class EdgePainter {
  readonly #drawing: Drawing;
  readonly #sketch: Sketch;
  readonly #drawn = new Set<number>();
  readonly #thickness: number;
  readonly #asRods: boolean;
  /** The colours of edges that are seen through glass: those on its surface, and those within it. */
  readonly #faint: readonly [outer: string, inner: string];

  constructor(drawing: Drawing, sketch: Sketch) {
    const { dimension } = sketch.scene.triangulation;
    this.#drawing = drawing;
    this.#sketch = sketch;
    this.#thickness = dimension === 2 ? 0.036 : dimension === 3 ? 0.024 : 0.09 / (dimension + 1);
    this.#asRods = edgeCount(sketch) <= MOST_EDGES_WITH_RODS;
    const { wire, background } = sketch.theme;
    this.#faint = [mixed(wire, background, sketch.isQuiet ? 0.25 : 0), mixed(wire, background, 0.55)];
  }

  /** Draws the edges that lie in a facet which is drawn, and their ends. */
  drawOuter(simplex: number, corners: readonly Point[]): void {
    let seen = corners.length === 4 ? 0 : -1;
    for (let facet = 0; facet < 4 && seen >= 0; facet++)
      if (!isBuried(this.#sketch, 4 * simplex + facet)) seen |= 1 << facet;
    this.#drawEdges(simplex, corners, seen, this.#faint[0]);
    corners.forEach((point, corner) => seen & ~(1 << corner) && this.#drawCorner(simplex, corner, point));
  }

  /** Draws the edges that are left within a body of glass, once all the outer ones are drawn. */
  drawInner(simplex: number, corners: readonly Point[]): void {
    if (this.#sketch.simplices.length <= LARGEST_WITH_INNER_EDGES)
      this.#drawEdges(simplex, corners, -1, this.#faint[1]);
  }

  /** `facets` is the mask of those whose edges are wanted. */
  #drawEdges(simplex: number, corners: readonly Point[], facets: number, faint: string): void {
    const { perSimplex, mappings } = this.#sketch.edges;
    for (let slot = simplex * perSimplex; slot < (simplex + 1) * perSimplex; slot++) {
      const [tail, head] = [mappings[slot * corners.length], mappings[slot * corners.length + 1]];
      if (facets & ~((1 << tail) | (1 << head))) this.#drawEdge(simplex, slot, corners, [tail, head], faint);
    }
  }

  #isNew(point: Point): boolean {
    const before = this.#drawn.size;
    // Projected simplices never touch, and the diagonals of one may cross at their middles.
    return this.#sketch.edges.dimension > 3 || this.#drawn.add(placeKey(point)).size > before;
  }

  #drawEdge(
    simplex: number,
    slot: number,
    corners: readonly Point[],
    [tail, head]: number[],
    faint: string,
  ): void {
    const [drawing, sketch] = [this.#drawing, this.#sketch];
    if (showsSides(sketch) && sketch.scene.model.pairs[slot] >= 0 && !sketch.placement.stuck[slot]) return;
    const [from, to] = [
      edgeEnd(sketch, simplex, corners, tail, head),
      edgeEnd(sketch, simplex, corners, head, tail),
    ];
    if (!this.#isNew(between(from, to, 0.5))) return;
    const colour = edgeColour(sketch, simplex, slot);
    const isGlass = sketch.bodies[simplex] === GLASS;
    if (isGlass && !(colour && sketch.isGlass)) {
      const own = simplexColour(sketch, simplex);
      return drawing.line(from, to, own ? mixed(own, sketch.theme.background, 0.25) : faint);
    }
    if (!this.#asRods || (sketch.isQuiet && !colour))
      return drawing.line(
        from,
        to,
        colour ?? (corners.length === 3 && sketch.meets[slot] ? this.#faint[0] : sketch.theme.edge),
      );
    const cell = { simplex, mask: (1 << tail) | (1 << head) };
    const isDiagonal = corners.length === 3 && sketch.meets[slot];
    drawing.rod(
      from,
      to,
      (colour ? 1 : isDiagonal ? 0.25 : 0.5) * this.#thickness,
      colour ?? sketch.theme.wire,
      cell,
    );
    if (!colour || corners.length > 5 || edgeCount(sketch) > MOST_EDGES_WITH_ARROWS) return;
    const size = Math.min(ARROW_WIDTH * this.#thickness, distance(from, to) / 13);
    drawing.arrows(from, to, arrowCount(sketch.edges.faceAt[slot]), size, colour, cell);
  }

  #drawCorner(simplex: number, corner: number, point: Point): void {
    const sketch = this.#sketch;
    const colour = vertexColour(sketch, simplex, corner);
    const isWanted = colour ? this.#asRods : !sketch.isQuiet && sketch.bodies[simplex] !== GLASS;
    if (isWanted && !isIdeal(sketch, simplex, corner) && this.#isNew(point))
      this.#drawing.ball(point, colour ? 0.11 : 0.045, colour ?? sketch.theme.wire, {
        simplex,
        mask: 1 << corner,
      });
  }
}
