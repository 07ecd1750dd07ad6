/** The numbers in a manifold's name. They grow exponentially with the size of its triangulation, so most are bigints. */

/** A change of basis on a torus, row by row: the new curves in terms of the old. */
export type Matrix2 = readonly [bigint, bigint, bigint, bigint];

/** A solid torus whose meridian runs α times along the base curve and β times along the fibre. */
export interface Fibre {
  readonly alpha: bigint;
  readonly beta: bigint;
}

export interface BaseOrbifold {
  /**
   * Orlik's classes. Over an orientable surface, no loop reverses the fibres (o1) or some do (o2). Otherwise, the
   * crosscaps that keep their direction are all (n1), none (n2), one (n3) or two (n4). A twisted boundary needs o2 or n3.
   */
  readonly fibring: "o1" | "o2" | "n1" | "n2" | "n3" | "n4";
  /** The number of handles, or of crosscaps. */
  readonly genus: number;
  readonly punctures: number;
  /** Going round a twisted puncture reverses the fibres, so the boundary over it is a Klein bottle. */
  readonly twistedPunctures: number;
  readonly reflectors: number;
  readonly twistedReflectors: number;
}

export interface SeifertInvariants {
  readonly kind: "seifert";
  readonly base: BaseOrbifold;
  /** The exceptional fibres are sorted, and each has 0 < β < α. */
  readonly fibres: readonly Fibre[];
  /** The obstruction b counts as one more fibre (1, b). */
  readonly obstruction: bigint;
}

export type ManifoldParameters =
  /** A lens space has the least q that gives the same space. L(0, 1) is S² × S¹, and L(1, 0) is S³. */
  | { readonly kind: "lens"; readonly p: bigint; readonly q: bigint }
  | SeifertInvariants
  | { readonly kind: "torus-bundle"; readonly monodromy: Matrix2 }
  /**
   * One piece joined to itself, or two or three in a row. Each matrix gives the fibre and the base curve on the right of
   * a joining torus in terms of those on its left.
   */
  | {
      readonly kind: "graph";
      readonly pieces: readonly SeifertInvariants[];
      readonly matrices: readonly Matrix2[];
    }
  | { readonly kind: "handlebody"; readonly genus: number; readonly orientable: boolean }
  /** The non-orientable bundle over the circle with this fibre. */
  | { readonly kind: "surface-bundle"; readonly fibre: "S2" | "RP2" }
  /**
   * A member of SnapPea's cusped census, such as "m004". Only m000 to m004 and m129 have a homology and a
   * triangulation.
   */
  | { readonly kind: "census"; readonly label: string };
