/**
 * A simplicial ball, grown from the tetrahedra of a triangulation by making some of their gluings. Each tetrahedron is
 * attached along one, two or three outer faces that form a disc, so the first ones of any number are a ball too.
 *
 * Corner v of tetrahedron t has the number 4 t + v, as the port opposite it has. A *side* is an edge of a face, and has
 * the number 4 × port + v, where v is the corner of the face that the edge leaves out.
 */
import { sign } from "../../maths/permutation.ts";
import { componentsOf } from "../../triangulation/components.ts";
import { facesOf } from "../../triangulation/skeleton/skeleton.ts";
import { BOUNDARY, type Triangulation } from "../../triangulation/triangulation.ts";

export const NONE = -1;

/** The corners of each face, anticlockwise from outside a tetrahedron of positive volume. */
const FACE_CORNERS = [1, 2, 3, 0, 3, 2, 0, 1, 3, 0, 2, 1];

/** One way to attach the tetrahedron that lies beyond an outer face. */
export interface Attachment {
  /** The outer faces that it covers. */
  readonly ports: readonly number[];
  /** The vertex opposite the first of them. It is `NONE`, for a new vertex, if there is only one. */
  readonly apex: number;
}

export class Ball {
  readonly triangulation: Triangulation;
  /** The tetrahedra in the order of their attachment. */
  readonly order: number[] = [];
  /** The place of each tetrahedron in the order, or `NONE`. */
  readonly ranks: Int32Array;
  /** The outer face on which each tetrahedron was set. */
  readonly bases: Int32Array;
  /** The sign that each tetrahedron's volume must have. */
  readonly signs: Int8Array;
  readonly stuck: Uint8Array;
  /** Vertices are numbered as they appear. */
  readonly vertexAt: Int32Array;
  /** The corners at each vertex form a list, which ends with `NONE`. */
  readonly firstCorners: number[] = [];
  readonly nextCorners: Int32Array;
  gluingCount = 0;
  /** Each outer side has two entries: the side beside it, and the number of tetrahedra between them. */
  readonly #fans: Int32Array;

  constructor(triangulation: Triangulation, root: number, rootSign = 1) {
    const { size } = triangulation;
    this.triangulation = triangulation;
    this.ranks = new Int32Array(size).fill(NONE);
    this.bases = new Int32Array(size).fill(NONE);
    this.signs = new Int8Array(size);
    this.stuck = new Uint8Array(4 * size);
    this.vertexAt = new Int32Array(4 * size);
    this.nextCorners = new Int32Array(4 * size);
    this.#fans = new Int32Array(32 * size);
    this.signs[root] = rootSign;
    this.ranks[root] = this.order.push(root) - 1;
    for (let corner = 0; corner < 4; corner++) this.#setVertex(4 * root + corner, NONE);
    this.#extendFans(root);
  }

  /**
   * Makes every gluing of an orientable triangulation at once, which needs no shelling. It is for the caller to find
   * out whether the result is a ball, and it cannot be grown or walked as a shelled one can.
   */
  static whole(triangulation: Triangulation): Ball {
    const { faceAt } = facesOf(triangulation, 0);
    const ball = new Ball(triangulation, 0);
    const numbers = new Map([0, 1, 2, 3].map((corner) => [faceAt[corner], corner]));
    for (let corner = 4; corner < faceAt.length; corner++) {
      if (corner % 4 === 0) ball.ranks[corner >> 2] = ball.order.push(corner >> 2) - 1;
      ball.#setVertex(corner, numbers.get(faceAt[corner]) ?? NONE);
      numbers.set(faceAt[corner], ball.vertexAt[corner]);
    }
    ball.signs.set(componentsOf(triangulation).orientations);
    triangulation.neighbours.forEach(
      (neighbour, port) => (ball.stuck[port] = neighbour === BOUNDARY ? 0 : 1),
    );
    ball.gluingCount = ball.stuck.reduce((sum, isStuck) => sum + isStuck, 0) / 2;
    return ball;
  }

  /** Whether every gluing of the triangulation is made. */
  get isWhole(): boolean {
    return this.triangulation.neighbours.every(
      (neighbour, port) => neighbour === BOUNDARY || this.stuck[port],
    );
  }

  get vertexCount(): number {
    return this.firstCorners.length;
  }

  get isComplete(): boolean {
    return this.order.length === this.triangulation.size;
  }

  /** Whether the face of a tetrahedron of the ball is glued to a tetrahedron that is not in it yet. */
  isOpen(port: number): boolean {
    const neighbour = this.triangulation.neighbours[port];
    return neighbour !== BOUNDARY && this.ranks[neighbour] === NONE;
  }

  /** Whether a face is on the outside of the ball of the first `count` tetrahedra. */
  isOuter(port: number, count = this.order.length): boolean {
    return !this.stuck[port] || this.ranks[this.triangulation.neighbours[port]] >= count;
  }

  /** Lists the ports of the outer faces of the ball of the first `count` tetrahedra. */
  outerFaces(count = this.order.length): number[] {
    const ports: number[] = [];
    for (let rank = 0; rank < count; rank++) {
      const first = 4 * this.order[rank];
      for (let port = first; port < first + 4; port++) if (this.isOuter(port, count)) ports.push(port);
    }
    return ports;
  }

  /** The three corners of a face, at the places 0, 1 and 2, run anticlockwise as seen from outside its tetrahedron. */
  faceCorner(port: number, place: number): number {
    return FACE_CORNERS[3 * (port & 3) + (this.signs[port >> 2] > 0 ? place : 2 - place)];
  }

  faceVertex(port: number, place: number): number {
    return this.vertexAt[(port & ~3) + this.faceCorner(port, place)];
  }

  neighboursOf(vertex: number): number[] {
    const neighbours = new Set<number>();
    for (let corner = this.firstCorners[vertex]; corner !== NONE; corner = this.nextCorners[corner])
      for (let other = 1; other < 4; other++) neighbours.add(this.vertexAt[corner ^ other]);
    return [...neighbours];
  }

  /** The vertex of a side's face that the side leaves out. */
  vertexOpposite(side: number): number {
    return this.vertexAt[((side >> 2) & ~3) + (side & 3)];
  }

  /** The same edge on the next outer face. */
  beside(side: number): number {
    return this.#fans[2 * side];
  }

  /** The number of tetrahedra round an edge of an outer face. */
  fanAt(side: number): number {
    return this.#fans[2 * side + 1];
  }

  /** As `beside`, in the ball of the first `count` tetrahedra. It walks round the edge. */
  besideAmong(side: number, count: number): number {
    let other = turned(side);
    while (!this.isOuter(other >> 2, count)) other = turned(across(this.triangulation, other));
    return other;
  }

  /** Finds how the tetrahedron beyond an open face can cover two or three faces and leave the ball simplicial. */
  closing(port: number, mayCover?: (other: number) => boolean): Attachment | null {
    const ports = [port];
    const loose: number[] = [];
    let apex = NONE;
    for (let place = 0; place < 3; place++) {
      const side = 4 * port + this.faceCorner(port, place);
      const other = this.beside(side);
      const closes = this.#closesEdge(side, other) && (mayCover?.(other >> 2) ?? true);
      if (closes && (apex === NONE || apex === this.vertexOpposite(other))) {
        apex = this.vertexOpposite(other);
        ports.push(other >> 2);
      } else loose.push(this.vertexOpposite(side));
    }
    if (ports.length === 1 || ports.length === 4) return null;
    const [first, second, third] = [0, 1, 2].map((place) => this.faceVertex(port, place));
    // What the tetrahedron brings must be new: an edge if it covers two faces, and a face if it covers three.
    const ends = [first, second, third].filter((vertex) => !loose.includes(vertex));
    return this.#hasSimplex(apex, ends[0], ends.at(-1)!) ? null : { ports, apex };
  }

  /** Attaches a tetrahedron, and returns its number. */
  attach({ ports, apex }: Attachment): number {
    const { triangulation } = this;
    const [base] = ports;
    const simplex = triangulation.neighbours[base];
    for (let corner = 0; corner < 4; corner++) {
      const vertex = corner === (base & 3) ? apex : this.vertexAt[(base & ~3) + corner];
      this.#setVertex(4 * simplex + triangulation.gluings[4 * base + corner], vertex);
    }
    for (const port of ports) this.stuck[port] = this.stuck[triangulation.partnerPort(port)] = 1;
    this.signs[simplex] = -sign(triangulation.gluings, 4 * base, 4) * this.signs[base >> 2];
    this.ranks[simplex] = this.order.push(simplex) - 1;
    this.bases[simplex] = base;
    this.gluingCount += ports.length;
    this.#extendFans(simplex);
    return simplex;
  }

  /** The vertex of a tetrahedron that is opposite the face on which it was set. */
  apexOf(simplex: number): number {
    return this.vertexAt[this.triangulation.partnerPort(this.bases[simplex])];
  }

  /** How a tetrahedron other than the first was attached. */
  attachmentOf(simplex: number): Attachment {
    const ports = [this.bases[simplex]];
    for (let port = 4 * simplex; port < 4 * simplex + 4; port++) {
      const partner = this.triangulation.partnerPort(port);
      if (!this.isOuter(port, this.ranks[simplex]) && partner !== ports[0]) ports.push(partner);
    }
    return { ports, apex: ports.length > 1 ? this.apexOf(simplex) : NONE };
  }

  /** Whether a tetrahedron covered only one face, and so brought a new vertex. */
  isStacked(simplex: number): boolean {
    return this.nextCorners[this.triangulation.partnerPort(this.bases[simplex])] === NONE;
  }

  #extendFans(simplex: number): void {
    const fans = this.#fans;
    for (let side = 16 * simplex; side < 16 * simplex + 16; side++) {
      let other = turned(side);
      if (other === side || this.stuck[side >> 2]) continue;
      let count = 1;
      if (this.stuck[other >> 2]) {
        const covered = across(this.triangulation, other);
        other = this.beside(covered);
        count += this.fanAt(covered);
      }
      fans[2 * side] = other;
      fans[2 * other] = side;
      fans[2 * side + 1] = fans[2 * other + 1] = count;
    }
  }

  #setVertex(corner: number, given: number): void {
    const vertex = given === NONE ? this.firstCorners.push(NONE) - 1 : given;
    this.vertexAt[corner] = vertex;
    this.nextCorners[corner] = this.firstCorners[vertex];
    this.firstCorners[vertex] = corner;
  }

  /** Whether one more tetrahedron leads round an edge from one outer face to the other, without reversing the edge. */
  #closesEdge(side: number, other: number): boolean {
    const { triangulation, vertexAt } = this;
    const exit = turned(across(triangulation, side));
    if (triangulation.neighbours[exit >> 2] === BOUNDARY || across(triangulation, exit) !== other)
      return false;
    const [port, facet, left] = [side >> 2, (side >> 2) & 3, side & 3];
    let end = 0;
    while (end === facet || end === left) end++;
    const image = triangulation.gluings[(exit & ~3) + triangulation.gluings[4 * port + end]];
    return vertexAt[(port & ~3) + end] === vertexAt[((other >> 2) & ~3) + image];
  }

  /** Whether some tetrahedron has all three vertices, which need not differ. */
  #hasSimplex(first: number, second: number, third: number): boolean {
    const { vertexAt } = this;
    for (let corner = this.firstCorners[first]; corner !== NONE; corner = this.nextCorners[corner]) {
      let found = 0;
      for (let at = corner & ~3; at <= (corner | 3); at++)
        found |= (vertexAt[at] === second ? 1 : 0) | (vertexAt[at] === third ? 2 : 0);
      if (found === 3) return true;
    }
    return false;
  }
}

/** The same edge on the other face of the same tetrahedron. */
export function turned(side: number): number {
  return (side & ~15) | ((side & 3) << 2) | ((side >> 2) & 3);
}

/** The same edge on the face that this one is glued to. */
export function across({ neighbours, gluings }: Triangulation, side: number): number {
  const port = side >> 2;
  return 16 * neighbours[port] + 4 * gluings[4 * port + (port & 3)] + gluings[side];
}
