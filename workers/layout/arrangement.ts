/**
 * Turns each unfolded component so that it lies across the screen, and sets the components side by side in rows. The
 * moves are rigid, so no shape changes. It is a heuristic of our own, in linear time apart from `viewpoint`.
 */
import { componentsOf, simplicesOfComponent } from "../../engine/triangulation/components.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { add, centroid, cross, dot, scaled, type Point } from "../../engine/maths/point.ts";
import { principalAxes } from "./principal-axes.ts";
import { viewpoint } from "./viewpoint.ts";

/** The simplices of each component, starting with its least. */
export function componentLists(triangulation: Triangulation): number[][] {
  const components = componentsOf(triangulation);
  return components.orientable.map((_, component) => Array.from(simplicesOfComponent(components, component)));
}

/** Moves the corners of a component about its own middle, with its first simplex towards the left. */
export function layAcross(corners: Point[][], simplices: readonly number[]): void {
  if (simplices.length < 2) return;
  const centres = simplices.map((simplex) => centroid(corners[simplex]));
  const middle = centroid(centres);
  const flat = corners[simplices[0]].length === 3;
  const towards: Point = flat ? [0, 0, 1] : viewpoint(simplices.map((simplex) => corners[simplex]));
  const [widest] = principalAxes(
    centres.map((centre) => add(centre, towards, -dot(centre, towards))),
    1,
  ).axes as Point[];
  const rightwards = scaled(widest, dot(add(centres[0], middle, -1), widest) > 0 ? -1 : 1);
  const across = flat ? squareToPage(rightwards) : rightwards;
  const up = cross(towards, across);
  for (const simplex of simplices) {
    corners[simplex] = corners[simplex].map((corner) => {
      const offset = add(corner, middle, -1);
      return [dot(offset, across), dot(offset, up), dot(offset, towards)];
    });
  }
}

/** A direction rounded to a twelfth of a turn, so that the triangles stay square to the page. */
function squareToPage([x, y]: Point): Point {
  const angle = (Math.round(Math.atan2(y, x) / (Math.PI / 6)) * Math.PI) / 6;
  return [Math.cos(angle), Math.sin(angle), 0];
}

/** The margin round the centres of a component: the radius of a simplex, which is 1, and some clear space. */
const GAP = 1.3;
/** The width of a row beside the side of a square with the same total area. Panes are wider than they are tall. */
const ROW_STRETCH = 1.7;

/** Centres for the simplices, with each component blown up by a factor and the components in rows. */
export function sideBySide(
  centres: readonly Point[],
  components: readonly (readonly number[])[],
  factor: number,
): Float32Array {
  const boxes = components.map((simplices) =>
    boundingBox(simplices.map((simplex) => scaled(centres[simplex], factor))),
  );
  const rowWidth =
    ROW_STRETCH * Math.sqrt(boxes.reduce((area, { width, height }) => area + width * height, 0));
  const placed = new Float32Array(3 * centres.length);
  let [x, y, rowHeight] = [0, 0, 0];
  boxes.forEach(({ middle, width, height }, component) => {
    if (x > 0 && x + width / 2 > rowWidth) [x, y, rowHeight] = [0, y - rowHeight, 0];
    const shift = add([x + width / 2, y - height / 2, 0], middle, -1);
    for (const simplex of components[component])
      placed.set(add(shift, centres[simplex], factor), 3 * simplex);
    x += width;
    rowHeight = Math.max(rowHeight, height);
  });
  return placed;
}

function boundingBox(points: readonly Point[]): { middle: Point; width: number; height: number } {
  const extreme = (pick: (first: number, second: number) => number): Point =>
    points.reduce((held, point) => held.map((value, axis) => pick(value, point[axis])) as Point);
  const [low, high] = [extreme(Math.min), extreme(Math.max)];
  return {
    middle: centroid([low, high]),
    width: high[0] - low[0] + 2 * GAP,
    height: high[1] - low[1] + 2 * GAP,
  };
}
