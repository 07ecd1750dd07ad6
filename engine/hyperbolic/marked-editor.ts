/** Moves on an ideal triangulation that carry its cusps, its peripheral curves and, if it has them, its shapes. */
import { compose, inverse, sign } from "../maths/permutation.ts";
import { REMOVED } from "../triangulation/edit.ts";
import { Editor } from "../triangulation/moves/editor.ts";
import { Triangulation, type Filling } from "../triangulation/triangulation.ts";
import { times, type Complex } from "../maths/complex.ts";
import { cuspCover, sideAcross, sideAt, tidied } from "./cusp-cover.ts";
import { areDistinct, reordered, type Flag } from "./flag.ts";
import { markingOf, withMarking } from "./peripheral.ts";
import { shapeWithTurn, turn } from "./shape.ts";

const SWAP_LAST = [0, 1, 3, 2];
const IDENTITY = [0, 1, 2, 3];

export class MarkedEditor extends Editor {
  /** By 4 × tetrahedron + vertex. */
  readonly cuspAt: number[];
  /** By tetrahedron; empty if shapes are not followed. */
  readonly shapes: Complex[];
  readonly #curves: number[][];
  readonly #fillings: readonly Filling[];

  constructor(source: Triangulation, shapes: readonly Complex[] = []) {
    const { cuspAt, meridian, longitude, fillings } = markingOf(source);
    super(new Triangulation({ dimension: 3, neighbours: source.neighbours, gluings: source.gluings }));
    this.cuspAt = Array.from(cuspAt);
    this.shapes = [...shapes];
    this.#curves = [Array.from(meridian), Array.from(longitude)];
    this.#fillings = fillings;
  }

  /** The same face (v, w, a), from its other side. */
  beyond({ tetrahedron, vertices }: Flag): Flag {
    const start = 16 * tetrahedron + 4 * vertices[3];
    const { gluings } = this;
    return {
      tetrahedron: this.neighbour(tetrahedron, vertices[3]),
      vertices: [
        gluings[start + vertices[0]],
        gluings[start + vertices[1]],
        gluings[start + vertices[2]],
        gluings[start + vertices[3]],
      ],
    };
  }

  /** The next place round the edge vw, where a is the vertex that was b. */
  onward(flag: Flag): Flag {
    return this.beyond(reordered(flag, SWAP_LAST));
  }

  /** The places round an edge, or null if there are more than `most`. */
  ring(first: Flag, most: number): Flag[] | null {
    const ring = [first];
    for (let flag = this.onward(first); ; flag = this.onward(flag)) {
      if (
        flag.tetrahedron === first.tetrahedron &&
        flag.vertices.every((vertex, at) => vertex === first.vertices[at])
      )
        return ring;
      if (ring.push(flag) > most) return null;
    }
  }

  /** On the face (v, w, a). Returns the ring of the new edge, whose places have the old edges vw, wa and av as ab. */
  twoThree(flag: Flag): Flag[] | null {
    const old = [flag, this.beyond(flag)];
    if (!areDistinct(old)) return null;
    const ring = [0, 1, 2].map(() => ({ tetrahedron: this.#add(), vertices: IDENTITY }));
    ring.forEach(({ tetrahedron }, at) => {
      const [a, b, other] = [at, (at + 1) % 3, (at + 2) % 3];
      this.join(tetrahedron, 2, ring[b].tetrahedron, SWAP_LAST);
      this.#inherit(reordered(old[0], [3, a, b, other]), { tetrahedron, vertices: [0, 2, 3, 1] });
      this.#inherit(reordered(old[1], [3, a, b, other]), { tetrahedron, vertices: [1, 2, 3, 0] });
      this.#shape(
        { tetrahedron, vertices: [2, 3, 0, 1] },
        reordered(old[0], [a, b, 3, other]),
        reordered(old[1], [a, b, other, 3]),
      );
    });
    this.#replace(old, ring, [2, 3]);
    return ring;
  }

  /** Returns the new face. */
  threeTwo(ring: readonly Flag[]): Flag | null {
    if (ring.length !== 3 || !areDistinct(ring)) return null;
    const pair = [0, 1].map(() => ({ tetrahedron: this.#add(), vertices: IDENTITY }));
    this.join(pair[0].tetrahedron, 3, pair[1].tetrahedron, IDENTITY);
    pair.forEach(({ tetrahedron }, end) => {
      ring.forEach((flag, at) =>
        this.#inherit(reordered(flag, [end, 2, 3, 1 - end]), {
          tetrahedron,
          vertices: [3, at, (at + 1) % 3, (at + 2) % 3],
        }),
      );
      this.#shape(
        { tetrahedron, vertices: [3, 1, 0, 2] },
        reordered(ring[0], [end, 3, 2, 1 - end]),
        reordered(ring[1], [end, 2, 1 - end, 3]),
      );
    });
    this.#replace(ring, pair, [3]);
    return pair[0];
  }

  /** Flattens the two tetrahedra round an edge of degree two. Returns whether that was legal. */
  twoZero(ring: readonly Flag[]): boolean {
    if (ring.length !== 2 || !areDistinct(ring)) return false;
    const pillow = [ring[0], reordered(ring[1], SWAP_LAST)];
    const outer = pillow.map((flag) => reordered(flag, [2, 3, 0, 1]));
    if (!this.#canFlatten(outer)) return false;
    this.#straighten(outer);
    for (const order of [IDENTITY, SWAP_LAST]) {
      const [above, below] = outer.map((flag) => this.beyond(reordered(flag, order)));
      this.unjoin(above.tetrahedron, above.vertices[3]);
      this.unjoin(below.tetrahedron, below.vertices[3]);
      this.#glue(above, below);
    }
    for (const { tetrahedron } of ring) this.removeSimplex(tetrahedron);
    return true;
  }

  /**
   * Opens the face (v, w, a) and puts in a pillow with a tunnel from v to w, made of two tetrahedra. If one of the
   * two is a finite vertex, it becomes part of the other and the manifold stays. The caller renumbers the cusps.
   */
  tunnel(front: Flag): void {
    const back = this.beyond(front);
    const [pillow, core] = [this.#add(), this.#add()];
    const faces = [
      { tetrahedron: pillow, vertices: IDENTITY },
      { tetrahedron: pillow, vertices: [0, 3, 2, 1] },
    ];
    this.#copyFace(back, faces[0]);
    this.#copyFace(front, faces[1]);
    this.unjoin(front.tetrahedron, front.vertices[3]);
    this.#glue(front, faces[0]);
    this.#glue(back, faces[1]);
    this.join(pillow, 0, core, [0, 2, 1, 3]);
    this.join(pillow, 2, core, [2, 3, 1, 0]);
    this.join(core, 2, core, SWAP_LAST);
    for (let vertex = 0; vertex < 4; vertex++)
      this.cuspAt[4 * core + vertex] = this.cuspAt[4 * pillow + (vertex === 1 ? 2 : 0)];
    this.#connectCurves([pillow, core], (tetrahedron, face) => tetrahedron === core || face % 2 === 0);
  }

  /** The triangulation as it stands, with its curves and fillings. */
  marked(): Triangulation {
    const { triangulation, destinations } = this.finish();
    const kept = (tetrahedron: number): boolean => (destinations[tetrahedron] ?? REMOVED) !== REMOVED;
    const order = [
      ...[...destinations.keys()].filter(kept),
      ...this.simplices.filter((tetrahedron) => !kept(tetrahedron)),
    ];
    const gathered = (values: readonly number[], each: number): Int32Array =>
      new Int32Array(each * order.length).map(
        (_, at) => values[each * order[Math.floor(at / each)] + (at % each)],
      );
    const [meridian, longitude] = this.#curves.map((curve) =>
      tidied(cuspCover(triangulation), gathered(curve, 32)),
    );
    return withMarking(triangulation, {
      cuspAt: gathered(this.cuspAt, 4),
      meridian,
      longitude,
      fillings: this.#fillings,
    });
  }

  #add(): number {
    const tetrahedron = this.addSimplex();
    for (const curve of this.#curves)
      for (let side = 0; side < 32; side++) curve[32 * tetrahedron + side] = 0;
    for (let vertex = 0; vertex < 4; vertex++) this.cuspAt[4 * tetrahedron + vertex] = -1;
    return tetrahedron;
  }

  #glue(first: Flag, second: Flag): void {
    this.join(
      first.tetrahedron,
      first.vertices[3],
      second.tetrahedron,
      compose(second.vertices, inverse(first.vertices)),
    );
  }

  /** A new face takes the place of an old one. */
  #inherit(old: Flag, heir: Flag): void {
    this.#copyFace(old, heir);
    this.transfer(
      old.tetrahedron,
      old.vertices[3],
      heir.tetrahedron,
      compose(heir.vertices, inverse(old.vertices)),
    );
  }

  #copyFace(old: Flag, heir: Flag): void {
    const flip = sign(old.vertices) === sign(heir.vertices) ? 0 : 1;
    for (let at = 0; at < 3; at++) {
      this.cuspAt[4 * heir.tetrahedron + heir.vertices[at]] =
        this.cuspAt[4 * old.tetrahedron + old.vertices[at]];
      for (let sheet = 0; sheet < 2; sheet++) {
        const from = sideAt(old.tetrahedron, sheet, old.vertices[at], old.vertices[3]);
        const to = sideAt(heir.tetrahedron, sheet ^ flip, heir.vertices[at], heir.vertices[3]);
        for (const curve of this.#curves) curve[to] = curve[from];
      }
    }
  }

  /** The turn at a new flag is that at two old ones, one after the other. */
  #shape(heir: Flag, first: Flag, second: Flag): void {
    if (this.shapes.length === 0) return;
    const [before, after] = [first, second].map(({ tetrahedron, vertices }) =>
      turn(this.shapes[tetrahedron], vertices),
    );
    this.shapes[heir.tetrahedron] = shapeWithTurn(times(before, after), heir.vertices);
  }

  #replace(old: readonly Flag[], heirs: readonly Flag[], innerFaces: readonly number[]): void {
    for (const { tetrahedron } of old) this.removeSimplex(tetrahedron);
    this.#connectCurves(
      heirs.map(({ tetrahedron }) => tetrahedron),
      (_, face) => innerFaces.includes(face),
    );
  }

  #across(side: number): number {
    const port = 4 * (side >> 5) + (side & 3);
    return sideAcross(side, this.neighbours[port], this.gluings, 4 * port);
  }

  /** Joins up the strands that enter new tetrahedra, along a tree. All ways of doing so are homologous. */
  #connectCurves(
    tetrahedra: readonly number[],
    isInner: (tetrahedron: number, face: number) => boolean,
  ): void {
    const seen: number[] = [];
    const visit = (triangle: number): void => {
      seen.push(triangle);
      for (let face = 0; face < 4; face++) {
        if (face === (triangle & 3) || !isInner(triangle >> 3, face)) continue;
        const other = this.#across(4 * triangle + face);
        if (seen.includes(other >> 2)) continue;
        visit(other >> 2);
        for (const curve of this.#curves) {
          const surplus = curve[other ^ 1] + curve[other ^ 2] + curve[other ^ 3];
          curve[other] = 0 - surplus;
          curve[4 * triangle + face] = surplus;
        }
      }
    };
    for (const tetrahedron of tetrahedra)
      for (let triangle = 8 * tetrahedron; triangle < 8 * tetrahedron + 8; triangle++)
        if (!seen.includes(triangle)) visit(triangle);
  }

  /** The two flags are on the edges that would become one. */
  #canFlatten([upper, lower]: readonly Flag[]): boolean {
    const sameEdge = ({ tetrahedron, vertices }: Flag): boolean =>
      tetrahedron === lower.tetrahedron &&
      lower.vertices.indexOf(vertices[0]) < 2 &&
      lower.vertices.indexOf(vertices[1]) < 2;
    if (this.ring(upper, Infinity)!.some(sameEdge)) return false;
    const faces = [upper, lower].flatMap((flag) => [flag, reordered(flag, SWAP_LAST)]);
    const partners = faces.map((face) => {
      const { tetrahedron, vertices } = this.beyond(face);
      return faces.findIndex(
        (other) => other.tetrahedron === tetrahedron && other.vertices[3] === vertices[3],
      );
    });
    return partners[0] !== 2 && partners[1] !== 3 && partners.includes(-1);
  }

  /** Slides strands over the ends of the upper edge, until each one leaves the pillow just below where it entered. */
  #straighten([upper, lower]: readonly Flag[]): void {
    const flip = sign(upper.vertices) === sign(lower.vertices) ? 1 : 0;
    const ring = this.ring(upper, Infinity)!;
    for (let lift = 0; lift < 4; lift++) {
      const [end, sheet] = [lift & 1, lift >> 1];
      const above = sideAt(upper.tetrahedron, sheet, upper.vertices[end], upper.vertices[2]);
      const below = sideAt(lower.tetrahedron, sheet ^ flip, lower.vertices[end], lower.vertices[2]);
      for (const curve of this.#curves) {
        const strands = curve[above] + curve[below];
        if (strands === 0) continue;
        let triangle = above >> 2;
        for (const { vertices } of ring) {
          const entry = this.#across(4 * triangle + vertices[2]);
          curve[4 * triangle + vertices[2]] -= strands;
          curve[entry] += strands;
          triangle = entry >> 2;
        }
      }
    }
  }
}
