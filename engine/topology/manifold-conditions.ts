/**
 * Validity and ideal vertices, as Regina defines them. No face may be identified with itself by a map other than the
 * identity. Up to dimension 4, each link must also be a sphere or a ball, except that a vertex whose link is another
 * closed manifold is ideal. In dimension 4 that takes recognising the 3-sphere.
 */
import { PreconditionError } from "../errors.ts";
import { identity } from "../maths/permutation.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { countBoundaryFacets } from "../triangulation/dual-graph.ts";
import { faceLink } from "../triangulation/skeleton/face-link.ts";
import { inBoundaryFacet, isSelfIdentified } from "../triangulation/skeleton/face-table.ts";
import { realBoundaryComponents } from "../triangulation/skeleton/real-boundary.ts";
import { facesOf, surveyFaces } from "../triangulation/skeleton/skeleton.ts";
import { classifySurface, surfaceName } from "../triangulation/skeleton/surface.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { isCusp, vertexLinks, type VertexLink } from "../triangulation/skeleton/vertex-links.ts";
import { capitalised, faceWord } from "../words.ts";
import { isSphereOrBall } from "./sphere-or-ball.ts";

type VertexKind = "interior" | "boundary" | "ideal" | "invalid";

interface InvalidFace {
  readonly faceDimension: number;
  readonly face: number;
  readonly reason: string;
}

/** A real component lists its ports. The others are one vertex with a closed link, which is ideal or invalid. */
export type BoundaryComponent =
  | { readonly kind: "real"; readonly ports: readonly number[] }
  | { readonly kind: "ideal" | "invalid"; readonly vertex: number };

export function vertexKinds(triangulation: Triangulation, progress?: ProgressTracker): VertexKind[] {
  if (triangulation.dimension > 4)
    throw new PreconditionError(
      "Above dimension 4 there is no way to tell whether a vertex link is a sphere.",
    );
  return triangulation.derived("vertex kinds", () => {
    if (triangulation.dimension === 3) return vertexLinks(triangulation).map(kindBySurface);
    const vertices = facesOf(triangulation, 0, progress);
    return identity(vertices.count).map((vertex) => {
      const closed = !inBoundaryFacet(vertices, vertex);
      if (triangulation.dimension === 2) return closed ? "interior" : "boundary";
      return kindByThreeManifold(faceLink(triangulation, 0, vertex).triangulation, closed, progress);
    });
  });
}

function kindBySurface(link: VertexLink): VertexKind {
  if (link.closed) return isCusp(link) ? "ideal" : "interior";
  return link.type === "disc" ? "boundary" : "invalid";
}

function kindByThreeManifold(link: Triangulation, closed: boolean, progress?: ProgressTracker): VertexKind {
  if (findSelfIdentified(link) || vertexLinks(link).some(({ type }) => type !== "sphere" && type !== "disc"))
    return "invalid";
  const standard = isSphereOrBall(link, progress);
  if (closed) return standard ? "interior" : "ideal";
  return standard ? "boundary" : "invalid";
}

/** Says why a face is invalid, or returns null if it is valid. */
export function whyInvalid(triangulation: Triangulation, faceDimension: number, face: number): string | null {
  const { dimension } = triangulation;
  const name = `${faceWord(faceDimension)} ${face}`;
  if (isSelfIdentified(facesOf(triangulation, faceDimension), face)) {
    return `${capitalised(name)} is glued to itself ${faceDimension === 1 ? "backwards" : "with its vertices permuted"}.`;
  }
  if (dimension > 4 || dimension - faceDimension < 3) return null;
  if (faceDimension === 0 && vertexKinds(triangulation)[face] !== "invalid") return null;
  if (dimension - faceDimension === 4)
    return `The link of ${name} is neither a ball nor a closed 3-manifold.`;
  const [link] = classifySurface(faceLink(triangulation, faceDimension, face).triangulation);
  if (link.genus === 0 && link.punctures <= 1) return null;
  return `The link of ${name} is not a ${link.punctures > 0 ? "disc" : "sphere"}: it is the ${surfaceName(link)}.`;
}

function findSelfIdentified(triangulation: Triangulation, progress?: ProgressTracker): InvalidFace | null {
  const surveys = surveyFaces(triangulation, progress);
  const faceDimension = surveys.findLastIndex((survey) => survey.selfIdentified >= 0);
  if (faceDimension < 0) return null;
  const face = surveys[faceDimension].selfIdentified;
  return { faceDimension, face, reason: whyInvalid(triangulation, faceDimension, face)! };
}

/** Larger faces are looked at first, since a fault in one spoils the links of its vertices too. */
export function findInvalidFace(
  triangulation: Triangulation,
  progress?: ProgressTracker,
): InvalidFace | null {
  return triangulation.derived("invalid face", () => {
    const selfIdentified = findSelfIdentified(triangulation, progress);
    if (selfIdentified || triangulation.dimension > 4) return selfIdentified;
    vertexKinds(triangulation, progress);
    for (let faceDimension = triangulation.dimension - 3; faceDimension >= 0; faceDimension--) {
      for (let face = 0; face < facesOf(triangulation, faceDimension).count; face++) {
        const reason = whyInvalid(triangulation, faceDimension, face);
        if (reason) return { faceDimension, face, reason };
      }
    }
    return null;
  });
}

export function isValid(triangulation: Triangulation, progress?: ProgressTracker): boolean {
  return findInvalidFace(triangulation, progress) === null;
}

/** As in Regina, a 4-dimensional triangulation counts as ideal only if it is valid. */
export function isIdeal(triangulation: Triangulation, progress?: ProgressTracker): boolean {
  const kinds = vertexKinds(triangulation, progress);
  return kinds.includes("ideal") && (triangulation.dimension !== 4 || isValid(triangulation, progress));
}

/** Whether there is no boundary, real or ideal. */
export function isClosed(triangulation: Triangulation, progress?: ProgressTracker): boolean {
  if (countBoundaryFacets(triangulation) > 0) return false;
  return !vertexKinds(triangulation, progress).some((kind) => kind === "ideal" || kind === "invalid");
}

/** Lists the boundary components, the real ones first. Above dimension 4 those are the only ones. */
export function boundaryComponents(
  triangulation: Triangulation,
  progress?: ProgressTracker,
): BoundaryComponent[] {
  const components: BoundaryComponent[] = realBoundaryComponents(triangulation).map((ports) => ({
    kind: "real",
    ports,
  }));
  if (triangulation.dimension > 4) return components;
  vertexKinds(triangulation, progress).forEach((kind, vertex) => {
    const alone = !inBoundaryFacet(facesOf(triangulation, 0), vertex);
    if (alone && (kind === "ideal" || kind === "invalid")) components.push({ kind, vertex });
  });
  return components;
}
