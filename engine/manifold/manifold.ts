/** Named 3-manifolds, as plain values that can be sent between threads. */
import type { BaseOrbifold } from "./base-orbifold.ts";
import type { Matrix } from "./matrix.ts";

/** L(p, q), with the least q that gives the same space. L(0, 1) is S² × S¹, and L(1, 0) is S³. */
export interface LensSpace {
  readonly kind: "lens";
  readonly p: bigint;
  readonly q: bigint;
}

/** A solid torus whose meridian runs α times along the base curve and β times along the fibre. */
export interface Fibre {
  readonly alpha: bigint;
  readonly beta: bigint;
}

/**
 * With f the fibre, the base curves eᵢ round the exceptional fibres and oⱼ round the punctures add up to zero, and
 * αᵢ eᵢ + βᵢ f bounds a disc. The obstruction b is one more fibre (1, b).
 */
export interface SeifertSpace {
  readonly kind: "seifert";
  readonly base: BaseOrbifold;
  /** The exceptional fibres are sorted, and each has 0 < β < α. */
  readonly fibres: readonly Fibre[];
  readonly obstruction: bigint;
}

export interface TorusBundle {
  readonly kind: "torus-bundle";
  readonly monodromy: Matrix;
}

/**
 * One piece joined to itself (a loop), or two or three in a row (a pair, a triple). Each matrix gives the curves
 * (f, o) on the right of a joining torus in terms of those on its left.
 */
export interface GraphManifold {
  readonly kind: "graph";
  readonly pieces: readonly SeifertSpace[];
  readonly matrices: readonly Matrix[];
}

export interface Handlebody {
  readonly kind: "handlebody";
  readonly genus: number;
  /** Whether some handle reverses orientation. */
  readonly twisted?: boolean;
}

/** The non-orientable bundles over the circle whose fibre is a sphere or a projective plane. */
export interface SurfaceBundle {
  readonly kind: "surface-bundle";
  readonly fibre: "S2" | "RP2";
}

/** A member of the cusped census, which `census.ts` describes. */
export interface CensusManifold {
  readonly kind: "census";
  /** The label is SnapPea's, such as "m004" or "v0012". */
  readonly label: string;
}

export type Manifold =
  LensSpace | SeifertSpace | TorusBundle | GraphManifold | Handlebody | SurfaceBundle | CensusManifold;

/** Whether the manifold has a complete hyperbolic metric of finite volume. */
export function isHyperbolic(manifold: Manifold): boolean {
  return manifold.kind === "census";
}
