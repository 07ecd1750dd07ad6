/** What may lie between two tori of two triangles each: layers, and thin I-bundles. */
import { isSame, relabellings, throughLayer, type Annulus } from "../manifold/blocks/annulus.ts";
import { tetrahedronOf } from "../manifold/blocks/frame.ts";
import { IDENTITY, times, type Matrix } from "../manifold/matrix.ts";
import type { Explorer } from "./explorer.ts";
import type { Part } from "./recognised.ts";
import { claimThinBundle } from "./thin-bundle.ts";

/** A product region outside a torus. */
export interface Bridge {
  readonly far: Annulus;
  /** The far side's curves in terms of the near side's. */
  readonly curves: Matrix;
  readonly parts: readonly Part[];
}

/**
 * Tries ever longer bridges from a torus until one gives an answer: first its layers, then each thin I-bundle with its
 * own.
 */
export function findBridge<Found>(
  explorer: Explorer,
  torus: Annulus,
  attempt: (bridge: Bridge) => Found | null,
): Found | null {
  const start = explorer.claimed;
  let [far, curves] = [torus, IDENTITY];
  const parts: Part[] = [];
  for (;;) {
    const [beforeLayers, near] = [explorer.claimed, far];
    for (let layer = explorer.claimLayer(far); layer; layer = explorer.claimLayer(far))
      [far, curves] = [layer.far, throughLayer(curves, layer.edge)];
    const mark = explorer.claimed;
    if (mark > beforeLayers)
      parts.push({
        kind: "layers",
        name: "Layering",
        tetrahedra: explorer.claimedSince(beforeLayers),
        torus: near,
      });
    const found = attempt({ far, curves, parts });
    if (found !== null) return found;
    explorer.release(mark);
    const bundle = claimThinBundle(explorer, far);
    if (!bundle) return explorer.release(start);
    parts.push({
      kind: "thin-bundle",
      name: `T${explorer.claimed - mark}`,
      tetrahedra: explorer.claimedSince(mark),
      torus: far,
    });
    [far, curves] = [bundle.far, times(bundle.curves, curves)];
  }
}

/** The curves of `torus` in terms of the bridge's near side, if the bridge ends on its outside. */
export function landing(explorer: Explorer, { far, curves }: Bridge, torus: Annulus): Matrix | null {
  const near = explorer.outside(far);
  if (![near.first, near.second].map(tetrahedronOf).includes(tetrahedronOf(torus.first))) return null;
  const fit = relabellings(near).find(({ annulus }) => isSame(annulus, torus));
  return fit ? times(fit.curves, curves) : null;
}
