import type { TriangulationData } from "../../engine/triangulation/triangulation.ts";

/** A surface's named curves and arcs are kept as a surface file, in its first child that is a text with this label. */
export const CURVES_LABEL = "Curves and arcs";

export interface SavedCurves {
  readonly text: string;
  /** The id of the text packet to overwrite. If it is null, a new packet goes in front of any other. */
  readonly replacing: number | null;
  /** The triangulation is given if it changes too, as in a flip. */
  readonly triangulation?: TriangulationData;
}
