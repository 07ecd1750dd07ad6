/** These are Python's calls on faces, components and boundary components. */
import { boundaryComponentOf, boundaryFaces } from "../../engine/topology/boundary-faces.ts";
import { vertexKinds, whyInvalid } from "../../engine/topology/manifold-conditions.ts";
import { identity } from "../../engine/maths/permutation.ts";
import { checkPlace } from "../../engine/triangulation/builder.ts";
import { componentsOf, simplicesOfComponent } from "../../engine/triangulation/components.ts";
import { countBoundaryFacets, inMaximalForest } from "../../engine/triangulation/dual-graph.ts";
import { faceLink } from "../../engine/triangulation/skeleton/face-link.ts";
import { faceNumbering, maskOf, verticesOf } from "../../engine/triangulation/skeleton/face-numbering.ts";
import {
  degree,
  embeddingAt,
  firstEmbedding,
  isLinkOrientable,
  isSelfIdentified,
  slotAt,
  slotsOf,
} from "../../engine/triangulation/skeleton/face-table.ts";
import { buildBoundary } from "../../engine/triangulation/skeleton/real-boundary.ts";
import { facesOf, subface } from "../../engine/triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { vertexLinks } from "../../engine/triangulation/skeleton/vertex-links.ts";
import { simplexWord } from "../../engine/words.ts";
import type { Calls, Context, Run } from "../context.ts";
import type { Draft, Skeleton } from "../draft.ts";
import { held } from "../wire.ts";

/** The faces of a real boundary component, in the order of their copies in the built boundary, as Regina promises. */
function builtBoundaryFaces(
  triangulation: Triangulation,
  ports: readonly number[],
  faceDimension: number,
): number[] {
  const { triangulation: built, inclusion } = buildBoundary(triangulation, ports);
  const [faces, copies] = [facesOf(triangulation, faceDimension), facesOf(built, faceDimension)];
  const originals = identity(copies.count).map((copy) => {
    const { simplex: piece, mapping } = firstEmbedding(copies, copy);
    const { simplex, vertices } = inclusion[piece];
    const mask = maskOf(mapping.slice(0, faceDimension + 1).map((vertex) => vertices[vertex]));
    return faces.faceAt[slotAt(faces, simplex, mask)];
  });
  return [...new Set(originals)];
}

function componentOfFace(triangulation: Triangulation, faceDimension: number, face: number): number {
  return componentsOf(triangulation).componentOf[
    firstEmbedding(facesOf(triangulation, faceDimension), face).simplex
  ];
}

function faceCalls(context: Context): Calls {
  const table = (skeleton: Skeleton, faceDimension: number) =>
    facesOf(skeleton(), faceDimension, context.progress);
  const ofFace =
    (ask: (faces: ReturnType<typeof facesOf>, face: number) => unknown) =>
    (skeleton: Skeleton, faceDimension: number, face: number) =>
      ask(table(skeleton, faceDimension), face);
  return {
    countFaces: ({ value }: Draft, faceDimension: number) =>
      facesOf(value, faceDimension, context.progress).count,
    simplexFaces: (dimension: number, faceDimension: number) =>
      faceNumbering(dimension, faceDimension).masks.map(verticesOf),
    faceOfSimplex({ value }: Draft, simplex: number, faceDimension: number, number: number) {
      checkPlace(value, simplex);
      const faces = facesOf(value, faceDimension, context.progress);
      const slot = simplex * faces.perSimplex + number;
      return [faces.faceAt[slot], embeddingAt(faces, slot).mapping];
    },
    degree: ofFace(degree),
    embeddings(skeleton: Skeleton, faceDimension: number, face: number, start: number, end: number) {
      const faces = table(skeleton, faceDimension);
      const found = Array.from(slotsOf(faces, face).subarray(start, end), (slot) => embeddingAt(faces, slot));
      return found.map(({ simplex, face: number, mapping }) => [simplex, number, mapping]);
    },
    isSelfIdentified: ofFace(isSelfIdentified),
    isLinkOrientable: ofFace(isLinkOrientable),
    isValidFace: (skeleton: Skeleton, faceDimension: number, face: number) =>
      whyInvalid(skeleton(), faceDimension, face) === null,
    componentOfFace: (skeleton: Skeleton, faceDimension: number, face: number) =>
      componentOfFace(skeleton(), faceDimension, face),
    boundaryOfFace: (skeleton: Skeleton, faceDimension: number, face: number) =>
      boundaryComponentOf(skeleton(), faceDimension, face),
    subface: (skeleton: Skeleton, faceDimension: number, face: number, lower: number, number: number) =>
      subface(table(skeleton, faceDimension), face, table(skeleton, lower), number).face,
    faceLink: (skeleton: Skeleton, faceDimension: number, face: number) =>
      faceLink(skeleton(), faceDimension, face).triangulation,
    vertexKind: (skeleton: Skeleton, _: 0, vertex: number) =>
      vertexKinds(skeleton(), context.progress)[vertex],
    vertexLink: (skeleton: Skeleton, _: 0, vertex: number) => vertexLinks(skeleton())[vertex],
  };
}

export function skeletonCalls(context: Context, run: Run): Calls {
  const boundary = (skeleton: Skeleton, index: number) => run("boundary", skeleton(), {})[index];
  return {
    ...faceCalls(context),
    skeleton: (draft: Draft) => held(draft.skeleton),
    gluingChanges: (draft: Draft) => draft.gluingChanges,
    checkCurrent: (skeleton: Skeleton) => void skeleton(),
    countBoundaryFacets: ({ value }: Draft) => countBoundaryFacets(value),
    inMaximalForest: ({ value }: Draft, simplex: number, facet: number) =>
      inMaximalForest(value, simplex, facet),
    orientation: ({ value }: Draft, simplex: number) => componentsOf(value).orientations[simplex],
    componentOfSimplex: ({ value }: Draft, simplex: number) => componentsOf(value).componentOf[simplex],
    componentSimplices: (skeleton: Skeleton, index: number) =>
      simplicesOfComponent(componentsOf(skeleton()), index),
    countedSimplices: (dimension: number, count: number) => `${count} ${simplexWord(dimension, count)}`,
    isComponentOrientable: (skeleton: Skeleton, index: number) => componentsOf(skeleton()).orientable[index],
    componentFaces(skeleton: Skeleton, index: number, faceDimension: number) {
      const triangulation = skeleton();
      const faces = identity(facesOf(triangulation, faceDimension).count);
      return faces.filter((face) => componentOfFace(triangulation, faceDimension, face) === index);
    },
    boundaryKind: (skeleton: Skeleton, index: number) => boundary(skeleton, index).kind,
    boundaryFaces(skeleton: Skeleton, index: number, faceDimension: number) {
      const [source, component] = [skeleton(), boundary(skeleton, index)];
      return component.kind === "real" && source.dimension >= 3 && faceDimension < source.dimension - 1
        ? builtBoundaryFaces(source, component.ports, faceDimension)
        : boundaryFaces(source, component, faceDimension);
    },
    buildBoundary(skeleton: Skeleton, index: number) {
      const [source, component] = [skeleton(), boundary(skeleton, index)];
      return component.kind === "real"
        ? buildBoundary(source, component.ports).triangulation
        : faceLink(source, 0, component.vertex).triangulation;
    },
  };
}
