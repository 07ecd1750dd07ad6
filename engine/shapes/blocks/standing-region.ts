/** A saturated region as blocks that stand over their base, with the fibres, mirrors and pairings that explain them. */
import type { Region } from "../../manifold/blocks/region.ts";
import { add, between, scaled, type Point } from "../../maths/point.ts";
import type { Explorer } from "../../recognition/explorer.ts";
import { layOutBase, type BaseSide } from "./base-layout.ts";
import { bestTurn, type Landmark } from "./best-turn.ts";
import { Maquette, over, PULL, UP } from "./maquette.ts";
import type { Site } from "./site.ts";
import { standReflector, standSolid } from "./solid-blocks.ts";
import { standLayering, standSolidTorus } from "./wall-layers.ts";
import { markBand, markWinding } from "./winding.ts";

/** The blocks are held this far over the floor, so that the base can be seen under them. */
const FLOOR = -0.34;
/** The height to which a fibre is drawn, so that it shows above the blocks. */
const FIBRE_TOP = 1.3;
const MIRROR_TOP = 1.5;
/** How far from its side a side's arrow lies, and its label. */
const [ARROW_MARGIN, LABEL_MARGIN] = [0.1, 0.36];

/** Stands the blocks, each in a group of its own, and lays their cells on the floor. */
export function standRegion(explorer: Explorer, region: Region, firstGroup: number): Site {
  const layout = layOutBase(region);
  const maquette = new Maquette();
  const site = { explorer, region, layout, maquette, firstGroup, footings: layout.corners.map(() => 0) };
  for (const block of layout.order) {
    standBlock(site, block);
    markCell(site, block);
    const from = layout.cells[block].entrance?.from;
    if (!from) continue;
    // Each block moves straight away from the wall that it stands on, and takes those beyond it along.
    const { outward } = layout.sides.find(
      ({ side }) => side.block === from.block && side.annulus === from.annulus,
    )!;
    maquette.spread.set(firstGroup + block, add(maquette.spreadOf(firstGroup + from.block), outward, PULL));
  }
  return site;
}

/** The blocks that lead to this one must be standing already. */
function standBlock(site: Site, block: number): void {
  const { kind } = site.region.blocks[block];
  if (kind === "reflector") standReflector(site, block);
  else if (kind === "layering") standLayering(site, block);
  else if (kind === "solid-torus") standSolidTorus(site, block);
  else if (kind !== "mobius") standSolid(site, block, kind);
}

/** Puts the floor at height zero. A wide region is made taller, and one with caps lower, so that those behind show. */
export function finished({ maquette, layout }: Site): Maquette {
  const stretch = Math.sqrt(Math.max(1, layout.radius)) * (layout.cells.some(({ core }) => core) ? 0.8 : 1);
  return maquette.shift(scaled(UP, -FLOOR)).transform(([x, y, z]) => [x, stretch * y, z]);
}

/** The turn that best shows a region's exceptional fibres, mirrors and open walls. */
export function turnToShow({ region, layout }: Site): number {
  const landmarks = layout.cells.flatMap(({ core, mirror }, block): Landmark[] => {
    if (mirror) return mirror.map((point) => ({ place: "behind", point, weight: 1 }));
    return core
      ? [{ place: "beside", point: core, weight: region.blocks[block].kind === "mobius" ? 0.7 : 1 }]
      : [];
  });
  const openings = layout.sides
    .filter(({ state }) => state === "open")
    .map(({ ends }): Landmark => ({ place: "on", point: between(...ends, 0.5), weight: 1.5 }));
  return bestTurn([...landmarks, ...openings], layout.radius);
}

function onFloor(point: Point): Point {
  return over(point, FLOOR);
}

function markCell({ layout, maquette, firstGroup }: Site, block: number): void {
  const { outline, mirror } = layout.cells[block];
  const group = firstGroup + block;
  maquette.mark("outline", group, [...outline, outline[0]].map(onFloor));
  maquette.mark("cell", group, outline.map(onFloor));
  if (!mirror) return;
  const at = (across: number, up: number): Point =>
    over(between(...mirror, across), FLOOR + up * (MIRROR_TOP - FLOOR));
  const frame = [at(0, 0), at(1, 0), at(1, 1), at(0, 1)];
  maquette.mark("mirror", group, frame);
  maquette.mark("mirror edge", group, [...frame, frame[0]]);
  // Slanting strokes are how glass is drawn.
  for (const [across, length] of [
    [0.08, 0.12],
    [0.1, 0.22],
    [0.72, 0.12],
  ])
    maquette.mark("glint", group, [at(across, 0.95 - length), at(across + length, 0.95)]);
}

/** Marks the fibres of a region, which is this piece of its manifold, and the sides on the rim of its base. */
export function markFibring(site: Site, piece: number): void {
  const { region, layout, maquette, firstGroup } = site;
  region.blocks.forEach(({ kind }, block) => {
    if (layout.cells[block].core) return markCore(site, block, piece);
    if (kind === "layering") return;
    for (const corner of new Set(layout.cells[block].walls.flat()))
      maquette.mark("fibre", firstGroup + block, uprightAt(layout.corners[corner]), { number: piece });
  });
  const met = new Set<number>();
  for (const base of layout.sides) {
    if (base.state !== "inner") markSide(site, base);
    if (base.state !== "paired" || !base.reversing) continue;
    // Where a pair reverses the fibres, one is drawn on each of its walls, going up the first and down the second.
    const foot = add(between(...base.ends, 0.5), base.outward, 0.03);
    const path = met.has(base.number) ? [over(foot, 1), foot] : [foot, over(foot, 1)];
    maquette.mark("fibre", firstGroup + base.side.block, path, { number: piece });
    met.add(base.number);
  }
}

function uprightAt(point: Point): Point[] {
  return [onFloor(point), over(point, FIBRE_TOP)];
}

function markCore({ region, layout, maquette, firstGroup }: Site, block: number, piece: number): void {
  const { kind, fibre } = region.blocks[block];
  const { core, isAnticlockwise, isUpsideDown } = layout.cells[block];
  const group = firstGroup + block;
  const seen = { alpha: fibre.alpha, beta: isAnticlockwise === isUpsideDown ? -fibre.beta : fibre.beta };
  const isExceptional = fibre.alpha > 1n;
  if (kind === "mobius") markBand(maquette, group, core!, seen);
  if (isExceptional) markWinding(maquette, group, core!, seen);
  if (isExceptional || kind !== "mobius")
    maquette.mark(isExceptional ? "core" : "fibre", group, uprightAt(core!), { number: piece });
  maquette.mark("fibre label", group, [over(core!, FIBRE_TOP + 0.14)]);
}

function markSide({ maquette, firstGroup, region, layout, footings }: Site, base: BaseSide): void {
  const { side, ends, outward, state, number, reversing } = base;
  const [group, more] = [firstGroup + side.block, { number, annulus: side.annulus }];
  const beside = (share: number, margin: number): Point => add(between(...ends, share), outward, margin);
  const label = state === "open" ? "open label" : reversing ? "reversing side label" : "side label";
  maquette.mark(label, group, [onFloor(beside(0.5, LABEL_MARGIN))], more);
  const path = [beside(0.04, ARROW_MARGIN), beside(0.96, ARROW_MARGIN)];
  maquette.mark(state === "open" ? "open side" : "paired side", group, path.map(onFloor), more);
  const tops = ends.map((end) => over(end, 1 + footings[layout.corners.indexOf(end)]));
  // A layering only half covers its outer wall, so the wall is drawn.
  if (region.blocks[side.block].kind === "layering") {
    const wall = [...tops, ...tops.toReversed().map((top) => add(top, UP, -1))];
    maquette.mark(
      "wall",
      group,
      wall.map((point) => add(point, outward, 0.005)),
      more,
    );
  }
  // The blocks hide the far sides of the floor, so a side is marked along the top of its wall as well.
  maquette.mark(state === "open" ? "open top" : "paired top", group, tops, more);
  if (state === "open") return;
  maquette.mark(label, group, [add(add(between(tops[0], tops[1], 0.5), outward, -0.04), UP, 0.17)], more);
}
