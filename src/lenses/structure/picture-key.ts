import type { Structure } from "../../../workers/jobs/structure.ts";

const STACKS = "Each layer is a wedge that lies on the last along one of the two triangles that they share.";

/** Says how to read the picture on the stage, or why there is none. */
export function pictureKey({ exhibition, pieces, parts, tori, whole }: Structure): string | null {
  const has = (kind: string): boolean => parts.some((part) => part.kind === kind);
  if (has("whole"))
    return "It is known by its signature and has no blocks to show, so the stage keeps the polyhedron.";
  if (pieces.length + parts.length === 0) return null;
  if (!exhibition)
    return "There are too many blocks or tetrahedra to stand up, so the stage colours the polyhedron.";
  if (!whole)
    return "The stage stands these parts up. The tetrahedra that are in none of them lie loose behind.";
  if (tori.length > 0)
    return "On the stage, the square is the joining torus, with the fibres from both its sides. The first row of the matrix gives their slope.";
  if (pieces.length > 0)
    return "On the stage, each block stands over its cell, with its top glued to its bottom. The fibres are upright, and wind round each exceptional one. Where a manifold has several fibrations, its name may use another.";
  if (has("thin-bundle"))
    return "On the stage, the bundle is cut open along a torus. The two curves on the roof are glued to those on the floor.";
  if (has("prism"))
    return "On the stage, the prism's top is glued to its bottom, and the stacks lie on its walls. Its upright edges are not fibres. Grey wires show where a plug is glued.";
  if (has("chain")) return `${STACKS} The two edges that wind up a chain are its hinges.`;
  return `${STACKS} A loop joins two faces that are folded together. The weights say how often the meridian crosses each edge.`;
}
