/**
 * Shows each component of a 3-dimensional triangulation as one round solid, with as many of its gluings made as can be
 * found and no two tetrahedra overlapping. Where that fails, the component is shown in several pieces, in linear time,
 * and the result says so. The work is counted and seeded, so the result depends on the input alone.
 *
 * Every new solid is checked: a star-shaped one by the signs of its determinants, and a packed one pair by pair. What is
 * kept unchanged from a previous shape is trusted to have no overlap.
 */
import { add, distance, pointAt } from "../../maths/point.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { simplicesByComponent } from "../../triangulation/components.ts";
import type { Triangulation } from "../../triangulation/triangulation.ts";
import { TYPICAL_EDGE, type Shape } from "../shape.ts";
import { centreOf, layInRows, nudgeApart, translate } from "./arrange.ts";
import { NONE, type Ball } from "./ball.ts";
import { candidateBalls, mayBeBall } from "./candidates.ts";
import {
  allowanceFor,
  clumpAllowance,
  guidedAllowance,
  MOST_PACKED,
  MOST_SETTLED_AT_ONCE,
  type Effort,
} from "./effort.ts";
import { Guide } from "./guide.ts";
import { clumpsOf, partsOf, shapeOfPart, stuckPieces, type Part } from "./parts.ts";
import { better, freshSolid, guidedSolid, isGood, isHandsome, quickSolid, type Allowance } from "./search.ts";
import { leastPlumpness, type Solid } from "./solid.ts";

export interface Polyhedron extends Shape {
  /** This sentence tells the user why the shape is simpler than one plump solid for each component, if it is. */
  readonly shortfall: string | null;
}

export interface PolyhedronOptions {
  /** The first shape comes at once, and the settled one may take a few seconds. */
  readonly effort: Effort;
  /**
   * The shape before an edit, numbered as the triangulation is. New tetrahedra have NaN for their corners, and a port is
   * stuck only if its gluing was made before and still exists.
   */
  readonly previous?: Shape;
}

/** A component that has no solid is cut into clumps of about this size. */
const CLUMP_SIZE = 32;
/** After a gluing or an ungluing, the first shape of a larger component than this is its old one. */
const MOST_RESHAPED_AT_ONCE = 150;
/** More pieces than this are laid out in rows, wherever they were. */
const MOST_NUDGED = 100;
/** The user is told of a thinner tetrahedron than this. */
const VISIBLY_THIN = 0.1;

export function polyhedron(
  triangulation: Triangulation,
  options: PolyhedronOptions,
  progress?: ProgressTracker,
): Polyhedron {
  const assembly = new Assembly(triangulation, options, progress);
  const components = simplicesByComponent(triangulation);
  progress?.stage("Shaping the polyhedron");
  let done = 0;
  for (const part of partsOf(triangulation, components)) {
    assembly.addComponent(part);
    progress?.advance((done += part.simplices.length), triangulation.size);
  }
  assembly.setApart(components.length);
  return { ...assembly.shape, shortfall: assembly.shortfall(components) };
}

class Assembly {
  readonly shape: Shape;
  readonly #whole: Triangulation;
  readonly #effort: Effort;
  readonly #previous: Shape | undefined;
  readonly #progress: ProgressTracker | undefined;
  /** The tetrahedra of each thing that moves as one. */
  readonly #pieces: (readonly number[])[] = [];
  #leastPlumpness = 1;

  constructor(whole: Triangulation, { effort, previous }: PolyhedronOptions, progress?: ProgressTracker) {
    this.shape = { corners: new Float64Array(12 * whole.size), stuck: new Uint8Array(4 * whole.size) };
    this.#whole = whole;
    this.#effort = whole.size <= MOST_SETTLED_AT_ONCE ? "settled" : effort;
    this.#previous = previous;
    this.#progress = progress;
  }

  addComponent(part: Part): void {
    const old = this.#previous && shapeOfPart(this.#previous, part);
    const isLarge = this.#whole.size > MOST_RESHAPED_AT_ONCE;
    if (old && this.#effort === "first" && isLarge && !old.corners.includes(NaN))
      return this.#keep(part, old);
    const solid = this.#solidOf(part.triangulation, old);
    if (solid) this.#write(part, solid);
    const left = part.simplices.filter((_, simplex) => !solid || solid.ball.ranks[simplex] === NONE);
    if (left.length > 0) this.#addClumps(partsOf(this.#whole, [left])[0], CLUMP_SIZE);
  }

  #solidOf(triangulation: Triangulation, old: Shape | undefined): Solid | null {
    const { size } = triangulation;
    const allowance = (effort: Effort): Allowance =>
      allowanceFor(effort, size, this.#whole.size, this.#progress);
    const guide = old && guideFor(triangulation, old);
    const guided = guide
      ? guidedSolid(guide, guidedAllowance(allowance(this.#effort), size, this.#progress))
      : null;
    if (this.#effort === "first" || size <= 2) {
      if (guided && (isGood(guided) || size > MOST_RESHAPED_AT_ONCE)) return guided;
      return better(guided, quickSolid(triangulation, allowance("first")));
    }
    const thorough = allowance("settled");
    const balls = candidateBalls(triangulation, thorough.star.part(0.25));
    // A large solid is dear to make afresh, and the count of gluings tells beforehand whether that is worth it.
    if (
      guided &&
      isHandsome(guided) &&
      size > MOST_RESHAPED_AT_ONCE &&
      !isClearlyAhead(balls[0], guided.ball)
    )
      return guided;
    const fresh = freshSolid(balls, thorough);
    if (guided) return better(guided, fresh, 0.04 + 1.2 / size);
    if (size <= MOST_SETTLED_AT_ONCE || size > MOST_RESHAPED_AT_ONCE) return fresh;
    // The picture moves less if the first shape's gluings are as good.
    const first = quickSolid(triangulation, allowance("first"));
    return better(first && freshSolid([first.ball], allowance("first")), fresh, 0.015);
  }

  #addClumps({ simplices, triangulation }: Part, clumpSize: number): void {
    const lists = clumpsOf(triangulation, clumpSize).map((clump) =>
      clump.map((simplex) => simplices[simplex]),
    );
    for (const clump of partsOf(this.#whole, lists)) {
      const { size } = clump.triangulation;
      const solid = quickSolid(clump.triangulation, clumpAllowance(size, this.#progress));
      if (isGood(solid)) this.#write(clump, solid);
      else this.#addClumps(clump, Math.floor(size / 2));
    }
  }

  #keep({ simplices }: Part, old: Shape): void {
    simplices.forEach((simplex, number) => {
      for (let at = 0; at < 12; at++) this.shape.corners[12 * simplex + at] = old.corners[12 * number + at];
      for (let facet = 0; facet < 4; facet++)
        this.shape.stuck[4 * simplex + facet] = old.stuck[4 * number + facet];
    });
    this.#pieces.push(simplices);
  }

  /** Copies a solid in at the usual scale, and moves it to where its tetrahedra were, if any of them had a place. */
  #write({ simplices }: Part, solid: Solid): void {
    const { corners, stuck } = this.shape;
    const { ball, points } = solid;
    const scale = TYPICAL_EDGE / meanEdge(solid);
    for (const simplex of ball.order) {
      for (let corner = 0; corner < 4; corner++) {
        const [from, to] = [4 * simplex + corner, 4 * simplices[simplex] + corner];
        for (let axis = 0; axis < 3; axis++)
          corners[3 * to + axis] = scale * points[3 * ball.vertexAt[from] + axis];
        stuck[to] = ball.stuck[from];
      }
    }
    const piece = ball.order.map((simplex) => simplices[simplex]);
    const old = this.#previous?.corners;
    const known = old ? piece.filter((simplex) => !Number.isNaN(old[12 * simplex])) : [];
    if (old && known.length > 0)
      translate(corners, piece, add(centreOf(old, known), centreOf(corners, known), -1));
    this.#pieces.push(piece);
    this.#leastPlumpness = Math.min(this.#leastPlumpness, leastPlumpness(solid));
  }

  /** Pieces stay near where they were, and those of a single component gather in a cluster. */
  setApart(componentCount: number): void {
    const pieces = this.#pieces;
    if (pieces.length === 1 && this.#previous) return;
    const isNudged =
      pieces.length > 1 && pieces.length <= MOST_NUDGED && (this.#previous || componentCount === 1);
    if (isNudged) nudgeApart(this.shape.corners, pieces, componentCount > 1);
    else layInRows(this.shape.corners, pieces);
  }

  shortfall(components: readonly (readonly number[])[]): string | null {
    const count = stuckPieces(this.#whole, this.shape).length;
    const pieces = `${count} pieces`;
    const isThin = this.#leastPlumpness < VISIBLY_THIN;
    if (count === components.length && !isThin) return null;
    if (this.#effort === "first")
      return `This first picture ${count > components.length ? `is in ${pieces}` : "has very thin tetrahedra"}.`;
    if (count === components.length) return "Some tetrahedra are very thin, as no plumper shape was found.";
    return components.some(({ length }) => length > MOST_PACKED)
      ? `This is too large to close up into one solid, so it is shown in ${pieces}.`
      : `No way was found to close this up into one solid, so it is shown in ${pieces}.`;
  }
}

/** An old shape is no guide if it was mostly in other pieces, unless it is small enough to try both ways. */
function guideFor(triangulation: Triangulation, old: Shape): Guide | null {
  const core = stuckPieces(triangulation, old).reduce(
    (most, piece) => (piece.length > most.length ? piece : most),
    [],
  );
  const isUseful = core.length > (triangulation.size > MOST_RESHAPED_AT_ONCE ? triangulation.size / 3 : 0);
  return isUseful ? new Guide(triangulation, old, core) : null;
}

/** Packing gives up a few of a plan's gluings in a hundred, so a plan must have many more to promise a gain. */
function isClearlyAhead(plan: Ball, ball: Ball): boolean {
  return (
    plan.gluingCount > 1.1 * ball.gluingCount ||
    (!ball.isWhole && (plan.isWhole || mayBeBall(ball.triangulation)))
  );
}

function meanEdge({ ball, points }: Solid): number {
  let sum = 0;
  for (const simplex of ball.order)
    for (let corner = 4 * simplex; corner < 4 * simplex + 4; corner++)
      for (let other = 4 * simplex; other < corner; other++)
        sum += distance(pointAt(points, ball.vertexAt[corner]), pointAt(points, ball.vertexAt[other]));
  return sum / (6 * ball.order.length);
}
