/**
 * Carries the cusps and peripheral curves of an ideal triangulation through the ordinary moves. A face that survives a
 * move keeps its strands, and inside the new tetrahedra they are joined up in any way, since all ways are homologous.
 * The curves gather trivial loops, which `withTidyCurves` removes. No move may make or remove a vertex.
 */
import { compose, inverse, sign, type Permutation } from "../maths/permutation.ts";
import type { BallCell } from "../triangulation/moves/editor.ts";
import { SkeletalEditor } from "../triangulation/moves/skeletal-editor.ts";
import { verticesOf } from "../triangulation/skeleton/face-numbering.ts";
import { Triangulation, type Filling, type Peripheral } from "../triangulation/triangulation.ts";
import { nextCorner, OTHER_SHEET, sideAcross, sideAt } from "./cusp-cover.ts";
import { LONGITUDE, markingOf, packed, packedSide } from "./peripheral.ts";

const ALL_FACES = 0b1111;

export class MarkedEditor extends SkeletalEditor {
  override readonly keepsVertices = true;
  /** The cusp at each corner, numbered 4 × tetrahedron + vertex. */
  readonly cuspAt: number[];
  /** Both curves, laid out as in `Peripheral`. Every step is linear, so an overflow on the way cancels in the end. */
  #curves: Int32Array;
  readonly #fillings: readonly Filling[];
  /** The mask of each new tetrahedron's faces that took over from no old face, and so have no strands yet. */
  readonly #innerFaces: number[];
  /** The triangles that `#joinStrands` has reached. */
  readonly #reached: number[] = [];

  /** Locks and descriptions are dropped. Finite vertices must be tunnelled away before any move is made. */
  constructor(source: Triangulation) {
    const { cuspAt, curves, fillings } = packed(markingOf(source));
    const { dimension, neighbours, gluings, locks, descriptions } = source;
    const plain = locks || descriptions ? new Triangulation({ dimension, neighbours, gluings }) : source;
    super(plain, { isRegular: () => false, fault: null });
    this.cuspAt = Array.from(cuspAt);
    this.#curves = curves;
    this.#fillings = fillings;
    this.#innerFaces = this.simplices.map(() => 0);
  }

  /**
   * Opens the face vwa of a tetrahedron with the vertices (v, w, a, b), and puts in a pillow of two tetrahedra with a
   * tunnel from v to w. If one of the two is a finite vertex, it becomes part of the other and the manifold stays the
   * same (Weeks 2005, "Computation of hyperbolic structures in knot theory"). The caller renumbers the cusps.
   */
  tunnel(tetrahedron: number, vertices: Permutation): void {
    const face = vertices[3];
    const [pillow, core] = [this.addSimplex(), this.addSimplex()];
    const beyond = compose(this.gluing(tetrahedron, face), vertices);
    this.#copyFace(this.neighbour(tetrahedron, face), beyond[3], pillow, inverse(beyond));
    this.transfer(tetrahedron, face, pillow, compose([0, 3, 2, 1], inverse(vertices)));
    this.join(pillow, 3, tetrahedron, vertices);
    this.join(pillow, 0, core, [0, 2, 1, 3]);
    this.join(pillow, 2, core, [2, 3, 1, 0]);
    this.join(core, 2, core, [0, 1, 3, 2]);
    for (let vertex = 0; vertex < 4; vertex++)
      this.cuspAt[4 * core + vertex] = this.cuspAt[4 * pillow + (vertex === 1 ? 2 : 0)];
    this.#joinStrands(pillow);
    this.#joinStrands(core);
  }

  override addSimplex(): number {
    const tetrahedron = super.addSimplex();
    this.#curves.fill(0, 64 * tetrahedron, 64 * tetrahedron + 64);
    this.#innerFaces[tetrahedron] = ALL_FACES;
    for (let vertex = 0; vertex < 4; vertex++) this.cuspAt[4 * tetrahedron + vertex] = -1;
    return tetrahedron;
  }

  override transfer(tetrahedron: number, face: number, heir: number, map: Permutation): void {
    this.#copyFace(tetrahedron, face, heir, map);
    super.transfer(tetrahedron, face, heir, map);
  }

  override afterReplacing(_: readonly BallCell[], made: readonly BallCell[]): void {
    for (const { simplex } of made) this.#joinStrands(simplex);
  }

  /** Slides strands over the ends of the pillow's upper edge, until each leaves just below where it entered. */
  override beforeFlattening(tetrahedron: number, mask: number): void {
    const [first, second] = verticesOf(ALL_FACES ^ mask);
    for (let sheet = 0; sheet < 2; sheet++) {
      this.#straighten(sideAt(tetrahedron, sheet, first, second));
      this.#straighten(sideAt(tetrahedron, sheet, second, first));
    }
  }

  protected override peripheralInOrder(order: readonly number[]): Peripheral {
    const [cuspAt, curves] = [new Int32Array(4 * order.length), new Int32Array(64 * order.length)];
    order.forEach((old, tetrahedron) => {
      for (let at = 0; at < 4; at++) cuspAt[4 * tetrahedron + at] = this.cuspAt[4 * old + at];
      for (let at = 0; at < 64; at++) curves[64 * tetrahedron + at] = this.#curves[64 * old + at];
    });
    return { cuspAt, curves, fillings: this.#fillings };
  }

  protected override grow(capacity: number): void {
    super.grow(capacity);
    const curves = this.#curves;
    (this.#curves = new Int32Array(64 * capacity)).set(curves);
  }

  /** Gives `heir` the cusps and strands of a face. An odd map exchanges the sheets. */
  #copyFace(tetrahedron: number, face: number, heir: number, map: Permutation): void {
    const curves = this.#curves;
    const heirSheet = sign(map) > 0 ? 0 : 1;
    this.#innerFaces[heir] &= ~(1 << map[face]);
    for (let vertex = 0; vertex < 4; vertex++) {
      if (vertex === face) continue;
      this.cuspAt[4 * heir + map[vertex]] = this.cuspAt[4 * tetrahedron + vertex];
      const from = packedSide(sideAt(tetrahedron, 0, vertex, face));
      const to = packedSide(sideAt(heir, heirSheet, map[vertex], map[face]));
      // These four offsets reach both sheets of both curves.
      for (let offset = 0; offset < 64; offset += OTHER_SHEET) curves[to ^ offset] = curves[from ^ offset];
    }
  }

  #across(side: number): number {
    const port = 4 * (side >> 5) + (side & 3);
    return sideAcross(side, this.neighbours[port], this.gluings, 4 * port);
  }

  /** Adds strands of each curve that leave through `exit` and enter through `entry`. */
  #cross(exit: number, entry: number, meridians: number, longitudes: number): void {
    const curves = this.#curves;
    curves[packedSide(exit)] -= meridians;
    curves[packedSide(entry)] += meridians;
    curves[packedSide(exit) + LONGITUDE] -= longitudes;
    curves[packedSide(entry) + LONGITUDE] += longitudes;
  }

  /** How many more strands enter a triangle than leave it, of the meridian (0) or the longitude (`LONGITUDE`). */
  #surplus(triangle: number, curve: number): number {
    const curves = this.#curves;
    const first = packedSide(4 * triangle) + curve;
    return (curves[first] + curves[first + 1] + curves[first + 2] + curves[first + 3]) | 0;
  }

  /** Leads each strand that ends in a new tetrahedron on through inner faces, to where another begins. */
  #joinStrands(tetrahedron: number): void {
    for (let triangle = 8 * tetrahedron; triangle < 8 * tetrahedron + 8; triangle++) {
      if (this.#surplus(triangle, 0) === 0 && this.#surplus(triangle, LONGITUDE) === 0) continue;
      this.#reached.length = 0;
      this.#drainInto(triangle);
    }
  }

  /** Draws into a triangle the surplus of all those that inner faces join it to, along a tree. */
  #drainInto(triangle: number): void {
    this.#reached.push(triangle);
    const faces = this.#innerFaces[triangle >> 3] & ~(1 << (triangle & 3));
    for (let face = 0; face < 4; face++) {
      if (!(faces & (1 << face))) continue;
      const exit = this.#across(4 * triangle + face);
      const child = exit >> 2;
      if (this.#reached.includes(child)) continue;
      this.#drainInto(child);
      this.#cross(exit, 4 * triangle + face, this.#surplus(child, 0), this.#surplus(child, LONGITUDE));
    }
  }

  /** Adds loops round one end of a pillow's upper edge, which is at the given corner. */
  #straighten(corner: number): void {
    const curves = this.#curves;
    const above = nextCorner(corner);
    // The side with the corner's number is inside the pillow, and the triangle beyond it is this one's mirror image.
    const below = nextCorner(nextCorner(this.#across(corner)));
    const meridians = curves[packedSide(above)] + curves[packedSide(below)];
    const longitudes = curves[packedSide(above) + LONGITUDE] + curves[packedSide(below) + LONGITUDE];
    if (meridians === 0 && longitudes === 0) return;
    let exit = above;
    do {
      const entry = this.#across(exit);
      this.#cross(exit, entry, meridians, longitudes);
      exit = nextCorner(nextCorner(entry));
    } while (exit !== above);
  }
}
