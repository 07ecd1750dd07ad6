/** All of this is floating point, and none of it is a proof. `compute` gives volumes, shapes and equations. */
import { readCode } from "../engine/formats/list/codes.ts";
import * as canonical from "../engine/hyperbolic/canonical.ts";
import * as form from "../engine/hyperbolic/snappea-form.ts";
import { perform } from "../engine/operations/perform.ts";
import { snapPeaForm } from "../engine/operations/snappea.ts";
import { checkOptions, checkText } from "../engine/checks.ts";
import type { Tracked } from "./common.ts";
import { Triangulation, type Filling } from "./triangulation.ts";

export interface SnapPeaOptions extends Tracked {
  /** One for each cusp, in place of those that it has. */
  readonly fillings?: readonly Filling[];
  /** With a seed, it is retriangulated at random, and its curves and fillings follow. */
  readonly seed?: number;
}

/**
 * A cusped triangulation as SnapPea keeps one: oriented if it can be, without finite vertices, and with a meridian and
 * a longitude on each cusp. Unless it has its own, these are the shortest curve and the next shortest.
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
 * Whether two cusped hyperbolic manifolds without fillings are isometric, ignoring orientation. It gives null if the
 * canonical cells of either are not found.
 */
export function areIsometric(
  first: Triangulation,
  second: Triangulation,
  options: Tracked = {},
): boolean | null {
  const { progress } = checkOptions(options);
  return canonical.areIsometric(Triangulation.unwrap(first), Triangulation.unwrap(second), progress);
}
