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
export { construct } from "./construct.ts";
export { compute, type ComputeOptions, type SolutionType } from "./compute.ts";
export type { Constructions, Edits, LinkProperties, TriangulationProperties } from "./operation-types.ts";
export { withGroup, type Presentation } from "./group.ts";
export { edit, type Edited, type Move } from "./edit.ts";
export { fromLinkCode, linkComplement, type Link } from "./link.ts";

export {
  skeleton,
  type BoundaryComponent,
  type Component,
  type DualEdge,
  type Skeleton,
} from "./skeleton.ts";
export type { Embedding, Face, Included, Subface } from "./face.ts";
export { areIdentical, embeddings, isomorphisms, relabel, type Isomorphism } from "./isomorphism.ts";

export { Packet, type Content, type PacketEvent } from "./packet.ts";
export type { SurfaceFilter } from "./content.ts";
export { readPackets, writePackets } from "./files.ts";
export type { ReadOptions, ReadResult, WriteOptions, WriteResult } from "./files.ts";
export { space, type Matrix3, type Point, type Segment } from "./space.ts";

export { readTreeDecomposition, treeDecomposition } from "./tree-decomposition.ts";
export type { Bag, DecompositionOptions, Graph, RootCosts, TreeDecomposition } from "./tree-decomposition.ts";

export {
  namedManifold,
  seifertSpace,
  type Manifold,
  type SeifertSpace,
  type Alternative,
} from "./manifold.ts";
export type {
  BaseOrbifold,
  Fibre,
  ManifoldParameters,
  Matrix2,
  SeifertInvariants,
} from "./manifold-parameters.ts";
export { recognise, saturatedRegion, type Recognised } from "./recognise.ts";
export { blockAt, relabelBlock, type AnnulusTriangle, type Block, type BlockOptions } from "./block.ts";
export { buildFromBlocks } from "./region.ts";
export type { Annulus, BlockChoice, BuildStep, Join, Matching, Region } from "./region.ts";

export { areIsometric, fromDecoratedSignature, toSnapPea, type SnapPeaOptions } from "./hyperbolic.ts";
export { normalSurface, normalSurfaces, primeSummands } from "./normal.ts";
export type {
  Coordinates,
  Disc,
  DiscSide,
  EnumerationOptions,
  NormalSurface,
  SurfaceProperties,
} from "./normal.ts";

export {
  puncturedSurface,
  type PuncturedSurface,
  type RandomWordOptions,
  type WordOptions,
} from "./punctured-surface.ts";
export type {
  Classification,
  Lamination,
  LaminationComponent,
  MappingClass,
  Shortening,
} from "./lamination.ts";
