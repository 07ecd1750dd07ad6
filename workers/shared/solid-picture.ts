/** The 3-D view as plain data, which a worker can write as a file. */
import type { Point } from "../../engine/maths/point.ts";

/** The numbers of one batch of a `Drawing`. Its colours are linear, as the graphics card takes them. */
export interface PlainBatch {
  readonly numbers: Float32Array;
  readonly colours: Float32Array;
}

export type PlainDrawing = Readonly<
  Record<"solid" | "glass" | "lines" | "rods" | "cones" | "balls", PlainBatch>
>;

/** The faces of a convex solid, each with its corners in order, either way round. */
export type ConvexSolid = readonly (readonly Point[])[];

/** A label whose middle is at `x` and `y`. Lengths are pixels, and colours are `#rrggbb`. */
export interface Lettering {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly colour: string;
  readonly isBold: boolean;
  readonly isItalic: boolean;
  /** The words stand on a badge of this colour. Without one they have a white halo. */
  readonly badge?: string;
}

/** A face shows `ambient` of its colour, and up to `direct` more as it turns towards the lamp. */
export interface Lighting {
  readonly ambient: number;
  readonly direct: number;
  /** The direction of the lamp, in the camera's space. */
  readonly towards: Point;
}

export interface SolidPicture {
  readonly body: PlainDrawing;
  /** These are unshaded, and are seen through the body with `behindOpacity` of their own opacity. */
  readonly overlays: readonly PlainDrawing[];
  readonly behindOpacity: number;
  /** The 4 by 4 matrices, column by column, from the drawing to the camera's space and from there to the screen. */
  readonly toView: readonly number[];
  readonly projection: readonly number[];
  readonly size: { readonly width: number; readonly height: number };
  readonly lighting: Lighting;
  readonly labels: readonly Lettering[];
}
