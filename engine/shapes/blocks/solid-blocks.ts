/**
 * Stands prisms, cubes and reflector strips on their cells, with the fibres upright and of height one.
 *
 * A block is a solid torus that is cut open across its fibres, and the cut meets each annulus in its horizontal edge or
 * in its diagonal. A join that reflects the base or the fibres, but not both, exchanges those two edges. So each block
 * is cut where its neighbour was: some of its tetrahedra are moved a whole fibre up, which is always enough. Then every
 * join of the spanning tree between prisms, cubes and reflector strips is made along both its triangles.
 */
import type { Annulus } from "../../manifold/blocks/annulus.ts";
import { NO_FRAME, rolesOf, tetrahedronOf, turn, undo, vertexOf } from "../../manifold/blocks/frame.ts";
import { MODELS } from "../../manifold/blocks/models.ts";
import { add, between, cross, distance, type Point } from "../../maths/point.ts";
import { claimModel } from "../../recognition/find-block.ts";
import { CLOSE, over } from "./maquette.ts";
import { anchorsOf, type Anchor, type Site } from "./site.ts";

/** The ways to cut a block open, as the number of fibres by which each tetrahedron of its model moves up. */
const CUTS = {
  prism: [
    [0, 0, 0],
    [1, 0, 0],
    [1, 1, 0],
  ],
  cube: [
    [0, 0, 0, 0, 0, 0],
    [0, 1, 0, 1, 1, 0],
  ],
};

/** A cube's sixth tetrahedron would be flat in a true cube, so the top is a saddle of this depth. */
const SADDLE = 0.14;

/** The foot of the fibre over a corner of the base, or its head. */
function fibreEnd({ layout, footings }: Site, corner: number, isHead: boolean): Point {
  return over(layout.corners[corner], footings[corner] + Number(isHead));
}

/** Stands a block in a way that lies on all its anchors. Of those, it takes the one that suits most layers beyond. */
function standToFit<Way>(site: Site, block: number, ways: readonly Way[], stand: (way: Way) => void): void {
  const anchors = anchorsOf(site, block);
  const isMet = ({ frame, points }: Anchor): boolean =>
    site.maquette.triangleOf(frame).every((point, role) => distance(point, points[role]) < CLOSE);
  const merits = ways.map((way) => {
    stand(way);
    const { annuli } = site.region.blocks[block];
    return anchors.every(isMet)
      ? annuli.filter((annulus) => isLayeredOverDiagonal(site, annulus)).length
      : -1;
  });
  stand(ways[merits.indexOf(Math.max(...merits))]);
}

/** Whether a layer outside a standing annulus covers the edge that is drawn as its diagonal, and so needs no shear. */
function isLayeredOverDiagonal({ explorer, maquette }: Site, annulus: Annulus): boolean {
  const { first, second } = explorer.outside(annulus);
  if (first === NO_FRAME || tetrahedronOf(first) !== tetrahedronOf(second)) return false;
  const [ours, theirs] = [annulus.first, annulus.second].map((frame) => maquette.triangleOf(frame));
  return ours.every((point, role) =>
    theirs.every(
      (other, otherRole) =>
        vertexOf(first, role) !== vertexOf(second, otherRole) || distance(point, other) < CLOSE,
    ),
  );
}

export function standSolid(site: Site, block: number, kind: keyof typeof CUTS): void {
  const { explorer, maquette, layout, region } = site;
  const { walls, isUpsideDown } = layout.cells[block];
  const { drawing, annuli } = MODELS[kind];
  const start = turn(region.blocks[block].annuli[0].first, undo(rolesOf(annuli[0].first)));
  const frames = claimModel(explorer, kind, start)!;
  explorer.release(0);
  standToFit(site, block, CUTS[kind], (cut) => {
    const lifted = drawing.map((points, at) =>
      points.map(({ corner, height }) => ({ corner, height: height + cut[at] })),
    );
    const feet = walls.map((_, corner) =>
      Math.min(...lifted.flat().flatMap((point) => (point.corner === corner ? [point.height] : []))),
    );
    if (kind === "cube") warpCube(site, block, (cut === CUTS.cube[0]) !== isUpsideDown);
    lifted.forEach((points, at) => {
      const corners = points.map(({ corner, height }) =>
        fibreEnd(site, walls[corner][0], height > feet[corner] !== isUpsideDown),
      );
      maquette.place(frames[at], corners, site.firstGroup + block);
    });
  });
}

/** Raises one diagonal of a cube's foot over the other, moving only the corners that no earlier block stands on. */
function warpCube({ layout, footings }: Site, block: number, isFirstHigher: boolean): void {
  const { walls, entrance } = layout.cells[block];
  const corners = walls.map(([left]) => left);
  const points = corners.map((corner) => layout.corners[corner]);
  // Each corner counts in the gap between the diagonals as the triangle of the other three does, with alternate signs.
  const areas = points.map((_, at) => {
    const [one, other, third] = points.toSpliced(at, 1);
    return Math.abs(cross(add(other, one, -1), add(third, one, -1))[1]);
  });
  const weights = areas.map((area, at) => (at % 2 === 0 ? area : -area) / (areas[0] + areas[2]));
  const isFixed = corners.map((corner) => entrance !== null && walls[entrance.to.annulus].includes(corner));
  let [lacking, freedom] = [isFirstHigher ? SADDLE : -SADDLE, 0];
  weights.forEach((weight, at) => {
    if (isFixed[at]) lacking -= weight * footings[corners[at]];
    else freedom += weight ** 2;
  });
  weights.forEach((weight, at) => {
    if (!isFixed[at]) footings[corners[at]] = (lacking * weight) / freedom;
  });
}

/**
 * Each segment of a reflector strip is a prism that lies on its side, with a face on the wall and the opposite edge on
 * the mirror, half way up. That edge's ends are on fibres of half the length.
 */
export function standReflector(site: Site, block: number): void {
  const { explorer, maquette, layout, region, footings } = site;
  const { walls, mirror, isUpsideDown } = layout.cells[block];
  const group = site.firstGroup + block;
  standToFit(site, block, [true, false], (isRising) => {
    region.blocks[block].annuli.forEach(({ first, second }, annulus) => {
      const [left, right] = walls[annulus].map((corner, end) => ({
        top: fibreEnd(site, corner, !isUpsideDown),
        bottom: fibreEnd(site, corner, isUpsideDown),
        middle: over(between(...mirror!, (annulus + end) / walls.length), footings[corner] + 0.5),
      }));
      const [onLeft, onRight] = isRising ? [left.bottom, right.top] : [left.top, right.bottom];
      const outer = [left.top, left.bottom, onRight, left.middle];
      const leaving = isRising ? 0 : 1;
      maquette.place(first, outer, group);
      maquette.place(explorer.across(first, leaving), outer.with(leaving, right.middle), group);
      maquette.place(second, [right.bottom, right.top, onLeft, right.middle], group);
    });
  });
}
