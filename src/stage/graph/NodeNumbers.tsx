import { memo, type ReactNode } from "react";
import { numberedNodes, type Viewport } from "./labels.ts";
import { nodeAt } from "./shapes.ts";

interface NodeNumbersProps extends Viewport {
  /** The x and y of each node. */
  readonly positions: Float32Array;
  readonly firstNumber: number;
}

/** The numbers on the nodes of a graph that are in view. */
export const NodeNumbers = memo(function NodeNumbers(props: NodeNumbersProps): ReactNode {
  const { positions, firstNumber } = props;
  return numberedNodes(positions, props).map((node) => {
    const [x, y] = nodeAt(positions, node);
    const number = node + firstNumber;
    return (
      <text key={node} x={x} y={y} fontSize={number < 100 ? 14 : number < 1000 ? 11 : 8.5}>
        {number}
      </text>
    );
  });
});
