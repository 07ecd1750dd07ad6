/** All of this is floating point, and none of it is a proof. `compute` gives volumes, shapes and equations. */
import { readCode } from "../engine/formats/list/codes.ts";
import * as canonical from "../engine/hyperbolic/canonical.ts";
import { withFillings } from "../engine/hyperbolic/peripheral.ts";
import { randomise } from "../engine/hyperbolic/retriangulate.ts";
import { asSnapPea } from "../engine/hyperbolic/snappea-form.ts";
import { checkCount, checkList, checkOptions, checkReal, checkText } from "./checks.ts";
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
  const { fillings, seed, progress } = checkOptions(options, "fillings", "seed");
  let value = asSnapPea(Triangulation.unwrap(triangulation), progress);
  if (seed !== undefined)
    value = asSnapPea(randomise(value, checkCount("The seed", seed), progress), progress);
  if (fillings === undefined) return new Triangulation(value);
  return new Triangulation(withFillings(value, checkList("The fillings", fillings).map(checkFilling)));
}

/** Reads a 3-dimensional signature with SnapPy's peripheral curves and fillings, such as `cPcbbbiht_BaCB(5,1)`. */
export function fromDecoratedSignature(signature: string): Triangulation {
  return new Triangulation(readCode(checkText("A signature", signature), 3));
}

function checkFilling(filling: Filling): Filling {
  const [meridians, longitudes] = checkList("A filling", filling, 2).map((each) =>
    checkReal("A coefficient", each),
  );
  return [meridians, longitudes];
}

/** Of cusped hyperbolic manifolds without fillings; orientation is ignored. Null if either's canonical cells are not found. */
export function areIsometric(
  first: Triangulation,
  second: Triangulation,
  options: Tracked = {},
): boolean | null {
  const { progress } = checkOptions(options);
  return canonical.areIsometric(Triangulation.unwrap(first), Triangulation.unwrap(second), progress);
}
