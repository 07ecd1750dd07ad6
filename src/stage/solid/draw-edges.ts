/** The edges and corners of the simplices. One that several simplices share is drawn once. */
import { between, distance, type Point } from "../../../engine/maths/point.ts";
import { arrowCount, mixed } from "../colours.ts";
import { edgeColour, simplexColour, vertexColour } from "./colouring.ts";
import { CUT, isBuried } from "./draw-tetrahedron.ts";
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
  /** The colour of an edge that is seen through glass. */
  readonly #faint: string;

  constructor(drawing: Drawing, sketch: Sketch) {
    const { dimension } = sketch.scene.triangulation;
    this.#drawing = drawing;
    this.#sketch = sketch;
    this.#thickness = dimension === 2 ? 0.036 : dimension === 3 ? 0.024 : 0.09 / (dimension + 1);
    this.#asRods = edgeCount(sketch) <= MOST_EDGES_WITH_RODS;
    this.#faint = mixed(sketch.theme.wire, sketch.theme.background, sketch.isQuiet ? 0.5 : 0.15);
  }

  draw(simplex: number, corners: readonly Point[]): void {
    const { perSimplex, mappings } = this.#sketch.edges;
    const seen = this.#seenFacets(simplex, corners.length);
    for (let slot = simplex * perSimplex; slot < (simplex + 1) * perSimplex; slot++) {
      const [tail, head] = [mappings[slot * corners.length], mappings[slot * corners.length + 1]];
      if (seen & ~((1 << tail) | (1 << head))) this.#drawEdge(simplex, slot, corners, tail, head);
    }
    corners.forEach((point, corner) => seen & ~(1 << corner) && this.#drawCorner(simplex, corner, point));
  }

  /** The mask of the facets whose edges can be seen. */
  #seenFacets(simplex: number, corners: number): number {
    const sketch = this.#sketch;
    const isClear = sketch.bodies[simplex] === GLASS && sketch.simplices.length <= LARGEST_WITH_INNER_EDGES;
    if (corners !== 4 || isClear) return -1;
    let seen = 0;
    for (let facet = 0; facet < 4; facet++) if (!isBuried(sketch, 4 * simplex + facet)) seen |= 1 << facet;
    return seen;
  }

  #isNew(point: Point): boolean {
    const before = this.#drawn.size;
    // Projected simplices never touch, and the diagonals of one may cross at their middles.
    return this.#sketch.edges.dimension > 3 || this.#drawn.add(placeKey(point)).size > before;
  }

  #drawEdge(simplex: number, slot: number, corners: readonly Point[], tail: number, head: number): void {
    const [drawing, sketch] = [this.#drawing, this.#sketch];
    const end = (near: number, far: number): Point =>
      isIdeal(sketch, simplex, near) ? between(corners[near], corners[far], CUT) : corners[near];
    const [from, to] = [end(tail, head), end(head, tail)];
    if (!this.#isNew(between(from, to, 0.5))) return;
    const colour = edgeColour(sketch, simplex, slot);
    const isGlass = sketch.bodies[simplex] === GLASS;
    if (isGlass && !(colour && sketch.isGlass)) {
      const own = simplexColour(sketch, simplex);
      return drawing.line(from, to, own ? mixed(own, sketch.theme.background, 0.25) : this.#faint);
    }
    if (!this.#asRods || (sketch.isQuiet && !colour))
      return drawing.line(from, to, colour ?? sketch.theme.edge);
    const cell = { simplex, mask: (1 << tail) | (1 << head) };
    drawing.rod(from, to, (colour ? 1 : 0.5) * this.#thickness, colour ?? sketch.theme.wire, cell);
    if (!colour || corners.length > 5 || edgeCount(sketch) > MOST_EDGES_WITH_ARROWS) return;
    const size = Math.min(ARROW_WIDTH * this.#thickness, distance(from, to) / 10);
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
