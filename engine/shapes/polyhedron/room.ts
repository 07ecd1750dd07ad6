/** Attaches tetrahedra to a solid, each only if it overlaps none of those that are there. */
import { between, centroid, type Point } from "../../maths/point.ts";
import { NONE, type Attachment } from "./ball.ts";
import type { Budget } from "./budget.ts";
import { Boxes, tetrahedraOverlap } from "./overlap.ts";
import { facePoints, plumpnessOf, type Solid } from "./solid.ts";

export class Room {
  readonly #solid: Solid;
  readonly #budget: Budget;
  /** The corners and the box of each tetrahedron, by its rank. The one after the last is being tried. */
  readonly #corners: Float64Array;
  readonly #boxes: Boxes;

  constructor(solid: Solid, budget: Budget) {
    const { size } = solid.ball.triangulation;
    this.#solid = solid;
    this.#budget = budget;
    this.#corners = new Float64Array(12 * size);
    this.#boxes = new Boxes(size);
  }

  /** Call this after the vertices have moved. */
  survey(): void {
    const { order, vertexAt } = this.#solid.ball;
    order.forEach((simplex, rank) => this.#record(rank, vertexAt.subarray(4 * simplex, 4 * simplex + 4)));
  }

  /** The vertices of a tetrahedron that is to be attached, in the order that should give it a positive volume. */
  verticesOf({ ports: [port], apex }: Attachment): number[] {
    const { ball } = this.#solid;
    return [
      ...[0, 1, 2].map((place) => ball.faceVertex(port, place)),
      apex === NONE ? ball.vertexCount : apex,
    ];
  }

  /** Attaches a tetrahedron over two or three faces, and says whether it could. */
  close(attachment: Attachment, leastPlumpness: number): boolean {
    if (!this.#fits(this.verticesOf(attachment), leastPlumpness)) return false;
    this.#solid.ball.attach(attachment);
    return true;
  }

  /** Sets a tetrahedron on one face if one that is taller by a margin would fit, so that it touches nothing by chance. */
  stack(port: number, apex: Point, margin: number): boolean {
    const { ball, points } = this.#solid;
    const attachment = { ports: [port], apex: NONE };
    const vertices = this.verticesOf(attachment);
    points.set(between(centroid(facePoints(this.#solid, port)), apex, 1 + margin), 3 * ball.vertexCount);
    if (!this.#fits(vertices, 1e-3)) return false;
    points.set(apex, 3 * ball.vertexCount);
    this.#record(ball.order.length, vertices);
    ball.attach(attachment);
    return true;
  }

  #fits(vertices: readonly number[], leastPlumpness: number): boolean {
    const [a, b, c, d] = vertices;
    if (!(plumpnessOf(this.#solid.points, a, b, c, d) > leastPlumpness)) return false;
    const rank = this.#solid.ball.order.length;
    this.#record(rank, vertices);
    this.#budget.spend(100 + rank / 8);
    for (let other = rank - 1; other >= 0; other--)
      if (this.#boxes.meet(rank, other) && tetrahedraOverlap(this.#corners, rank, other)) return false;
    return true;
  }

  #record(rank: number, vertices: ArrayLike<number>): void {
    const { points } = this.#solid;
    this.#boxes.clear(rank);
    for (let corner = 0; corner < 4; corner++) {
      for (let axis = 0; axis < 3; axis++)
        this.#corners[12 * rank + 3 * corner + axis] = points[3 * vertices[corner] + axis];
      this.#boxes.include(rank, points, vertices[corner]);
    }
  }
}
