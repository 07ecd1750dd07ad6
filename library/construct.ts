import type { Values } from "../engine/catalogue/construction-record.ts";
import { constructions, type ConstructionName } from "../engine/catalogue/constructions.ts";
import { checkKey, checkOptions, refuse, type Agrees } from "./checks.ts";
import type { Integer, Tracked } from "./common.ts";
import { Triangulation } from "./triangulation.ts";

interface InDimension {
  readonly dimension: number;
}

interface Bundle extends InDimension {
  readonly twisted?: boolean;
}

/** The parameters of each construction. */
export interface Constructions {
  sphere: InDimension;
  /** The boundary of a simplex. */
  simplicialSphere: InDimension;
  ball: InDimension;
  sphereBundle: Bundle;
  ballBundle: Bundle;
  torus: InDimension;
  projectiveSpace: InDimension;

  orientableSurface: { readonly genus: number; readonly punctures?: number };
  /** The genus counts cross-caps. */
  nonOrientableSurface: { readonly genus: number; readonly punctures?: number };
  /** Closed, with a vertex for each puncture. */
  puncturedSurface: { readonly genus: number; readonly punctures: number };

  lens: { readonly p: Integer; readonly q: Integer };
  layeredSolidTorus: { readonly a: Integer; readonly b: Integer };
  layeredLoop: { readonly length: number; readonly twisted?: boolean };
  handlebody: { readonly genus: number };

  poincare: object;
  poincareDodecahedron: object;
  weberSeifert: object;
  weberSeifertDodecahedron: object;
  weeks: object;
  threeTorus: object;
  rp3SumRp3: object;
  rp2xS1: object;
  figureEight: object;
  trefoil: object;
  whitehead: object;
  gieseking: object;
  solidKleinBottle: object;

  cp2: object;
  s2xS2: object;
  s2xS2Twisted: object;
  rp4: object;
  cappellShaneson: object;
}

/** @internal The type checker stops here if the catalogue gains a construction that `Constructions` lacks. */
export type Agreement = Agrees<Record<keyof Constructions, unknown>, Record<ConstructionName, unknown>>;

/** A triangulation from the list that "New triangulation" offers. */
export function construct<Name extends keyof Constructions>(
  name: Name,
  ...parameters: object extends Constructions[Name] ? [Tracked?] : [Constructions[Name] & Tracked]
): Promise<Triangulation>;
export async function construct(name: string, given: Tracked = {}): Promise<Triangulation> {
  const { parameters, load } = constructions[checkKey("The construction", name, constructions)];
  const names = parameters.map((parameter) => parameter.name) as (keyof Tracked)[];
  const { progress, ...rest } = checkOptions(given, ...names);
  const values: Values = rest;
  // A dialog's starting values are only examples, so none but "nothing" stands in for one that is left out.
  for (const { name, initial } of parameters)
    if (initial && (values[name] ?? null) === null)
      refuse(`The parameter ${name}`, "a whole number", values[name]);
  progress?.poll();
  return new Triangulation((await load())(values, progress));
}
