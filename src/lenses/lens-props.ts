import type { Triangulation } from "../../engine/triangulation/triangulation.ts";

export interface LensProps {
  readonly triangulation: Triangulation;
  readonly packetId: number;
  /** The gluings of a SnapPea packet cannot be edited. */
  readonly editable: boolean;
}
