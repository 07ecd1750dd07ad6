/** Answers here rest on floating point, and are not proofs. `compute` gives volumes, shapes and equations. */
import { readCode } from "../engine/formats/list/codes.ts";
import * as canonical from "../engine/hyperbolic/canonical.ts";
import * as form from "../engine/hyperbolic/snappea-form.ts";
import { isometrySignature } from "../engine/operations/hyperbolic.ts";
import { perform } from "../engine/operations/perform.ts";
import { snapPeaForm } from "../engine/operations/snappea.ts";
import { isUnknown } from "../engine/unknown.ts";
import { checkOptions, checkText } from "../engine/checks.ts";
import type { Tracked } from "./common.ts";
import { Triangulation, type Filling } from "./triangulation.ts";

export interface SnapPeaOptions extends Tracked {
  /** Each cusp gets one of these fillings, in place of the one that it has. */
  readonly fillings?: readonly Filling[];
  /** With a seed, the manifold is retriangulated at random, and its curves and fillings follow. */
  readonly seed?: number;
}

/**
 * Puts a cusped triangulation in SnapPea's form: oriented if it can be, without finite vertices, and with a meridian
 * and a longitude on each cusp. Unless it has its own, these are the shortest curve and the next shortest.
 */
export function toSnapPea(triangulation: Triangulation, options: SnapPeaOptions = {}): Triangulation {
  const { progress, ...changes } = checkOptions(options, "fillings", "seed");
  return new Triangulation(
    perform(snapPeaForm, form, Triangulation.unwrap(triangulation), changes, progress),
  );
}

/** Reads a 3-dimensional signature with SnapPy's peripheral curves and fillings, such as `cPcbbbiht_BaCB(5,1)`. */
export function fromDecoratedSignature(signature: string): Triangulation {
  return new Triangulation(readCode(checkText("A signature", signature), 3));
}

/**
 * Says whether two cusped hyperbolic manifolds without fillings are isometric, ignoring orientation. It gives null if
 * the canonical cells of either are not found.
 */
export function areIsometric(
  first: Triangulation,
  second: Triangulation,
  options: Tracked = {},
): boolean | null {
  const { progress } = checkOptions(options);
  const signatures = [Triangulation.unwrap(first), Triangulation.unwrap(second)].map((value) =>
    perform(isometrySignature, canonical, value, {}, progress),
  );
  return signatures.some(isUnknown) ? null : signatures[0] === signatures[1];
}
