import type { Matrix4 } from "three";
import type { Point } from "../../../engine/maths/point.ts";
import type { StageTheme } from "../colours.ts";
import type { Drawing } from "./drawing.ts";
import type { PlacedLabel } from "./labels.ts";

/** The 3-D view at one moment, from which it is exported. */
export interface Snapshot {
  readonly body: Drawing;
  /** Highlights are seen through the body, and are fainter where it is in front of them. */
  readonly overlays: readonly Drawing[];
  /** These take the drawings' coordinates to the camera's, and the camera's to the screen's. */
  readonly toView: Matrix4;
  readonly projection: Matrix4;
  readonly size: { readonly width: number; readonly height: number };
  readonly labels: readonly PlacedLabel[];
  readonly theme: StageTheme;
  readonly flat: boolean;
  /** The corners of each simplex that is shown, whether or not the cutting plane has taken it away. */
  readonly simplices: readonly (readonly Point[])[];
  /** For each of those simplices and each facet, 1 where it lies on a partner that is shown. */
  readonly meets: Uint8Array;
}
