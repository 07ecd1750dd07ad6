/** Where the labels of a flat graph go. One that finds no room is left out, but a handle always finds some. */
import { identity } from "../../../engine/maths/permutation.ts";
import { alongCurve, type Spot } from "../../../workers/shared/geometry.ts";
import type { PanZoom } from "../../components/use-pan-zoom.ts";
import { LabelRoom, spotsRound } from "./label-room.ts";
import { NODE_RADIUS, nodeAt, type Strand } from "./shapes.ts";

export type Viewport = Pick<PanZoom, "transform" | "width" | "height">;

/** The least scale at which a number can be read. */
export const LEAST_NUMBER_SCALE = 0.42;
/** The most numbers in view that are drawn. Each is an element of its own, which makes panning slower. */
const MOST_NUMBERS = 400;
/** The width and height of a node's number, of a facet's, and of a handle, which alone is measured in pixels. */
const [NUMBER, FACET_NUMBER, HANDLE]: Spot[] = [
  [2 * NODE_RADIUS - 2, 17],
  [11, 15],
  [36, 26],
];
/** The places along a strand that a facet's number tries, from its own end. */
const SHARES = [0.27, 0.35, 0.2, 0.43];

/** The nodes in view whose numbers are written. */
export function numberedNodes(positions: Float32Array, { transform, width, height }: Viewport): number[] {
  if (transform.k < LEAST_NUMBER_SCALE) return [];
  const inView = identity(positions.length / 2).filter((node) => {
    const [x, y] = transform.apply([...nodeAt(positions, node)]);
    return x > -20 && y > -40 && x < width + 60 && y < height + 40;
  });
  if (inView.length > MOST_NUMBERS) return [];
  const room = new LabelRoom();
  return inView.filter((node) => room.take([nodeAt(positions, node)], NUMBER));
}

/** The places of the numbers of some glued facets, on their strands and clear of the nodes. */
export function facetNumberSpots(
  positions: Float32Array,
  strands: readonly Strand[],
  ports: readonly number[],
): { port: number; spot: Spot }[] {
  if (ports.length === 0) return [];
  const room = new LabelRoom();
  for (let node = 0; 2 * node < positions.length; node++) room.fill(nodeAt(positions, node), NUMBER);
  return ports.flatMap((port) => {
    const { curve, port: first } = strands[port];
    const spots = SHARES.map((share) => alongCurve(curve, port === first ? share : 1 - share));
    const spot = room.take(spots, FACET_NUMBER);
    return spot ? [{ port, spot }] : [];
  });
}

/** The place on the screen of each stub's handle: its tip, or as near as the other handles and the numbers allow. */
export function handleSpots(positions: Float32Array, stubs: readonly Strand[], view: Viewport): Spot[] {
  if (stubs.length === 0) return [];
  const { transform } = view;
  const room = new LabelRoom();
  const side = Math.min(60, NUMBER[1] * transform.k);
  for (const node of numberedNodes(positions, view))
    room.fill(transform.apply([...nodeAt(positions, node)]), [side, side]);
  return stubs.map(({ curve }) =>
    room.take(spotsRound(transform.apply([...curve[3]]), 4, Infinity), HANDLE)!,
  );
}
