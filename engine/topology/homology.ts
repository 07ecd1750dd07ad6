import { InputError, PreconditionError } from "../errors.ts";
import { identity } from "../maths/permutation.ts";
import { smithForm, type SmithForm } from "../maths/smith-form.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { componentsOf } from "../triangulation/components.ts";
import { inBoundaryFacet } from "../triangulation/skeleton/face-table.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import type { AbelianGroup } from "../algebra/abelian-group.ts";
import { cellBoundaries, ridgeRelations } from "../algebra/dual-complex.ts";
import { firstHomology } from "../algebra/first-homology.ts";
import { findInvalidFace, vertexKinds } from "./manifold-conditions.ts";

/** Computes integral homology, with ideal vertices truncated. From degree 2 the triangulation must be valid. */
export function homology(triangulation: Triangulation, degree = 1, progress?: ProgressTracker): AbelianGroup {
  const { dimension } = triangulation;
  if (!Number.isInteger(degree) || degree < 0)
    throw new InputError(`There is no homology in degree ${degree}.`);
  if (degree === 0) return { rank: componentsOf(triangulation).count, torsion: [] };
  if (degree === 1) return firstHomology(triangulation, progress);
  if (degree > dimension) return { rank: 0, torsion: [] };
  // Above dimension 4 a link cannot be checked to be a sphere, which the higher groups rest on.
  if (dimension > 4) throw new PreconditionError("Above dimension 4, Facetry computes only first homology.");
  const fault = findInvalidFace(triangulation, progress);
  if (fault) throw new PreconditionError(`Higher homology needs a valid triangulation. ${fault.reason}`);
  progress?.stage("Finding cycles", 0.5);
  const below = boundaryMap(triangulation, degree, progress);
  progress?.stage("Finding boundaries");
  const above = boundaryMap(triangulation, degree + 1, progress);
  const cells = interiorFaces(triangulation, dimension - degree).length;
  return { rank: cells - below.rank - above.rank, torsion: above.factors };
}

function boundaryMap(triangulation: Triangulation, degree: number, progress?: ProgressTracker): SmithForm {
  const faceDimension = triangulation.dimension - degree;
  if (faceDimension < 0) return { rank: 0, factors: [] };
  if (degree === 2) return smithForm(ridgeRelations(triangulation, progress), progress);
  const faces = interiorFaces(triangulation, faceDimension);
  return smithForm(cellBoundaries(triangulation, faceDimension, faces), progress);
}

/** Lists the faces whose links are spheres. */
function interiorFaces(triangulation: Triangulation, faceDimension: number): number[] {
  const faces = facesOf(triangulation, faceDimension);
  const inside = identity(faces.count).filter((face) => !inBoundaryFacet(faces, face));
  if (faceDimension > 0) return inside;
  const kinds = vertexKinds(triangulation);
  return inside.filter((vertex) => kinds[vertex] === "interior");
}
