/** Layered solid tori, lens spaces, chains and loops as stacks that stand on their own. */
import { frameOf, tetrahedronOf, turn, vertexOf, type Frame } from "../../manifold/blocks/frame.ts";
import { identity } from "../../maths/permutation.ts";
import { add, between, centroid, dot, withLength, type Point } from "../../maths/point.ts";
import { BOTTOM_HEAD, nextLink } from "../../recognition/chains.ts";
import type { Explorer } from "../../recognition/explorer.ts";
import { layerStages } from "../../recognition/layered.ts";
import type { Part } from "../../recognition/recognised.ts";
import { circleAround, Maquette, over, rounded } from "./maquette.ts";
import { facesOf, stack } from "./stack.ts";

/** The distance from a tower's axis to its rails. */
const RADIUS = 1;
/** The height of a layer, and of the tallest tower, whose layers are thinner. */
const [LAYER_HEIGHT, TALLEST] = [0.36, 4];
/** The height of a tower's foot over its plinth. */
const CLEARANCE = 0.55;

export function towerHeight(layers: number): number {
  return Math.min(TALLEST, 0.6 + LAYER_HEIGHT * layers);
}

/** Stacks tetrahedra downwards from a level triangle, and narrows to a share of its width. */
export function tower(
  explorer: Explorer,
  tetrahedra: readonly number[],
  entrance: Frame,
  group: number,
  taper = 1,
): Maquette {
  const maquette = new Maquette();
  const triangle = (radius: number, height: number): Point[] =>
    [0, 1, 2].map((corner) => {
      const angle = (2 * Math.PI * (corner + 0.06)) / 3;
      return [radius * Math.sin(angle), height, radius * Math.cos(angle)];
    });
  const starts = triangle(RADIUS, CLEARANCE + towerHeight(tetrahedra.length));
  stack(
    explorer,
    maquette,
    tetrahedra,
    { entrance, starts, ends: triangle(taper * RADIUS, CLEARANCE) },
    group,
  );
  return maquette;
}

function withPlinth(maquette: Maquette, group: number): Maquette {
  const circle = circleAround([0, 0, 0], RADIUS);
  maquette.mark("cell", group, circle.slice(1));
  maquette.mark("outline", group, circle);
  return maquette;
}

/** The angle from the front at which the base's fold stands. */
const FOLD_BEARING = 0.5;

/** The last layer is on top. A loop joins the two faces of the base that are folded together, and is the core. */
export function solidTorusTower(explorer: Explorer, { tetrahedra }: Part, group: number): Maquette {
  const top = layerStages(explorer, tetrahedra).at(-1)!.boundary;
  const maquette = tower(explorer, tetrahedra.toReversed(), top.first, group, 0.6);
  markFolds(explorer, maquette, tetrahedra[0], group);
  // A lens space is closed by a second fold, which is the core of its other solid torus.
  if (tetrahedra.length > 1) markFolds(explorer, maquette, tetrahedronOf(top.first), group);
  // It has no plinth, which would pass for a base orbifold, and is turned so that both ends of its lower fold are seen.
  const { points } = maquette.marks.find(({ kind }) => kind === "fold")!;
  const [x, , z] = points[LOOP_STEPS / 2];
  return maquette.turn(FOLD_BEARING - Math.atan2(x, z));
}

/** Joins each two faces of a tetrahedron that are glued together by a loop round their common edge. */
export function markFolds(explorer: Explorer, maquette: Maquette, tetrahedron: number, group: number): void {
  for (const face of facesOf(tetrahedron)) {
    const partner = explorer.across(face);
    if (tetrahedronOf(partner) !== tetrahedron || vertexOf(partner, 3) < vertexOf(face, 3)) continue;
    const corners = maquette.corners.get(tetrahedron)!;
    const edge = corners.filter(
      (_, corner) => corner !== vertexOf(face, 3) && corner !== vertexOf(partner, 3),
    );
    const [from, to] = [face, partner].map((frame) => centroid(maquette.triangleOf(frame)));
    maquette.mark("fold", group, loopRound(edge, from, to), { tetrahedron });
  }
}

/** How far a fold's loop swells, and its segments. */
const [SWELL, LOOP_STEPS] = [0.22, 32];

/** A path from one point to another that goes the long way round an edge. */
function loopRound([tail, head]: readonly Point[], from: Point, to: Point): Point[] {
  const axis = withLength(add(head, tail, -1), 1);
  const feet = [from, to].map((point) => add(tail, axis, dot(add(point, tail, -1), axis)));
  const [start, end] = [add(from, feet[0], -1), add(to, feet[1], -1)];
  const first = withLength(start, 1);
  const second = withLength(add(end, first, -dot(end, first)), 1);
  const sweep = Math.atan2(dot(end, second), dot(end, first)) - 2 * Math.PI;
  return identity(LOOP_STEPS + 1).map((step) => {
    const share = step / LOOP_STEPS;
    const radius =
      (1 - share) * Math.hypot(...start) + share * Math.hypot(...end) + SWELL * Math.sin(Math.PI * share);
    const centre = between(feet[0], feet[1], share);
    return add(
      add(centre, first, radius * Math.cos(share * sweep)),
      second,
      radius * Math.sin(share * sweep),
    );
  });
}

/** The frames of a chain's tetrahedra, with the hinges as roles 01 and 23. */
function linksOf(explorer: Explorer, tetrahedra: readonly number[]): Frame[] {
  for (let roles = 0; roles < 24; roles++) {
    const links = [frameOf(tetrahedra[0], roles)];
    while (links.length < tetrahedra.length) {
      const next = nextLink(explorer, links[links.length - 1]);
      if (next === null || tetrahedronOf(next) !== tetrahedra[links.length]) break;
      links.push(next);
    }
    if (links.length === tetrahedra.length) return links;
  }
  throw new Error("The tetrahedra are not a chain.");
}

/** Marks the two edges that every tetrahedron of a chain shares. One tetrahedron alone does not show which they are. */
export function markHinges(
  explorer: Explorer,
  maquette: Maquette,
  { tetrahedra }: Part,
  group: number,
): void {
  if (tetrahedra.length === 1) return;
  for (const link of linksOf(explorer, tetrahedra)) {
    const points = maquette.pointsOf(link);
    for (const number of [0, 1])
      maquette.mark("hinge", group, points.slice(2 * number, 2 * number + 2), { number });
  }
}

/** If the chain's top is glued to its bottom, as in a layered loop, then a wire leads back from the one to the other. */
export function chainTower(explorer: Explorer, part: Part, group: number): Maquette {
  const links = linksOf(explorer, part.tetrahedra);
  const top = turn(links[0], BOTTOM_HEAD);
  const maquette = tower(explorer, part.tetrahedra, top, group, 1);
  markHinges(explorer, maquette, part, group);
  if (tetrahedronOf(explorer.across(top)) === part.tetrahedra.at(-1)) {
    const height = CLEARANCE + towerHeight(links.length);
    const path = returningPath(CLEARANCE + 0.1, height, RADIUS + 0.4);
    maquette.mark("pairing", group, [...path, [0, (CLEARANCE + height) / 2, 0]]);
  }
  return withPlinth(maquette, group);
}

/** The two chains of a pair are glued to each other at both ends. They stand side by side, in the groups 0 and 1. */
export function markLinks(maquette: Maquette, group: number): void {
  const [one, other] = [0, 1].map((chain) => {
    const points = [...maquette.corners].flatMap(([at, corners]) =>
      maquette.groupOf.get(at) === chain ? corners : [],
    );
    const { points: plinth } = maquette.marks.find((mark) => mark.kind === "cell" && mark.group === chain)!;
    return over(centroid(plinth), Math.max(...points.map(([, y]) => y)));
  });
  const arch = (height: number, ends: readonly Point[]): readonly Point[] =>
    rounded([ends[0], over(one, height), over(other, height), ends[1]]);
  maquette.mark("link", group, arch(Math.max(one[1], other[1]) + 0.6, [one, other]));
  maquette.mark(
    "link",
    group,
    arch(
      0.05,
      [one, other].map((top) => over(top, CLEARANCE + 0.4)),
    ),
  );
}

/** A path that leaves a pile on the y axis at its top, comes down on its right, and enters it from below. */
export function returningPath(bottom: number, top: number, reach: number): readonly Point[] {
  const [above, below] = [top + 0.45, bottom - 0.4];
  return rounded([
    [0, top, 0],
    [0, above, 0],
    [reach, above, 0],
    [reach, above - reach / 2, 0],
    [reach, below + reach / 2, 0],
    [reach, below, 0],
    [0, below, 0],
    [0, bottom, 0],
  ]);
}

/** Tetrahedra that belong to no structure, set out loose in a grid. */
export function looseTetrahedra(tetrahedra: readonly number[], group: number): Maquette {
  const maquette = new Maquette();
  const columns = Math.ceil(Math.sqrt(3 * tetrahedra.length));
  tetrahedra.forEach((tetrahedron, at) => {
    const place: Point = [0.7 * (at % columns), 0, -0.7 * Math.floor(at / columns)];
    maquette.place(
      frameOf(tetrahedron),
      LOOSE.map((corner) => add(place, corner)),
      group,
    );
  });
  return maquette;
}

const LOOSE: readonly Point[] = [
  [0, 0, 0.32],
  [0.28, 0, -0.16],
  [-0.28, 0, -0.16],
  [0, 0.45, 0],
];
