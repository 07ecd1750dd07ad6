/** What the Skeleton lens lists and draws: faces, components, boundary components, and the nets of links. */
import {
  boundaryComponents,
  vertexKinds,
  whyInvalid,
  type BoundaryComponent,
} from "../../engine/topology/manifold-conditions.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { componentsOf, simplicesOfComponent } from "../../engine/triangulation/components.ts";
import { facetAt } from "../../engine/triangulation/dual-graph.ts";
import { faceLink, type Included } from "../../engine/triangulation/skeleton/face-link.ts";
import { inBoundaryFacet, type FaceTable } from "../../engine/triangulation/skeleton/face-table.ts";
import { buildBoundary, realBoundaryComponents } from "../../engine/triangulation/skeleton/real-boundary.ts";
import { facesOf } from "../../engine/triangulation/skeleton/skeleton.ts";
import { classifySurface, surfaceName, surfaceType } from "../../engine/triangulation/skeleton/surface.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { vertexLinks } from "../../engine/triangulation/skeleton/vertex-links.ts";
import { capitalised, counted, countSimplices, faceWord } from "../../engine/words.ts";
import { netOf, type SurfaceNet } from "../layout/net.ts";
import { facetCell, faceTarget, regionTarget, type Target } from "../shared/target.ts";

export interface FaceList {
  readonly table: FaceTable;
  /** The kind of each face: "internal", "boundary", "invalid", or what kind of cusp. */
  readonly kinds: readonly string[];
}

export function listFaces(
  triangulation: Triangulation,
  faceDimension: number,
  progress: ProgressTracker,
): FaceList {
  const table = facesOf(triangulation, faceDimension, progress);
  const kinds = Array.from({ length: table.count }, (_, face) => {
    progress.poll();
    return faceKind(triangulation, table, face);
  });
  return { table, kinds };
}

function faceKind(triangulation: Triangulation, table: FaceTable, face: number): string {
  if (whyInvalid(triangulation, table.faceDimension, face)) return "invalid";
  if (inBoundaryFacet(table, face)) return "boundary";
  if (table.faceDimension > 0 || triangulation.dimension > 4) return "internal";
  const kind = vertexKinds(triangulation)[face];
  if (kind !== "ideal") return "internal";
  return triangulation.dimension === 3 ? `ideal: ${closedLinkName(triangulation, face)}` : "ideal";
}

export function closedLinkName(triangulation: Triangulation, vertex: number): string {
  const { orientable, euler } = vertexLinks(triangulation)[vertex];
  return surfaceName(surfaceType(orientable, euler, 0));
}

/** Something of lower dimension inside a triangulation, which can be built as a triangulation of its own. */
export type Inside =
  { readonly faceDimension: number; readonly face: number } | { readonly boundary: number };

/** A component, or a boundary component. */
export interface ComponentRow {
  readonly target: Target;
  readonly kind: string;
  readonly size: string;
  readonly inside: Inside | null;
}

export function listParts(
  triangulation: Triangulation,
  which: "components" | "boundary",
  progress: ProgressTracker,
): ComponentRow[] {
  if (which === "components") return listComponents(triangulation);
  return boundaryComponents(triangulation, progress).map((component, index) =>
    boundaryPart(triangulation, component, index),
  );
}

function listComponents(triangulation: Triangulation): ComponentRow[] {
  const { dimension } = triangulation;
  const components = componentsOf(triangulation);
  const names = dimension === 2 ? classifySurface(triangulation).map(surfaceName) : null;
  return components.orientable.map((orientable, index) => {
    const simplices = simplicesOfComponent(components, index);
    return {
      target: regionTarget(dimension, `component ${index}`, `Component ${index}`, simplices),
      kind: names?.[index] ?? (orientable ? "orientable" : "non-orientable"),
      size: countSimplices(dimension, simplices.length),
      inside: null,
    };
  });
}

function boundaryPart(
  triangulation: Triangulation,
  component: BoundaryComponent,
  index: number,
): ComponentRow {
  const { dimension } = triangulation;
  const identity = { key: `boundary ${index}`, label: `Boundary component ${index}` };
  if (component.kind === "real") {
    const { ports } = component;
    return {
      target: { ...identity, cells: ports.map((port) => facetCell(dimension, facetAt(triangulation, port))) },
      kind: "real",
      size: counted(ports.length, faceWord(dimension - 1), faceWord(dimension - 1, 2)),
      inside: dimension > 2 ? { boundary: index } : null,
    };
  }
  return {
    target: { ...identity, cells: faceTarget(facesOf(triangulation, 0), component.vertex).cells },
    kind: dimension === 3 ? `ideal: ${closedLinkName(triangulation, component.vertex)}` : component.kind,
    size: `vertex ${component.vertex}`,
    inside: { faceDimension: 0, face: component.vertex },
  };
}

/** The most triangles that are drawn as a net, since each is an element of the page. */
const LARGEST_NET = 1500;

export interface BuiltInside extends Included {
  /** The name of the surface, or null in any other dimension. */
  readonly name: string | null;
  readonly net: SurfaceNet | null;
}

export function buildInside(triangulation: Triangulation, inside: Inside): BuiltInside {
  const built =
    "boundary" in inside
      ? buildBoundary(triangulation, realBoundaryComponents(triangulation)[inside.boundary])
      : faceLink(triangulation, inside.faceDimension, inside.face);
  const surface = built.triangulation.dimension === 2 ? built.triangulation : null;
  return {
    ...built,
    name: surface && capitalised(surfaceName(classifySurface(surface)[0])),
    net: surface && surface.size <= LARGEST_NET ? netOf(surface) : null,
  };
}
