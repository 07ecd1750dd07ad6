import {
  Blocks,
  Grid3x3,
  Layers2,
  Network,
  Radius,
  Sigma,
  Spline,
  Waypoints,
  type LucideIcon,
} from "lucide-react";
import { lazy, type ComponentType } from "react";
import { onlyInDimensions } from "../../engine/operations/operation.ts";
import type { LensProps } from "./lens-props.ts";

/** A tab beside the stage: a panel, which may paint on the stage with `usePaint`. */
export interface Lens {
  readonly title: string;
  readonly icon: LucideIcon;
  /** These words say in the palette what the lens shows. */
  readonly about: string;
  /** Says in a sentence why the lens does not apply, or gives null if it does. */
  readonly whyNot?: (shape: { dimension: number; size: number }) => string | null;
  /** The percentage of the stage that the 3-D view takes from the dual graph, until the person chooses another. */
  readonly solidShare: number;
  /** The percentage of the height that the stage takes where it stands above the panel, if not the usual. */
  readonly uprightShare?: number;
  readonly Panel: ComponentType<LensProps>;
}

/** This share leaves the dual graph a strip, for a lens that has little to show there. */
const MOSTLY_SOLID = 82;

export const lenses: readonly Lens[] = [
  {
    title: "Gluings",
    icon: Grid3x3,
    about: "table of gluings, descriptions",
    solidShare: 66,
    uprightShare: 68,
    Panel: lazy(() => import("./gluings/GluingsLens.tsx")),
  },
  {
    title: "Skeleton",
    icon: Waypoints,
    about: "vertices, edges, faces, links, components, boundary",
    solidShare: MOSTLY_SOLID,
    Panel: lazy(() => import("./skeleton/SkeletonLens.tsx")),
  },
  {
    title: "Algebra",
    icon: Sigma,
    about: "homology, fundamental group",
    solidShare: 66,
    Panel: lazy(() => import("./algebra/AlgebraLens.tsx")),
  },
  {
    title: "Treewidth",
    icon: Network,
    about: "tree decomposition, bags, Turaev–Viro",
    whyNot: ({ size }) => (size === 0 ? "There are no simplices to put in bags." : null),
    solidShare: 38,
    uprightShare: 44,
    Panel: lazy(() => import("./treewidth/TreewidthLens.tsx")),
  },
  {
    title: "Structure",
    icon: Blocks,
    about: "recognise, name, saturated blocks, Seifert invariants",
    whyNot: ({ dimension }) =>
      dimension === 3 ? null : "Saturated blocks and the names of manifolds are for dimension 3.",
    solidShare: MOSTLY_SOLID,
    Panel: lazy(() => import("./structure/StructureLens.tsx")),
  },
  {
    title: "Geometry",
    icon: Radius,
    about: "hyperbolic volume, shapes, cusps, Dehn filling",
    whyNot: ({ dimension }) => (dimension === 3 ? null : "Hyperbolic structures are for dimension 3."),
    solidShare: MOSTLY_SOLID,
    Panel: lazy(() => import("./geometry/GeometryLens.tsx")),
  },
  {
    title: "Surfaces",
    icon: Layers2,
    about: "normal surfaces, angle structures, sphere recognition",
    whyNot: onlyInDimensions(3),
    solidShare: MOSTLY_SOLID,
    Panel: lazy(() => import("./surfaces/SurfacesLens.tsx")),
  },
  {
    title: "Curves",
    icon: Spline,
    about: "laminations, twists, mapping classes, flips",
    whyNot: ({ dimension }) =>
      dimension === 2 ? null : "Curves, arcs and mapping classes are for dimension 2.",
    solidShare: MOSTLY_SOLID,
    Panel: lazy(() => import("./curves/CurvesLens.tsx")),
  },
];

export function lensCalled(title: string): Lens {
  return lenses.find((lens) => lens.title === title) ?? lenses[0];
}
