/** Layered solid tori and lens spaces (Jaco and Rubinstein 2006, "Layered-triangulations of 3-manifolds"). */
import {
  crossings,
  DIAGONAL,
  farSide,
  FOLDED_MERIDIANS,
  FOLDS,
  inBasis,
  LAYERED_PARTNERS,
  throughLayer,
  VERTICAL,
  type Annulus,
} from "../manifold/blocks/annulus.ts";
import { weightsOf } from "../manifold/blocks/block.ts";
import { frameOf, turn, type Frame } from "../manifold/blocks/frame.ts";
import { lensSpaceOfMeridians } from "../manifold/lens-space.ts";
import type { Fibre } from "../manifold/manifold.ts";
import { IDENTITY, inverted } from "../manifold/matrix.ts";
import { withParameters } from "../notation/standard-name.ts";
import { componentsOf } from "../triangulation/components.ts";
import type { Explorer } from "./explorer.ts";
import type { Part, Recognised } from "./recognised.ts";

/** A layered solid torus as it is after one of its layers. */
export interface LayerStage {
  readonly boundary: Annulus;
  /** The meridian is given in the boundary's curves. */
  readonly meridian: Fibre;
  /** The boundary edge of degree one. */
  readonly newestEdge: number;
}

export interface LayeredSolidTorus extends LayerStage {
  /** The tetrahedra, and the stages that they make, run from the base outwards. */
  readonly tetrahedra: readonly number[];
  readonly stages: readonly LayerStage[];
}

/** Claims the largest layered solid torus that has its base at this frame. */
export function claimFromBase(explorer: Explorer, first: Frame): LayeredSolidTorus | null {
  const second = turn(first, LAYERED_PARTNERS[VERTICAL]);
  const mark = explorer.claimed;
  if (explorer.across(first) !== turn(second, FOLDS[DIAGONAL]) || !explorer.claim(first)) return null;
  let [boundary, edge] = [farSide({ first, second }, VERTICAL), VERTICAL];
  const stageBeyond = (meridian: Fibre): LayerStage => ({
    boundary,
    meridian: inBasis(meridian, inverted(throughLayer(IDENTITY, edge))),
    newestEdge: (edge + 1) % 3,
  });
  const stages = [stageBeyond(FOLDED_MERIDIANS[DIAGONAL])];
  for (let layer = explorer.claimLayer(boundary); layer; layer = explorer.claimLayer(boundary)) {
    [boundary, edge] = [layer.far, layer.edge];
    stages.push(stageBeyond(stages[stages.length - 1].meridian));
  }
  const { meridian, newestEdge } = stages[stages.length - 1];
  return { tetrahedra: explorer.claimedSince(mark), boundary, meridian, newestEdge, stages };
}

/** A layered solid torus after each of its layers, which are given from the base outwards. */
export function layerStages(explorer: Explorer, layers: readonly number[]): LayerStage[] {
  for (let roles = 0; roles < 24; roles++) {
    const torus = claimFromBase(explorer, frameOf(layers[0], roles));
    explorer.release(0);
    if (torus) return torus.stages.slice(0, layers.length);
  }
  return [];
}

export function layerWeights(explorer: Explorer, layers: readonly number[]): string[] {
  return layerStages(explorer, layers).map(({ meridian }) => weightsOf(meridian).join(", "));
}

export function solidTorusPart(tetrahedra: readonly number[], meridian: Fibre): Part {
  return { kind: "solid-torus", name: `LST(${weightsOf(meridian).join(",")})`, tetrahedra };
}

/** Most lens spaces can be read from either end. Like Regina, this takes the one that is met first from tetrahedron 0. */
export function recogniseLayered(explorer: Explorer): Recognised | null {
  const { order } = componentsOf(explorer.triangulation);
  return explorer.findFrame("folded", (frame) => layeredFrom(explorer, frame), order);
}

function layeredFrom(explorer: Explorer, frame: Frame): Recognised | null {
  const torus = claimFromBase(explorer, frame);
  if (!torus || !explorer.isComplete) return null;
  const part = solidTorusPart(torus.tetrahedra, torus.meridian);
  const found = { regions: [], parts: [part] };
  if (explorer.isOnBoundary(torus.boundary))
    return {
      ...found,
      family: "layered solid torus",
      name: () => [
        { shown: "LST", tex: String.raw`\mathop{\rm LST}` },
        `(${weightsOf(torus.meridian).join()})`,
      ],
      manifold: { kind: "handlebody", genus: 1 },
    };
  const fold = explorer.foldedEdge(torus.boundary);
  if (fold < 0) return null;
  const manifold = lensSpaceOfMeridians(torus.meridian, FOLDED_MERIDIANS[fold]);
  const closure = fold === torus.newestEdge ? "snapped" : "twisted";
  // L(3,1) has two layered triangulations of the least size, which Regina numbers.
  const number = manifold.p === 3n && explorer.size === 2 && (closure === "snapped" ? "(1)" : "(2)");
  return {
    ...found,
    family: "layered lens space",
    name: () => [
      withParameters("L", `${manifold.p},${manifold.q}`),
      number ? { shown: ` ${number}`, tex: { sup: number } } : "",
    ],
    manifold,
    closure,
    foldedEdge: weightsOf(torus.meridian).indexOf(crossings(torus.meridian)[fold]),
  };
}
