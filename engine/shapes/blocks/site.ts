import type { Frame } from "../../manifold/blocks/frame.ts";
import type { Region } from "../../manifold/blocks/region.ts";
import { distance, type Point } from "../../maths/point.ts";
import type { Explorer } from "../../recognition/explorer.ts";
import type { BaseLayout } from "./base-layout.ts";
import { CLOSE, over, type Maquette } from "./maquette.ts";

/** A region that is being stood up, block by block. */
export interface Site {
  readonly explorer: Explorer;
  readonly region: Region;
  readonly layout: BaseLayout;
  readonly maquette: Maquette;
  /** The group of the region's first block. The others follow. */
  readonly firstGroup: number;
  /** The height at which the fibre over each corner of the base starts. */
  readonly footings: number[];
}

/** A triangle of a block's entrance, with the places that its neighbour gives to its corners. */
export interface Anchor {
  readonly frame: Frame;
  readonly points: readonly Point[];
}

/** The triangles of a block's entrance that stand on its wall: both, or only one after a layering. */
export function anchorsOf(site: Site, block: number): Anchor[] {
  const { entrance, walls } = site.layout.cells[block];
  if (!entrance) return [];
  const { first, second } = site.region.blocks[block].annuli[entrance.to.annulus];
  const feet = walls[entrance.to.annulus].map((corner) => site.layout.corners[corner]);
  return [first, second]
    .map((frame) => ({ frame, points: site.maquette.triangleOf(site.explorer.across(frame)) }))
    .filter(({ points }) => isOnWall(points, feet));
}

/** Whether all these points are over the ends of a wall. */
export function isOnWall(points: readonly Point[], feet: readonly Point[]): boolean {
  return points.every((point) => feet.some((foot) => distance(foot, over(point, 0)) < CLOSE));
}
