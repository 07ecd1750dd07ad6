import { angleListElement, surfaceListElement } from "../../engine/formats/rga/list-element.ts";
import type { AngleList, SurfaceList } from "../../engine/normal/lists.ts";
import { isTriangulated, triangulationContent, type ListContent } from "../../engine/packet/content.ts";
import type { Packet } from "../../engine/packet/packet.ts";
import { areIdentical } from "../../engine/triangulation/isomorphisms/identical.ts";
import { Triangulation, type TriangulationData } from "../../engine/triangulation/triangulation.ts";

export type NewList = { readonly triangulation: TriangulationData } & (
  | { readonly type: "surfaces"; readonly list: SurfaceList }
  | { readonly type: "angles"; readonly list: AngleList }
);

/** The list refers to its parent if that holds its triangulation, and otherwise keeps a copy. */
export function listContent(made: NewList, parent: Packet | undefined): ListContent {
  const triangulation = new Triangulation(made.triangulation);
  const held = parent?.content;
  return {
    type: made.type,
    source:
      held && isTriangulated(held) && areIdentical(held.read(), triangulation)
        ? held
        : triangulationContent(triangulation),
    stored:
      made.type === "surfaces"
        ? surfaceListElement(made.list, triangulation.size)
        : angleListElement(made.list),
  };
}
