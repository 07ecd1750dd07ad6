import type { Camera, Matrix4 } from "three";
import type { Highlight } from "../use-highlights.ts";
import type { Drawing } from "./drawing.ts";
import type { PlacedLabel } from "./labels.ts";
import type { Sketch } from "./sketch.ts";

/** The 3-D view at one moment, from which it is drawn again for export. */
export interface Snapshot {
  readonly sketch: Sketch;
  readonly highlights: readonly Highlight[];
  /** The factor by which the sketch is fitted to the view. */
  readonly scale: number;
  /** The threads of a gluing that is being previewed. */
  readonly threads?: Drawing | null;
  readonly labels: readonly PlacedLabel[];
  readonly camera: Camera;
  /** This takes the sketch's coordinates to the camera's. */
  readonly toView: Matrix4;
  readonly size: { readonly width: number; readonly height: number };
}
