/** What each way of gluing two facets would lead to, in words. */
import { standardForm } from "../../engine/manifold/standard-form.ts";
import { typesetGroup } from "../../engine/notation/abelian-group.ts";
import { firstHomology } from "../../engine/algebra/first-homology.ts";
import { typesetName } from "../../engine/notation/manifold-name.ts";
import type { Typeset } from "../../engine/notation/typeset.ts";
import { findInvalidFace } from "../../engine/topology/manifold-conditions.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { identify } from "../../engine/recognition/identify.ts";
import { recognise } from "../../engine/recognition/recognise.ts";
import { componentsOf, isOrientable } from "../../engine/triangulation/components.ts";
import { countBoundaryFacets } from "../../engine/triangulation/dual-graph.ts";
import { join } from "../../engine/triangulation/edit.ts";
import { inBoundaryFacet, type FaceTable } from "../../engine/triangulation/skeleton/face-table.ts";
import { facetVertices } from "../../engine/triangulation/facet-names.ts";
import { facesOf } from "../../engine/triangulation/skeleton/skeleton.ts";
import { classifySurface, surfaceName } from "../../engine/triangulation/skeleton/surface.ts";
import type { Facet, Triangulation } from "../../engine/triangulation/triangulation.ts";
import { capitalised, counted } from "../../engine/words.ts";
import { closedLinkName } from "./skeleton.ts";

export interface GluingPreview {
  readonly orientable: boolean;
  /** Why the result would be invalid, and whether further gluings can mend that. */
  readonly fault: { readonly reason: string; readonly lasting: boolean } | null;
  readonly notes: readonly string[];
  /** What the triangulation would be, if the gluing leaves no facet free. */
  readonly result: { readonly name: Typeset | null; readonly homology: Typeset } | null;
  /** The edge classes that the triangulation would have. */
  readonly edges: FaceTable;
}

export interface GluingWays {
  readonly from: Facet;
  readonly neighbour: number;
  readonly gluings: readonly (readonly number[])[];
}

export function previewGluings(
  triangulation: Triangulation,
  { from, neighbour, gluings }: GluingWays,
  progress: ProgressTracker,
): GluingPreview[] {
  return gluings.map((gluing) =>
    preview(join(triangulation, from.simplex, from.facet, neighbour, gluing).triangulation, from, progress),
  );
}

function preview(glued: Triangulation, from: Facet, progress: ProgressTracker): GluingPreview {
  const fault = findInvalidFace(glued, progress);
  const isLast = countBoundaryFacets(glued) === 0;
  // A link with boundary may yet close up into a cusp; a face that is glued to itself stays so.
  const lasting = isLast || (fault?.faceDimension ?? 0) > 0;
  return {
    orientable: isOrientable(glued),
    fault: fault && { reason: fault.reason, lasting },
    notes: fault && lasting ? [] : [countClasses(glued), ...closedLinks(glued, from)],
    result:
      isLast && !fault
        ? {
            name: glued.dimension === 3 ? manifoldOf(glued, progress) : nameOf(glued),
            homology: typesetGroup(firstHomology(glued, progress)),
          }
        : null,
    edges: facesOf(glued, 1),
  };
}

function countClasses(glued: Triangulation): string {
  const counts = `${counted(facesOf(glued, 0).count, "vertex", "vertices")}, ${counted(facesOf(glued, 1).count, "edge")}`;
  return glued.dimension === 2 && countBoundaryFacets(glued) > 0 && componentsOf(glued).count === 1
    ? `${nameOf(glued)}; ${counts}`
    : counts;
}

/** The vertices of the facet were on the boundary, so any that no longer is has just been closed up. */
function closedLinks(glued: Triangulation, { simplex, facet }: Facet): string[] {
  const vertices = facesOf(glued, 0);
  const touched = facetVertices(glued.dimension, facet).map(
    (corner) => vertices.faceAt[simplex * vertices.perSimplex + corner],
  );
  return [...new Set(touched)]
    .filter((vertex) => !inBoundaryFacet(vertices, vertex))
    .map(
      (vertex) =>
        `The link of vertex ${vertex} closes up${glued.dimension === 3 ? `: ${closedLinkName(glued, vertex)}` : ""}`,
    );
}

/** The most tetrahedra for which a name is searched for, since six gluings are previewed at once. */
const LARGEST_SEARCHED = 30;

function manifoldOf(glued: Triangulation, progress: ProgressTracker): Typeset | null {
  const found =
    glued.size > LARGEST_SEARCHED ? recognise(glued, progress) : identify(glued, progress, "quick");
  return found && typesetName(standardForm(found.manifold));
}

function nameOf(glued: Triangulation): string | null {
  return glued.dimension === 2 ? capitalised(classifySurface(glued).map(surfaceName).join(" ⊔ ")) : null;
}
