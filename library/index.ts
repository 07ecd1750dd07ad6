/** Facetry's public interface. Whatever is exported here keeps working in every later release. */
export { FacetryError, type ErrorKind } from "../engine/errors.ts";
export {
  ProgressTracker,
  type ProgressOptions,
  type ProgressReport,
} from "../engine/progress/progress-tracker.ts";
export type { Integer, Tracked } from "./common.ts";

export { fromDehydration, fromGluings, fromSignature, signatureSize } from "./triangulation.ts";
export type { Facet, Filling, Gluing, Triangulation } from "./triangulation.ts";
export { construct, type Constructions } from "./construct.ts";
export { compute } from "./compute.ts";
export type { LinkProperties, SolutionType, TriangulationProperties } from "./properties.ts";
export { edit, type Edited, type Edits, type Move } from "./edit.ts";
export { fromLinkCode, linkComplement, type Link } from "./link.ts";
