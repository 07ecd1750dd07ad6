/** These are Python's calls on named manifolds, and for recognising them. */
import { InputError } from "../../engine/errors.ts";
import {
  addBoundary,
  addCrosscap,
  addHandle,
  baseClass,
  isBaseOrientable,
  negatesFibres,
  reversesFibres,
  whyImpossible,
  type BaseOrbifold,
  type BoundaryKind,
} from "../../engine/manifold/base-orbifold.ts";
import { construct } from "../../engine/manifold/construct.ts";
import { homologyOf } from "../../engine/manifold/homology.ts";
import { lensSpace } from "../../engine/manifold/lens-space.ts";
import {
  isHyperbolic,
  type GraphManifold,
  type Manifold,
  type SeifertSpace,
} from "../../engine/manifold/manifold.ts";
import { structureOf, typesetName } from "../../engine/notation/manifold-name.ts";
import { readManifold } from "../../engine/notation/read-name.ts";
import {
  asLensSpace,
  complementAllFibres,
  fibre,
  insertFibre,
  reduce,
  reflect,
  seifertSpace,
} from "../../engine/manifold/seifert-space.ts";
import { compareManifolds, standardForm } from "../../engine/manifold/standard-form.ts";
import { torusBundle } from "../../engine/manifold/torus-bundle.ts";
import type { Integer } from "../../engine/maths/integer.ts";
import { asRegina, asTex, type Typeset } from "../../engine/notation/typeset.ts";
import { isUnknown } from "../../engine/unknown.ts";
import type { Calls, Context, Run } from "../context.ts";
import type { Draft } from "../draft.ts";
import { held, type Held } from "../wire.ts";

/** As in Regina, a Seifert fibred space that is a lens space goes by that name. */
function commonName(manifold: Manifold): Typeset {
  return typesetName((manifold.kind === "seifert" && asLensSpace(manifold)) || manifold);
}

/** A base may be impossible while twisted boundaries are added one at a time, but then it gives no answers. */
function possible(manifold: Manifold): Manifold {
  const reason = manifold.kind === "seifert" && whyImpossible(manifold.base);
  if (reason) throw new InputError(reason);
  return manifold;
}

function rebased({ fibres, obstruction }: SeifertSpace, base: BaseOrbifold): Held<SeifertSpace> {
  return held(seifertSpace(base, fibres, obstruction));
}

const seifertCalls: Calls = {
  seifertSpace: (base: BaseOrbifold) => held(seifertSpace(base, [])),
  describeBase: ({ base }: SeifertSpace) => ({
    name: baseClass(base),
    orientable: isBaseOrientable(base),
    reversing: reversesFibres(base),
    negating: negatesFibres(base),
  }),
  insertFibre: (space: SeifertSpace, alpha: Integer, beta: Integer) =>
    held(insertFibre(space, fibre(BigInt(alpha), BigInt(beta)))),
  addHandle: (space: SeifertSpace, reversing: boolean) => rebased(space, addHandle(space.base, reversing)),
  addCrosscap: (space: SeifertSpace, reversing: boolean) =>
    rebased(space, addCrosscap(space.base, reversing)),
  addBoundary: (space: SeifertSpace, kind: BoundaryKind, count: number) =>
    rebased(space, addBoundary(space.base, kind, count)),
  reduceSpace: (space: SeifertSpace, mayReflect: boolean) => held(reduce(space, mayReflect)),
  reflectSpace: (space: SeifertSpace) => held(reflect(space)),
  complementAllFibres: (space: SeifertSpace) => held(complementAllFibres(space)),
  asLensSpace(space: SeifertSpace) {
    const lens = asLensSpace(space);
    return lens && held(lens);
  },
};

export function manifoldCalls(_: Context, run: Run): Calls {
  return {
    ...seifertCalls,
    lensSpace: (p: Integer, q: Integer) => held(lensSpace(BigInt(p), BigInt(q))),
    torusBundle: (a: Integer, b: Integer, c: Integer, d: Integer) =>
      held(torusBundle([BigInt(a), BigInt(b), BigInt(c), BigInt(d)])),
    handlebody: (genus: number) => held({ kind: "handlebody", genus }),
    pieces: ({ pieces }: GraphManifold) => pieces.map(held),
    readManifold: (name: string) => held(readManifold(name)),
    manifoldData: (manifold: Manifold) => manifold,
    manifoldName: (manifold: Manifold) => asRegina(commonName(manifold)),
    manifoldTexName: (manifold: Manifold) => asTex(commonName(manifold)),
    manifoldStructure: (manifold: Manifold) => (manifold.kind === "seifert" ? structureOf(manifold) : ""),
    manifoldHomology: (manifold: Manifold) => homologyOf(possible(manifold)),
    constructManifold: (manifold: Manifold) => construct(possible(manifold)),
    isHyperbolic,
    compareManifolds,
    recognise({ value }: Draft) {
      const [found, name] = [run("recogniseStructure", value, {}), run("recogniseTriangulation", value, {})];
      if (isUnknown(found) || isUnknown(name)) return null;
      return {
        family: found.family,
        name: asRegina(name),
        texName: asTex(name),
        manifold: held(standardForm(found.manifold)),
      };
    },
  };
}
