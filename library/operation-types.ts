/**
 * The public types of the operations, which follow from their records. The build writes them out in full, with the
 * records' summaries, so that the published declarations do not refer to the engine: see `packaging/operation-types.ts`.
 */
import type { ConstructionName, EditName, ParametersOf } from "../engine/operations/operations.ts";
import type { PropertyValues } from "../engine/operations/properties.ts";
import type { Triangulation } from "./triangulation.ts";

export type TriangulationProperties = PropertyValues<"triangulation">;
export type LinkProperties = PropertyValues<"link">;
export type Constructions = { [Name in ConstructionName]: ParametersOf<Name> };
export type Edits = {
  [Name in EditName]: "other" extends keyof ParametersOf<Name>
    ? { readonly other: Triangulation }
    : ParametersOf<Name>;
};
