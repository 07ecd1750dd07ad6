/** Recognises saturated blocks. A block that is found has its tetrahedra claimed; a failure claims nothing. */
import {
  FOLDED_MERIDIANS,
  inBasis,
  matched,
  MATCHINGS,
  throughLayer,
  type Annulus,
} from "../manifold/blocks/annulus.ts";
import { modelBlock, placedAnnulus, solidTorusBlock, type Block } from "../manifold/blocks/block.ts";
import {
  rolesOf,
  tetrahedronOf,
  turn,
  undo,
  vertexOf,
  type Frame,
  type Turn,
} from "../manifold/blocks/frame.ts";
import { MODELS, TURN_OVER, type ModelKind } from "../manifold/blocks/models.ts";
import { IDENTITY } from "../manifold/matrix.ts";
import type { Explorer } from "./explorer.ts";

/** These blocks have room inside for fibres, and every region has one of them. */
export const SOLID_KINDS: readonly ModelKind[] = ["prism", "cube", "reflector"];

const LAYERING_ONLY: readonly ModelKind[] = ["layering"];

/** A model's gluing, as the way from one tetrahedron's frame to the other's. */
interface GluingStep {
  readonly from: number;
  readonly face: number;
  readonly to: number;
  readonly roles: Turn;
  /** Whether `to` has been reached before, so that this step checks it. */
  readonly closes: boolean;
}

function stepsOf(kind: ModelKind): GluingStep[] {
  const reached = new Set([0]);
  return MODELS[kind].gluings.map(([from, to]) => {
    const closes = reached.has(tetrahedronOf(to));
    reached.add(tetrahedronOf(to));
    const roles = rolesOf(turn(from, undo(rolesOf(to))));
    return { from: tetrahedronOf(from), face: vertexOf(from, 3), to: tetrahedronOf(to), roles, closes };
  });
}

const STEPS = {
  prism: stepsOf("prism"),
  cube: stepsOf("cube"),
  layering: stepsOf("layering"),
  reflector: stepsOf("reflector"),
};

/** The frames of the attempt in hand are kept here, so that the many attempts that fail allocate nothing. */
const trial = new Int32Array(MODELS.cube.size);

function fits(explorer: Explorer, steps: readonly GluingStep[], start: Frame): boolean {
  trial[0] = start;
  for (let at = 0; at < steps.length; at++) {
    const { from, face, to, roles, closes } = steps[at];
    const next = turn(explorer.across(trial[from], face), roles);
    if (closes ? next !== trial[to] : tetrahedronOf(next) === tetrahedronOf(start)) return false;
    trial[to] = next;
  }
  return true;
}

/** The frames of a model's tetrahedra, if its tetrahedron 0 can lie at `start`. */
export function claimModel(explorer: Explorer, kind: ModelKind, start: Frame): Frame[] | null {
  if (!fits(explorer, STEPS[kind], start)) return null;
  const mark = explorer.claimed;
  const frames: Frame[] = [];
  for (let at = 0; at < MODELS[kind].size; at++) {
    if (!explorer.claim(trial[at])) return explorer.release(mark);
    frames.push(trial[at]);
  }
  return frames;
}

/** A quick test that spares most frames the search for a solid block. */
export function mayStartSolidBlock(explorer: Explorer, start: Frame): boolean {
  return (
    fits(explorer, STEPS.prism, start) ||
    fits(explorer, STEPS.reflector, start) ||
    fits(explorer, STEPS.cube, start)
  );
}

export function claimModelBlock(explorer: Explorer, kind: ModelKind, start: Frame): Block | null {
  if (kind === "reflector") return claimReflector(explorer, start);
  const frames = claimModel(explorer, kind, start);
  return frames && modelBlock(kind, frames);
}

function claimReflector(explorer: Explorer, start: Frame): Block | null {
  const mark = explorer.claimed;
  let frames = claimModel(explorer, "reflector", start);
  if (!frames) return null;
  const block = modelBlock("reflector", frames);
  const annuli: Annulus[] = [];
  for (let flipped = false; frames;) {
    annuli.push(matched(placedAnnulus(MODELS.reflector.annuli[0], frames), MATCHINGS[Number(flipped)]));
    const straight = explorer.across(frames[2]);
    const turnedOver = turn(straight, TURN_OVER);
    if (straight === start || turnedOver === start)
      return {
        ...block,
        tetrahedra: explorer.claimedSince(mark),
        annuli,
        twisted: flipped !== (turnedOver === start),
      };
    frames = claimModel(explorer, "reflector", straight);
    if (!frames) [frames, flipped] = [claimModel(explorer, "reflector", turnedOver), !flipped];
  }
  return explorer.release(mark);
}

/** A layered solid torus or Möbius band on the outside of an annulus, with its meridian in that annulus's curves. */
export function claimSolidTorus(explorer: Explorer, annulus: Annulus): Block | null {
  const mark = explorer.claimed;
  const edges: number[] = [];
  let top = annulus;
  for (let layer = explorer.claimLayer(top); layer; layer = explorer.claimLayer(top)) {
    edges.push(layer.edge);
    top = layer.far;
  }
  const fold = explorer.foldedEdge(top);
  // Folding over the last layer's own edge makes a ball, not the solid torus of one tetrahedron.
  if (fold < 0 || fold === ((edges.at(-1) ?? NaN) + 1) % 3) return explorer.release(mark);
  const meridian = inBasis(FOLDED_MERIDIANS[fold], edges.reduce(throughLayer, IDENTITY));
  return solidTorusBlock(explorer.outside(annulus), explorer.claimedSince(mark).reverse(), meridian);
}

/** Any block on the outside of an annulus. */
export function claimBlockOutside(explorer: Explorer, annulus: Annulus): Block | null {
  const mark = explorer.claimed;
  const solidTorus = claimSolidTorus(explorer, annulus);
  // A fibre that bounds a disc makes a connected sum.
  if (solidTorus) return solidTorus.fibre.alpha === 0n ? explorer.release(mark) : solidTorus;
  const near = explorer.outside(annulus);
  if (!explorer.isFree(near.first) || !explorer.isFree(near.second)) return null;
  const layered = tetrahedronOf(near.first) === tetrahedronOf(near.second);
  for (const kind of layered ? LAYERING_ONLY : SOLID_KINDS) {
    const [model] = MODELS[kind].annuli;
    for (const matching of MATCHINGS) {
      const { first, second } = matched(near, matching);
      const start = turn(first, undo(rolesOf(model.first)));
      if (
        !fits(explorer, STEPS[kind], start) ||
        turn(trial[tetrahedronOf(model.second)], rolesOf(model.second)) !== second
      )
        continue;
      const block = claimModelBlock(explorer, kind, start);
      if (block) return block;
    }
  }
  return null;
}
