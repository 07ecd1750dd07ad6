/** Moves that change the real boundary, but not the manifold. */
import { compose, identity, transposition } from "../../maths/permutation.ts";
import { countBits } from "../../maths/bits.ts";
import { faceWord, facetWord } from "../../words.ts";
import { facetMask, maskOf, simplexMask, verticesOf } from "../skeleton/face-numbering.ts";
import { nameFacet } from "../facet-names.ts";
import { BOUNDARY, type Facet } from "../triangulation.ts";
import { whyLocked, type Editor, type Plan } from "./editor.ts";
import { IN_THE_BOUNDARY } from "./pachner.ts";
import type { SkeletalEditor } from "./skeletal-editor.ts";

/** Removes a simplex that meets the boundary in a disc. */
export function planShell(editor: SkeletalEditor, simplex: number): Plan {
  const { dimension } = editor;
  const all = simplexMask(dimension);
  const free = verticesOf(all).filter((facet) => editor.neighbour(simplex, facet) === BOUNDARY);
  if (free.length === 0) return `none of its ${facetWord(dimension)}s is in the boundary`;
  if (free.length > dimension) return "it is a whole component";
  const reason = whyLocked(editor, simplex, maskOf(free)) ?? whyNotCollar(editor, simplex, all, maskOf(free));
  if (reason) return reason;
  return () => {
    if (free.length === 1) editor.vertex(simplex, free[0]).boundary = true;
    editor.removeSimplex(simplex);
  };
}

/** Unglues a facet that meets the boundary in a disc; in dimension 3, along exactly two edges. */
export function planOpenBook(editor: SkeletalEditor, simplex: number, mask: number): Plan {
  const { dimension } = editor;
  const [facet] = verticesOf(simplexMask(dimension) ^ mask);
  const neighbour = editor.neighbour(simplex, facet);
  if (neighbour === BOUNDARY) return IN_THE_BOUNDARY;
  const corners = verticesOf(mask);
  const core = maskOf(corners.filter((corner) => editor.face(simplex, mask ^ (1 << corner)).boundary));
  if (dimension === 3 && countBits(core) !== 2) return "it does not have exactly two edges in the boundary";
  if (core === 0 || core === mask) return "it does not meet the boundary in a disc";
  if (!verticesOf(mask ^ core).every((corner) => editor.vertex(simplex, corner).isRegular()))
    return "it would split an invalid vertex";
  const reason = whyFacetLocked(editor, { simplex, facet }) ?? whyNotCollar(editor, simplex, mask, core);
  if (reason) return reason;
  return () => {
    const gluing = editor.gluing(simplex, facet);
    editor.unjoin(simplex, facet);
    for (const corner of corners) {
      editor.refreshVertex(simplex, corner);
      editor.refreshVertex(neighbour, gluing[corner]);
    }
  };
}

/** In dimension 3, folds together the two boundary triangles on either side of a boundary edge. */
export function planCloseBook(editor: SkeletalEditor, simplex: number, mask: number): Plan {
  if (!editor.face(simplex, mask).boundary) return "it does not lie in the boundary";
  const [left, right] = verticesOf(simplexMask(3) ^ mask);
  const page = turnToBoundary(editor, simplex, left, right);
  const facing = turnToBoundary(editor, page.simplex, page.tip, page.facet);
  const tips = [page, facing].map((side) => editor.vertex(side.simplex, side.tip));
  if (tips[0] === tips[1]) return "the boundary triangles on either side have the same vertex opposite it";
  if (!tips.every((tip) => tip.isRegular())) return "a vertex opposite it is invalid";
  if (isWholeBoundaryComponent(editor, [page, facing]))
    return "its boundary component has only two triangles";
  const reason = whyFacetLocked(editor, page) ?? whyFacetLocked(editor, facing);
  if (reason) return reason;
  return () => {
    const gluing = compose(facing.map, transposition(4, page.facet, page.tip));
    editor.join(page.simplex, page.facet, facing.simplex, gluing);
    for (const corner of verticesOf(facetMask(3, page.facet))) editor.refreshVertex(page.simplex, corner);
  };
}

/**
 * A cell (a simplex or a facet) whose sides opposite the vertices of `core` lie in the boundary is a collar on them,
 * provided that the faces that contain the core are interior and all different.
 */
function whyNotCollar(editor: SkeletalEditor, simplex: number, cell: number, core: number): string | null {
  if (editor.fault) return editor.fault;
  for (let part = cell; part > 0; part = (part - 1) & cell) {
    const isEdge = countBits(part) === 2;
    if (isEdge && editor.face(simplex, part).selfIdentified)
      return "one of its edges is glued to itself backwards";
  }
  const coreDimension = countBits(core) - 1;
  const vertex = coreDimension === 0 ? editor.vertex(simplex, verticesOf(core)[0]) : null;
  if (vertex ? vertex.boundary || !vertex.isRegular() : editor.face(simplex, core).boundary)
    return `the ${faceWord(coreDimension)} that it would expose is not interior`;
  const others = verticesOf(cell ^ core);
  if (others.length === 1) return null;
  const around = new Set(others.map((corner) => editor.face(simplex, core | (1 << corner))));
  return around.size < others.length
    ? `two ${faceWord(coreDimension + 1, 2)} that it would expose are identified`
    : null;
}

function whyFacetLocked(editor: Editor, place: Facet): string | null {
  const locked = editor.lockMask(place.simplex) & (1 << place.facet);
  return locked ? `${nameFacet(editor.dimension, place)} is locked` : null;
}

/** A boundary facet at the end of a turn about a ridge. */
interface BookPage extends Facet {
  /** The facet's vertex off the ridge. */
  readonly tip: number;
  /** The map takes the ridge where the turn began to the ridge here, `exit` to `facet`, and `other` to `tip`. */
  readonly map: readonly number[];
}

/** Turns about the boundary ridge that lacks two vertices, leaving by the facet `exit`. */
function turnToBoundary(editor: Editor, start: number, exit: number, other: number): BookPage {
  const exchange = transposition(editor.corners, exit, other);
  let simplex = start;
  let map = identity(editor.corners);
  while (editor.neighbour(simplex, map[exit]) !== BOUNDARY) {
    const facet = map[exit];
    map = compose(compose(editor.gluing(simplex, facet), map), exchange);
    simplex = editor.neighbour(simplex, facet);
  }
  return { simplex, facet: map[exit], tip: map[other], map };
}

function isWholeBoundaryComponent(editor: Editor, facets: readonly Facet[]): boolean {
  return facets.every(({ simplex, facet }) =>
    verticesOf(facetMask(editor.dimension, facet)).every((corner) => {
      const next = turnToBoundary(editor, simplex, corner, facet);
      return facets.some((known) => known.simplex === next.simplex && known.facet === next.facet);
    }),
  );
}
