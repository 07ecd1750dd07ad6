import { memo, type ReactNode } from "react";
import { identity } from "../../../engine/maths/permutation.ts";
import type { PanZoom } from "../../components/use-pan-zoom.ts";
import { nodeAt } from "./shapes.ts";

/** The most numbers in view that are drawn. Each is an element of its own, which makes panning slower. */
const MOST_NUMBERS = 400;
/** The least scale at which a number can be read. */
export const LEAST_NUMBER_SCALE = 0.42;

interface NodeNumbersProps extends Pick<PanZoom, "transform" | "width" | "height"> {
  /** The x and y of each node. */
  readonly positions: Float32Array;
  readonly firstNumber: number;
}

/** The numbers on the nodes of a graph that are in view. */
export const NodeNumbers = memo(function NodeNumbers(props: NodeNumbersProps): ReactNode {
  const { positions, firstNumber, transform, width, height } = props;
  if (transform.k < LEAST_NUMBER_SCALE) return null;
  const inView = identity(positions.length / 2).filter((node) => {
    const [x, y] = transform.apply([...nodeAt(positions, node)]);
    return x > -20 && y > -20 && x < width + 20 && y < height + 20;
  });
  if (inView.length > MOST_NUMBERS) return null;
  return inView.map((node) => {
    const [x, y] = nodeAt(positions, node);
    const number = node + firstNumber;
    return (
      <text key={node} x={x} y={y} fontSize={number < 100 ? 14 : number < 1000 ? 11 : 8.5}>
        {number}
      </text>
    );
  });
});
