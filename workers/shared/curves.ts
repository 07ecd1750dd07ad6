import type { TriangulationData } from "../../engine/triangulation/triangulation.ts";

/** A surface's named curves and arcs are kept as a surface file, in its first child that is a text with this label. */
export const CURVES_LABEL = "Curves and arcs";

export interface SavedCurves {
  readonly text: string;
  /** The text packet to overwrite; with null, a new one goes in front of any other. */
  readonly replacing: number | null;
  /** The surface, if that changes too. */
  readonly triangulation?: TriangulationData;
}
