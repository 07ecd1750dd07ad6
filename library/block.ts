import { InputError } from "../engine/errors.ts";
import type { Block as Value } from "../engine/manifold/blocks/block.ts";
import { frameOf, portOf, tetrahedronOf, vertexOf, type Frame } from "../engine/manifold/blocks/frame.ts";
import { rank } from "../engine/maths/permutation.ts";
import { typesetBlock } from "../engine/notation/standard-name.ts";
import { asRegina, asTex } from "../engine/notation/typeset.ts";
import { BLOCK_KINDS, claimBlockAt } from "../engine/recognition/block-at.ts";
import { Explorer } from "../engine/recognition/explorer.ts";
import {
  checkChoice,
  checkCount,
  checkFields,
  checkIndex,
  checkList,
  checkPermutation,
  refuse,
} from "../engine/checks.ts";
import type { Isomorphism } from "./isomorphism.ts";
import type { Fibre } from "./manifold-parameters.ts";
import { Triangulation } from "./triangulation.ts";

/** One of an annulus's two triangles. The edge of roles 0 and 1 is a fibre, and that of 0 and 2 is horizontal. */
export interface AnnulusTriangle {
  readonly tetrahedron: number;
  /** The tetrahedron's vertex in each role; the last is off the triangle. */
  readonly roles: readonly number[];
}

/** A union of fibres whose boundary is a ring of saturated annuli. */
export interface Block {
  readonly kind: "prism" | "cube" | "layering" | "reflector" | "solid-torus" | "mobius";
  /** The block's name, as Regina abbreviates it: "Tri", "LST(1, 2, 3)". */
  readonly name: string;
  /** The block's symbol in TeX, for mathematics mode with amssymb. */
  readonly texName: string;
  /** The tetrahedra of a layered solid torus are in order from its base outwards. */
  readonly tetrahedra: readonly number[];
  /** The annuli run from left to right, seen from inside the block. */
  readonly annuli: readonly (readonly [left: AnnulusTriangle, right: AnnulusTriangle])[];
  /** The fibre that the block adds to the space, in the block's own directions. */
  readonly fibre: Fibre;
  /** Whether the fibres come back reversed round its ring of annuli. */
  readonly twisted: boolean;
}

/** @internal */
export function shownBlock(block: Value): Block {
  const triangle = (frame: Frame): AnnulusTriangle => ({
    tetrahedron: tetrahedronOf(frame),
    roles: [0, 1, 2, 3].map((role) => vertexOf(frame, role)),
  });
  const name = typesetBlock(block);
  return {
    kind: block.kind,
    name: asRegina(name),
    texName: asTex(name),
    tetrahedra: [...block.tetrahedra],
    annuli: block.annuli.map(({ first, second }) => [triangle(first), triangle(second)]),
    fibre: { ...block.fibre },
    twisted: block.twisted,
  };
}

function checkAnnulus(annulus: Block["annuli"][number], size: number): AnnulusTriangle[] {
  return checkList("An annulus", annulus, 2).map((triangle) => ({
    tetrahedron: checkIndex("A triangle's tetrahedron", triangle?.tetrahedron, size),
    roles: checkPermutation("A triangle's roles", triangle.roles, 4),
  }));
}

export interface BlockOptions {
  /** Only a block of this kind is looked for. */
  readonly kind?: Block["kind"];
  /** The block may not have any of these tetrahedra. */
  readonly avoid?: Iterable<number>;
}

/** Finds a block whose annulus 0 is these two triangles, seen from inside it and with these roles; or gives null. */
export function blockAt(
  triangulation: Triangulation,
  annulus: readonly [left: AnnulusTriangle, right: AnnulusTriangle],
  options: BlockOptions = {},
): Block | null {
  const explorer = new Explorer(Triangulation.unwrapSolid(triangulation));
  const { kind, avoid = [] } = checkFields("The options", options, ["kind", "avoid"]);
  const kinds = kind === undefined ? BLOCK_KINDS : [checkChoice("A block's kind", kind, BLOCK_KINDS)];
  const [first, second] = checkAnnulus(annulus, explorer.size).map(({ tetrahedron, roles }) =>
    frameOf(tetrahedron, rank(roles)),
  );
  if (portOf(first) === portOf(second)) throw new InputError("An annulus needs two different triangles.");
  for (const tetrahedron of checkList("The tetrahedra to avoid", avoid))
    explorer.claim(frameOf(checkIndex("A tetrahedron to avoid", tetrahedron, explorer.size)));
  const block = claimBlockAt(explorer, { first, second }, kinds);
  return block && shownBlock(block);
}

/** Gives a block's image under an isomorphism or an embedding. A region's joins hold for its blocks' images too. */
export function relabelBlock(block: Block, isomorphism: Isomorphism): Block {
  const simplices = checkList("The isomorphism's simplices", isomorphism?.simplices);
  if (new Set(simplices).size < simplices.length)
    refuse("The isomorphism's simplices", "all different", simplices.join(", "));
  const vertices = checkList("The isomorphism's vertices", isomorphism.vertices, simplices.length);
  const imageOf = (tetrahedron: number): number =>
    checkCount("An image", simplices[checkIndex("A block's tetrahedron", tetrahedron, simplices.length)]);
  const carried = ({ tetrahedron, roles }: AnnulusTriangle): AnnulusTriangle => {
    const images = checkPermutation("The images of a simplex's vertices", vertices[tetrahedron], 4);
    return { tetrahedron: imageOf(tetrahedron), roles: roles.map((vertex) => images[vertex]) };
  };
  const annuli = checkList("A block's annuli", block?.annuli).map((annulus) => {
    const [left, right] = checkAnnulus(annulus, simplices.length).map(carried);
    return [left, right] as const;
  });
  const tetrahedra = checkList("A block's tetrahedra", block.tetrahedra).map(imageOf);
  return { ...block, tetrahedra, annuli, fibre: { ...block.fibre } };
}
