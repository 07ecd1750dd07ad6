/**
 * An augmented or plugged triangular solid torus whose axis is not a fibre. The prism stands upright with its chains
 * and its solid torus on its walls, and a plug is held over it.
 */
import { modelBlock, type Block } from "../../manifold/blocks/block.ts";
import { frameOf, tetrahedronOf } from "../../manifold/blocks/frame.ts";
import { add, between, scaled, type Point } from "../../maths/point.ts";
import type { Explorer } from "../../recognition/explorer.ts";
import { claimModel } from "../../recognition/find-block.ts";
import type { Part } from "../../recognition/recognised.ts";
import { bestTurn } from "./best-turn.ts";
import { inLine, Maquette, over, rounded, UP } from "./maquette.ts";
import { facesOf } from "./stack.ts";
import { finished, standRegion } from "./standing-region.ts";
import { markFolds, markHinges } from "./towers.ts";
import { stackOutside } from "./wall-layers.ts";
import { markBand } from "./winding.ts";

/** The width of a plug beside that of the prism, and the height of each of its tips. */
const [PLUG_SCALE, PLUG_HEIGHT] = [0.85, 0.42];

/** The parts are in the groups from 0 on, and the first is the prism. */
export function triangularPicture(explorer: Explorer, parts: readonly Part[]): Maquette {
  const prism = prismOf(explorer, parts[0]);
  const open = prism.annuli.map((_, annulus) => ({ block: 0, annulus }));
  const site = standRegion(explorer, { blocks: [prism], joins: [], open }, 0);
  const { maquette, layout } = site;
  const free = new Set(prism.annuli.keys());
  parts.forEach((part, group) => {
    if (part.kind !== "chain" && part.kind !== "solid-torus") return;
    const row = part.kind === "chain" ? part.tetrahedra : part.tetrahedra.toReversed();
    free.delete([...free].find((wall) => stackOutside(site, wall, row, group))!);
    if (part.kind === "chain") markHinges(explorer, maquette, part, group);
    else markFolds(explorer, maquette, part.tetrahedra[0], group);
  });
  for (const { side, ends, outward } of layout.sides)
    if (explorer.foldedEdge(prism.annuli[side.annulus]) >= 0)
      markBand(maquette, 0, add(between(...ends, 0.5), outward, 0.4), { alpha: 1n, beta: 0n });
  const plug = parts.findIndex(({ kind }) => kind === "plug");
  const stacks = layout.sides.filter(({ number }) => !free.has(number));
  const turn = bestTurn(
    stacks.map(({ outward }) => ({ place: "beside", point: outward, weight: 1 })),
    layout.radius,
  );
  if (plug < 0) return finished(site).turn(turn);
  const whole = inLine([finished(site), bipyramid(explorer, parts[plug], layout.corners, plug)], UP, 0.06);
  const equator = whole.bounds().high[1] - PLUG_HEIGHT;
  // Each edge of the plug's equator is the diagonal of an annulus: a wall, or the top of the chain on it.
  for (const { ends, outward, number } of layout.sides) {
    const wall = between(...ends, 0.5);
    const from = over(add(wall, outward, free.has(number) ? 0 : 0.2), 0.8);
    const beyond = add(wall, outward, free.has(number) ? 0.4 : 0.85);
    const to = over(scaled(wall, PLUG_SCALE), equator);
    whole.mark("link", plug, rounded([from, over(beyond, from[1]), over(beyond, equator), to]));
  }
  return whole.turn(turn);
}

function prismOf(explorer: Explorer, { tetrahedra }: Part): Block {
  for (let roles = 0; roles < 24; roles++) {
    const frames = claimModel(explorer, "prism", frameOf(tetrahedra[0], roles));
    explorer.release(0);
    if (frames?.every((frame, at) => tetrahedronOf(frame) === tetrahedra[at]))
      return modelBlock("prism", frames);
  }
  throw new Error("The tetrahedra are not a prism.");
}

/** A plug's two tetrahedra share one triangle, and its other six are glued to the three annuli. */
function bipyramid(
  explorer: Explorer,
  { tetrahedra }: Part,
  corners: readonly Point[],
  group: number,
): Maquette {
  const maquette = new Maquette();
  const shared = facesOf(tetrahedra[0]).find(
    (face) => tetrahedronOf(explorer.across(face)) === tetrahedra[1],
  )!;
  const equator = corners.map((corner) => scaled(corner, PLUG_SCALE));
  maquette.place(shared, [...equator, over([0, 0, 0], PLUG_HEIGHT)], group);
  maquette.place(explorer.across(shared), [...equator, over([0, 0, 0], -PLUG_HEIGHT)], group);
  return maquette;
}
