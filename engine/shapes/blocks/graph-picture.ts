/** The pieces of a graph manifold side by side, with each joining torus between them. */
import type { GraphManifold } from "../../manifold/manifold.ts";
import { add, between, centroid, scaled, type Point } from "../../maths/point.ts";
import type { Explorer } from "../../recognition/explorer.ts";
import type { Part } from "../../recognition/recognised.ts";
import type { BaseSide } from "./base-layout.ts";
import { inLine, Maquette, over, rounded, UP } from "./maquette.ts";
import type { Site } from "./site.ts";
import { finished } from "./standing-region.ts";
import { centred, markCurve, markSquare, pile, type Square } from "./tori.ts";
import { stackOutside } from "./wall-layers.ts";

/** A piece shows its open wall to the torus beside it, but is turned this far towards the front. */
const TOWARDS_FRONT = 0.6;
const SIDE = 1.3;
const SQUARE: Square = { corner: [-SIDE / 2, 0.15, 0], alongBase: [SIDE, 0, 0], alongFibre: [0, SIDE, 0] };
/** Layers and thin I-bundles that are not on a wall stand under their torus, at this scale. */
const PILE_SCALE = 0.6;
/** About how many lines show each piece's fibres on a torus. */
const LINES = 4;

export interface GraphPlan {
  readonly graph: GraphManifold;
  readonly between: readonly (readonly Part[])[];
  readonly groupOf: (part: Part) => number;
  /** The tori take the groups from this one on. */
  readonly freeGroup: number;
}

/** The joining torus that an open side of a piece is on, and whether it is that torus's right side. */
export function torusAt(pieces: number, piece: number, open: number): { torus: number; isRight: boolean } {
  if (pieces === 1) return { torus: 0, isRight: open === 1 };
  return { torus: Math.max(0, piece - 1) + open, isRight: piece > 0 && open === 0 };
}

export function graphPicture(explorer: Explorer, sites: readonly Site[], plan: GraphPlan): Maquette {
  const { graph, groupOf, freeGroup } = plan;
  const row: Maquette[] = [];
  const pieces = sites.map((site, piece) => {
    const opens = site.layout.sides.filter((side) => side.state === "open");
    const ends = opens.map((side) => ({ side, ...torusAt(sites.length, piece, side.number) }));
    const exit = ends.find(({ isRight }) => !isRight);
    const parts = plan.between[piece] ?? [];
    const isStacked =
      parts[0]?.kind === "layers" &&
      stackOutside(site, exit!.side.number, parts[0].tetrahedra, groupOf(parts[0]));
    for (const { side, torus, isRight } of ends) markWall(site, side, torus + Number(isRight));
    // A loop has both its open walls on the torus at its right.
    const facing = ends.reduce<Point>(
      (sum, { side, isRight }) => add(sum, side.outward, isRight && sites.length > 1 ? -1 : 1),
      [0, 0, 0],
    );
    const lean = ends.length > 1 ? 0 : exit ? -TOWARDS_FRONT : TOWARDS_FRONT;
    row.push(finished(site).turn(Math.atan2(facing[2], facing[0]) + lean));
    if (exit) {
      const rest = pile(explorer, parts.slice(Number(isStacked)), groupOf);
      row.push(joiningTorus(graph, piece, freeGroup + piece, rest));
    }
    return { site, ends };
  });
  const whole = inLine(row, [1, 0, 0], 0.12);
  for (const { site, ends } of pieces)
    for (const { side, torus, isRight } of ends) markWay(whole, site, side, freeGroup + torus, isRight);
  return whole;
}

/** Fibres on an open wall, in the colour that they have on the torus. */
function markWall({ maquette, firstGroup }: Site, { side, ends, outward }: BaseSide, number: number): void {
  for (const share of [0.25, 0.5, 0.75]) {
    const foot = add(between(...ends, share), outward, 0.01);
    maquette.mark("parallel curve", firstGroup + side.block, [over(foot, 0), over(foot, 1)], { number });
  }
}

/** The left piece's fibres are upright, and the right piece's cross them as the first row of the matrix says. */
function joiningTorus(
  { matrices }: GraphManifold,
  torus: number,
  group: number,
  between: Maquette,
): Maquette {
  const maquette = new Maquette();
  markSquare(maquette, group, SQUARE);
  markCurve(maquette, group, SQUARE, [1n, 0n], { number: torus, lines: LINES });
  markCurve(maquette, group, SQUARE, matrices[torus].slice(0, 2), { number: torus + 1, lines: LINES });
  maquette.mark("torus label", group, [[0, SIDE + 0.35, 0]], { number: torus });
  return between.corners.size === 0
    ? maquette
    : inLine([centred(between.transform((point) => scaled(point, PILE_SCALE))), maquette], UP, 0.35);
}

/** A line on the floor from an open side to the foot of its torus. */
function markWay(
  whole: Maquette,
  { firstGroup }: Site,
  { side }: BaseSide,
  group: number,
  isRight: boolean,
): void {
  const [open, label] = ["open side", "open label"].map((kind) =>
    whole.marks.find(
      (mark) => mark.kind === kind && mark.group === firstGroup + side.block && mark.annulus === side.annulus,
    )!,
  );
  const corner = whole.marks.find((mark) => mark.kind === "torus" && mark.group === group)!.points[
    Number(isRight)
  ];
  whole.mark("torus edge", group, [
    ...rounded([centroid(open.points), label.points[0], over(corner, 0)]),
    corner,
  ]);
}
