/** A shape that a lens puts on the stage in place of the polyhedron, with whatever is drawn around it. */
import type { Point } from "../../engine/maths/point.ts";
import type { Shape } from "../../engine/shapes/shape.ts";
import type { Target } from "./target.ts";

export interface Exhibit {
  /** One word, such as "Blocks", which names the shape at the end of the slider. */
  readonly title: string;
  /** The y axis is upright, and the shape is first seen from the front and a little above. */
  readonly shape: Shape;
  /** The group of each simplex. The slider pulls the groups apart first, and then their simplices. */
  readonly groupOf: Int32Array;
  /** How far each group has moved once the groups are apart. No two may overlap on the way. */
  readonly spread: readonly Point[];
}

interface SceneryPiece {
  readonly colour: string;
  /** The piece moves with this group of the exhibit. Without one it stays where it is. */
  readonly group?: number;
  /** Pointing at the piece hovers and selects this. */
  readonly target?: Target;
}

/** A flat convex polygon, such as a cell of the floor or a mirror. */
export interface Sheet extends SceneryPiece {
  readonly kind: "sheet";
  readonly points: readonly Point[];
  readonly opacity: number;
}

/** A tube along a path, such as a fibre. */
export interface Wire extends SceneryPiece {
  readonly kind: "wire";
  readonly points: readonly Point[];
  readonly radius: number;
  /** The number of arrowheads half way along the path. */
  readonly arrows?: number;
}

/** Words at a point, which are left out where they would be hidden or would cover others. */
export interface Sign extends SceneryPiece {
  readonly kind: "sign";
  readonly point: Point;
  readonly text: string;
  /** A prominent sign is larger, and is seen through whatever stands in front of it. */
  readonly isProminent?: boolean;
}

/** Scenery is drawn while the groups are whole, and is gone once the slider has parted their simplices. */
export type Scenery = Sheet | Wire | Sign;
