import { lazy, type ComponentType } from "react";
import { onlyInDimensions, type Shape } from "../../engine/catalogue/record.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";

export interface LensProps {
  readonly triangulation: Triangulation;
  readonly packetId: number;
  /** False for a SnapPea packet. */
  readonly editable: boolean;
}

/** A tab beside the stage: a panel, which may paint on the stage with `usePaint`. */
export interface Lens {
  readonly title: string;
  /** Why it does not apply, in a sentence. */
  readonly whyNot?: (shape: Shape) => string | null;
  readonly Panel: ComponentType<LensProps>;
}

export const lenses: readonly Lens[] = [
  { title: "Gluings", Panel: lazy(() => import("./gluings/GluingsLens.tsx")) },
  { title: "Skeleton", Panel: lazy(() => import("./skeleton/SkeletonLens.tsx")) },
  { title: "Algebra", Panel: lazy(() => import("./algebra/AlgebraLens.tsx")) },
  {
    title: "Treewidth",
    whyNot: ({ size }) => (size === 0 ? "There are no simplices to put in bags." : null),
    Panel: lazy(() => import("./treewidth/TreewidthLens.tsx")),
  },
  {
    title: "Structure",
    whyNot: ({ dimension }) =>
      dimension === 3 ? null : "Saturated blocks and the names of manifolds are for dimension 3.",
    Panel: lazy(() => import("./structure/StructureLens.tsx")),
  },
  {
    title: "Geometry",
    whyNot: ({ dimension }) => (dimension === 3 ? null : "Hyperbolic structures are for dimension 3."),
    Panel: lazy(() => import("./geometry/GeometryLens.tsx")),
  },
  {
    title: "Surfaces",
    whyNot: onlyInDimensions(3),
    Panel: lazy(() => import("./surfaces/SurfacesLens.tsx")),
  },
  {
    title: "Curves",
    whyNot: ({ dimension }) =>
      dimension === 2 ? null : "Curves, arcs and mapping classes are for dimension 2.",
    Panel: lazy(() => import("./curves/CurvesLens.tsx")),
  },
];
