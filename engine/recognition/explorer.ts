import { LAYERED_PARTNERS, EDGES, farSide, FOLDS, type Annulus } from "../manifold/blocks/annulus.ts";
import {
  frameOf,
  NO_FRAME,
  portOf,
  rolesOf,
  tetrahedronOf,
  turn,
  turnOf,
  undo,
  vertexOf,
  type Frame,
} from "../manifold/blocks/frame.ts";
import { rank } from "../maths/permutation.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { BOUNDARY, type Triangulation } from "../triangulation/triangulation.ts";

/** Each edge of a triangle has a turn that gives its ends the roles 0 and 1. */
export const ALONG_EDGE = ["1203", "2013", "0123"].map(turnOf);
export const SWAP_ENDS = turnOf("1023");
export const OTHER_TRIANGLE = turnOf("0132");

/** Walks through a 3-dimensional triangulation, and keeps track of the tetrahedra that a search has claimed. */
export class Explorer {
  readonly triangulation: Triangulation;
  readonly size: number;
  readonly progress: ProgressTracker | undefined;
  /** Each port has the frame of the neighbour beyond it, with the gluing as its roles. */
  readonly #beyond: Frame[] = [];
  readonly #isClaimed: boolean[];
  readonly #claims: number[] = [];

  constructor(triangulation: Triangulation, progress?: ProgressTracker) {
    const { neighbours, gluings, size } = triangulation;
    this.triangulation = triangulation;
    this.size = size;
    this.progress = progress;
    for (let port = 0; port < neighbours.length; port++)
      this.#beyond.push(
        neighbours[port] === BOUNDARY ? NO_FRAME : frameOf(neighbours[port], rank(gluings, 4 * port, 4)),
      );
    this.#isClaimed = new Array<boolean>(size).fill(false);
  }

  /** The neighbour across the face opposite a role, with the roles carried over. */
  across(frame: Frame, role = 3): Frame {
    if (frame === NO_FRAME) return NO_FRAME;
    return turn(this.#beyond[tetrahedronOf(frame) * 4 + vertexOf(frame, role)], rolesOf(frame));
  }

  /** The same annulus, seen from its other side. */
  outside({ first, second }: Annulus): Annulus {
    return { first: this.across(first), second: this.across(second) };
  }

  isOnBoundary({ first, second }: Annulus): boolean {
    return this.across(first) === NO_FRAME && this.across(second) === NO_FRAME;
  }

  /** Whether two of a tetrahedron's faces are glued together, as only the base of a layered solid torus needs. */
  isFolded(tetrahedron: number): boolean {
    for (let face = 0; face < 3; face++)
      if (tetrahedronOf(this.#beyond[4 * tetrahedron + face]) === tetrahedron) return true;
    return false;
  }

  /** Tries every frame of the chosen tetrahedra until one gives an answer. Claims are given up after each attempt. */
  findFrame<Found>(
    among: "all" | "folded" | "unfolded",
    attempt: (frame: Frame) => Found | null,
    order?: Int32Array,
  ): Found | null {
    const mark = this.claimed;
    for (let at = 0; at < this.size; at++) {
      const tetrahedron = order ? order[at] : at;
      if (among !== "all" && this.isFolded(tetrahedron) !== (among === "folded")) continue;
      this.progress?.poll();
      for (let roles = 0; roles < 24; roles++) {
        const found = attempt(frameOf(tetrahedron, roles));
        this.release(mark);
        if (found !== null) return found;
      }
    }
    return null;
  }

  /** The number of claims, which is also a mark to release back to. */
  get claimed(): number {
    return this.#claims.length;
  }

  get isComplete(): boolean {
    return this.#claims.length === this.size;
  }

  isFree(frame: Frame): boolean {
    return frame !== NO_FRAME && !this.#isClaimed[tetrahedronOf(frame)];
  }

  /** Claims a frame's tetrahedron, or returns false if it is taken. */
  claim(frame: Frame): boolean {
    if (!this.isFree(frame)) return false;
    this.#isClaimed[tetrahedronOf(frame)] = true;
    this.#claims.push(tetrahedronOf(frame));
    return true;
  }

  claimedSince(mark: number): number[] {
    return this.#claims.slice(mark);
  }

  /** Gives up the claims made since a mark. It returns null, so that a failed match can return its result. */
  release(mark: number): null {
    while (this.#claims.length > mark) this.#isClaimed[this.#claims.pop() ?? 0] = false;
    return null;
  }

  /** The edge along which an annulus is folded shut, or −1. */
  foldedEdge({ first, second }: Annulus): number {
    const beyond = this.across(first);
    if (beyond === NO_FRAME) return -1;
    for (let edge = 0; edge < 3; edge++) if (beyond === turn(second, FOLDS[edge])) return edge;
    return -1;
  }

  /** Claims a tetrahedron that is layered onto an annulus, and gives the edge that it covers and its far side. */
  claimLayer(annulus: Annulus): { edge: number; far: Annulus } | null {
    const near = this.outside(annulus);
    if (near.first === NO_FRAME || tetrahedronOf(near.first) !== tetrahedronOf(near.second)) return null;
    const edge = LAYERED_PARTNERS.indexOf(rolesOf(turn(undo(rolesOf(near.first)), rolesOf(near.second))));
    return edge >= 0 && this.claim(near.first) ? { edge, far: farSide(near, edge) } : null;
  }

  /** The next triangle round the edge of roles 0 and 1, going into the frame's tetrahedron. */
  roundEdge(frame: Frame): Frame {
    return this.across(turn(frame, OTHER_TRIANGLE));
  }

  /** Whether an annulus is a two-sided torus with three distinct edges. */
  isTorus(annulus: Annulus): boolean {
    const near = this.outside(annulus);
    if (near.first === NO_FRAME || near.second === NO_FRAME) return false;
    const ports = [portOf(annulus.first), portOf(annulus.second), portOf(near.first), portOf(near.second)];
    if (ports[0] === ports[1] || ports[0] === ports[3]) return false;
    return EDGES.every((edge) => {
      const start = turn(annulus.first, ALONG_EDGE[edge]);
      const partner = turn(turn(near.second, ALONG_EDGE[edge]), SWAP_ENDS);
      let met = false;
      for (let frame = this.roundEdge(start); frame !== start; frame = this.roundEdge(frame)) {
        if (frame === partner) met = true;
        else if (frame === NO_FRAME || ports.includes(portOf(frame))) return false;
      }
      return met;
    });
  }
}
