import { EquippedSurface } from "./equipped.ts";
import type { MappingClass } from "./mapping-class.ts";

/** A mapping class, or a word in the twists about named curves and arcs, which is far shorter to send to a worker. */
export type ClassOrWord =
  MappingClass | (Pick<EquippedSurface, "surface" | "laminations"> & { readonly word: string });

export function classOf(given: ClassOrWord): MappingClass {
  return "word" in given
    ? new EquippedSurface(given.surface, given.laminations).mappingClass(given.word)
    : given;
}
