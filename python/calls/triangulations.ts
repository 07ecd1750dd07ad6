/** These are Python's calls for making, gluing and comparing triangulations. */
import { rehydrate } from "../../engine/formats/triangulation/dehydration.ts";
import { checkPlace, TriangulationBuilder } from "../../engine/triangulation/builder.ts";
import {
  allEmbeddings,
  allIsomorphisms,
  findEmbedding,
  findIsomorphism,
} from "../../engine/triangulation/isomorphisms/comparison.ts";
import { areIdentical } from "../../engine/triangulation/isomorphisms/identical.ts";
import { checkFacetUnlocked, type Edited } from "../../engine/triangulation/edit.ts";
import { relabel, type Isomorphism } from "../../engine/triangulation/isomorphisms/isomorphism.ts";
import { nearbyTriangulations } from "../../engine/triangulation/moves/pachner-graph.ts";
import { fromIsoSig, isoSigComponentSize } from "../../engine/triangulation/signatures/signature-reader.ts";
import { isoSigWithRelabelling } from "../../engine/triangulation/signatures/signature.ts";
import { BOUNDARY } from "../../engine/triangulation/triangulation.ts";
import type { Calls, Context, Run } from "../context.ts";
import type { Draft } from "../draft.ts";
import { held } from "../wire.ts";

export function triangulationCalls(context: Context, run: Run): Calls {
  return {
    empty: (dimension: number) => new TriangulationBuilder(dimension).build(),
    copy: ({ plain }: Draft) => plain,
    clone: (draft: Draft) => held(draft.clone()),
    holdSameValue: (first: Draft, second: Draft) => first.value === second.value,
    fromIsoSig,
    rehydrate,
    isoSigComponentSize,
    isoSigDetail({ value }: Draft) {
      const { signature, relabelling } = isoSigWithRelabelling(value, context.progress);
      return [signature, relabelling];
    },
    size: (draft: Draft) => draft.size,

    addSimplices: (draft: Draft, count: number) => draft.build((builder) => builder.addSimplices(count)),
    join(draft: Draft, simplex: number, facet: number, neighbour: number, gluing: number[]) {
      if (draft.hasLocks) {
        checkFacetUnlocked(draft.value, simplex, facet);
        checkFacetUnlocked(draft.value, neighbour, gluing[facet]);
      }
      draft.build((builder) => builder.join(simplex, facet, neighbour, gluing));
    },
    adjacent({ value }: Draft, simplex: number, facet: number) {
      checkPlace(value, simplex, facet);
      const neighbour = value.neighbour(simplex, facet);
      return neighbour === BOUNDARY ? null : [neighbour, value.gluing(simplex, facet)];
    },
    description: ({ value }: Draft, simplex: number) => value.description(simplex),
    lockMask: ({ value }: Draft, simplex: number) => value.lockMask(simplex),
    hasLocks: (draft: Draft) => draft.hasLocks,
    adopt(draft: Draft, { triangulation, destinations }: Edited, watched: number[]) {
      draft.replace(triangulation);
      return [true, watched.map((simplex) => destinations[simplex] ?? -1)];
    },
    result: ({ triangulation }: Edited) => triangulation,
    assign(draft: Draft, source: Draft, watched: number[]) {
      draft.replace(source.value);
      return [true, watched.map(() => -1)];
    },

    areIdentical: (first: Draft, second: Draft) => areIdentical(first.value, second.value),
    findIsomorphism: (source: Draft, target: Draft) =>
      findIsomorphism(source.value, target.value, context.progress),
    findEmbedding: (source: Draft, target: Draft) =>
      findEmbedding(source.value, target.value, context.progress),
    allIsomorphisms: (source: Draft, target: Draft) =>
      held(allIsomorphisms(source.value, target.value, context.progress)),
    allEmbeddings: (source: Draft, target: Draft) =>
      held(allEmbeddings(source.value, target.value, context.progress)),
    nearby: ({ value }: Draft, height: number) =>
      held(nearbyTriangulations(value, { height }, context.progress)),
    next: (search: Iterator<unknown, undefined>) => search.next().value,
    relabel: ({ value }: Draft, isomorphism: Isomorphism) => relabel(value, isomorphism),

    summands: ({ plain }: Draft) => run("primeSummands", plain, {}).summands,
  };
}
