/** Inserts blocks into a triangulation, and joins their annuli. */
import { LimitError } from "../../errors.ts";
import { compare, least } from "../../maths/order.ts";
import { TriangulationBuilder } from "../../triangulation/builder.ts";
import { abs } from "../arithmetic.ts";
import type { Fibre } from "../manifold.ts";
import { IDENTITY, inverted, times, type Matrix } from "../matrix.ts";
import {
  crossings,
  EDGES,
  farSide,
  FOLDS,
  inBasis,
  LAYERED_PARTNERS,
  matched,
  MATCHINGS,
  relabellings,
  throughLayer,
  type Annulus,
  type Matching,
} from "./annulus.ts";
import { modelBlock, placed, solidTorusBlock, type Block } from "./block.ts";
import { frameOf, gluingBetween, tetrahedronOf, turn, vertexOf, type Frame } from "./frame.ts";
import { MODELS, TURN_OVER, type ModelKind } from "./models.ts";

/** A short name such as L(1000000,1) asks for a huge triangulation, so no more tetrahedra than this are built. */
export const MAX_ASSEMBLED = 20_000;

export function checkAssembledSize(size: bigint | number): void {
  if (size > MAX_ASSEMBLED)
    throw new LimitError("Its triangulation would be past the limit of 20,000 tetrahedra.");
}

export class Assembly {
  readonly builder = new TriangulationBuilder(3);

  insert(kind: Exclude<ModelKind, "reflector">): Block {
    return modelBlock(kind, this.#insertModel(kind));
  }

  insertReflector(length: number, twisted: boolean): Block {
    const segments = Array.from({ length }, () => this.#insertModel("reflector"));
    segments.forEach(([, , right], at) => {
      const [left] = segments[(at + 1) % length];
      this.#glue(right, twisted && at === length - 1 ? turn(left, TURN_OVER) : left);
    });
    const blocks = segments.map((frames) => modelBlock("reflector", frames));
    const tetrahedra = blocks.flatMap((block) => block.tetrahedra);
    return { ...blocks[0], tetrahedra, annuli: blocks.flatMap((block) => block.annuli), twisted };
  }

  join(from: Annulus, to: Annulus, matching: Matching = MATCHINGS[0]): void {
    const { first, second } = matched(to, matching);
    this.#glue(from.first, first);
    this.#glue(from.second, second);
  }

  /** Closes an annulus with the least layered solid torus that has this meridian, in the annulus's own curves. */
  fill(annulus: Annulus, meridian: Fibre): Block {
    const layers: number[] = [];
    /** The annulus as the solid torus sees it. */
    let inside: Annulus | undefined;
    for (let [top, curves] = [annulus, IDENTITY]; ;) {
      const weights = crossings(inBasis(meridian, inverted(curves)));
      const total = weights[0] + weights[1] + weights[2];
      if (total === 4n) {
        const fold = FOLDS[weights.indexOf(2n)];
        this.#glue(top.first, turn(top.second, fold));
        inside ??= { first: turn(top.second, fold), second: turn(top.first, fold) };
        return solidTorusBlock(inside, layers.reverse(), meridian);
      }
      const edge = weights.indexOf(total === 2n ? 0n : total / 2n);
      [top, curves] = [this.#layer(top, edge), throughLayer(curves, edge)];
      layers.push(tetrahedronOf(top.first));
      inside ??= nearSide(layers[0], edge);
    }
  }

  /** Layers on one torus until it can be glued to another, whose curves are to be `wanted` in terms of its own. */
  connect(from: Annulus, to: Annulus, wanted: Matrix): void {
    for (let [top, curves] = [from, IDENTITY]; ;) {
      const remaining = times(wanted, inverted(curves));
      const fitted = relabelled(top, remaining);
      if (fitted) return this.join(fitted, to);
      const distance = (edge: number): bigint =>
        length(times(remaining, inverted(throughLayer(IDENTITY, edge))));
      const edge = least(EDGES, (one, other) => compare(distance(one), distance(other)));
      [top, curves] = [this.#layer(top, edge), throughLayer(curves, edge)];
    }
  }

  #layer(annulus: Annulus, edge: number): Annulus {
    const near = nearSide(this.#add(1), edge);
    this.join(annulus, near);
    return farSide(near, edge);
  }

  #insertModel(kind: ModelKind): Frame[] {
    const { size, gluings } = MODELS[kind];
    const start = this.#add(size);
    const frames = Array.from({ length: size }, (_, at) => frameOf(start + at));
    for (const [from, to] of gluings) this.#glue(placed(from, frames), placed(to, frames));
    return frames;
  }

  #add(count: number): number {
    checkAssembledSize(this.builder.size + count);
    return this.builder.addSimplices(count);
  }

  #glue(from: Frame, to: Frame): void {
    this.builder.join(tetrahedronOf(from), vertexOf(from, 3), tetrahedronOf(to), gluingBetween(from, to));
  }
}

/** The two triangles with which a new tetrahedron is layered over an edge. */
function nearSide(tetrahedron: number, edge: number): Annulus {
  const first = frameOf(tetrahedron);
  return { first, second: turn(first, LAYERED_PARTNERS[edge]) };
}

/** The total number of crossings between the edges of two triangulations of a torus. */
function length([a, b, c, d]: Matrix): bigint {
  return [a, b, c, d, a + c, b + d, a - b, c - d, a + c - b - d].reduce((sum, entry) => sum + abs(entry), 0n);
}

function relabelled(torus: Annulus, wanted: Matrix): Annulus | undefined {
  return relabellings(torus).find(({ curves }) => curves.every((entry, at) => entry === wanted[at]))?.annulus;
}
