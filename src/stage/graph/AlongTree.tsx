import "./graph.css";
import { memo, type ReactNode } from "react";
import type { Limb } from "../../../workers/layout/along-tree.ts";
import type { Spot } from "../../../workers/shared/geometry.ts";
import { groupBy } from "../../components/group-by.ts";
import { boundsOf, type Bounds } from "../../components/use-pan-zoom.ts";
import { BAG_COLOUR } from "../colours.ts";
import { chooseAlongTree, useAlongTree, type GraphArrangement, type Wall } from "./arrangement.ts";
import { linePath, NODE_RADIUS } from "./shapes.ts";

/** The room that the tree's limbs, or a wall, need round the nodes. */
const BACKDROP_MARGIN = 40;

export function AlongTreeSwitch(): ReactNode {
  return (
    <label className="row along-tree" title="Lay the graph out along the tree of bags, and open it at a bag">
      <input
        type="checkbox"
        checked={useAlongTree()}
        onChange={({ target }) => chooseAlongTree(target.checked)}
      />
      Along the tree
    </label>
  );
}

/** The bounds of a graph's points, with room for what is drawn behind them. */
export function boundsWithBackdrop(spots: readonly Spot[], isAlongTree: boolean): Bounds {
  return boundsOf(spots, isAlongTree ? BACKDROP_MARGIN : 22);
}

/** What lies behind a graph that is laid out along a tree: the tree, or else the wall at which the graph is opened. */
export function Backdrop({
  arrangement: { layout, wall },
  bounds,
  scale,
}: {
  arrangement: GraphArrangement;
  bounds: Bounds;
  scale: number;
}): ReactNode {
  if (!wall) return <Limbs limbs={layout.limbs} />;
  return <WallMark key={wall.nodes.join()} wall={wall} bounds={bounds} scale={scale} />;
}

const Limbs = memo(function Limbs({ limbs }: { limbs: readonly Limb[] }): ReactNode {
  const byBreadth = groupBy(limbs, ({ breadth }) => 4 * Math.round(breadth / 4));
  return (
    <g className="graph-limbs">
      {Array.from(byBreadth, ([breadth, alike]) => (
        <path
          key={breadth}
          d={alike.map(({ from, to }) => linePath(from, to)).join("")}
          strokeWidth={breadth}
        />
      ))}
    </g>
  );
});

/** A band round the bag's nodes, which goes on as a dashed line right across the picture. */
function WallMark({
  wall: { box, isUpright },
  bounds,
  scale,
}: {
  wall: Wall;
  bounds: Bounds;
  scale: number;
}): ReactNode {
  const margin = NODE_RADIUS + Math.max(11, 6 / scale);
  const [left, top, right, bottom] = [
    box.left - margin,
    box.top - margin,
    box.right + margin,
    box.bottom + margin,
  ];
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  const line = isUpright
    ? linePath([x, top], [x, Math.min(top, bounds.top)]) +
      linePath([x, bottom], [x, Math.max(bottom, bounds.bottom)])
    : linePath([left, y], [Math.min(left, bounds.left), y]) +
      linePath([right, y], [Math.max(right, bounds.right), y]);
  return (
    <g className="graph-wall" stroke={BAG_COLOUR} strokeWidth={1.5 / scale}>
      <rect
        x={left}
        y={top}
        width={right - left}
        height={bottom - top}
        rx={margin}
        fill={BAG_COLOUR}
        fillOpacity={0.12}
      />
      <path d={line} strokeDasharray={`${5 / scale} ${6 / scale}`} />
    </g>
  );
}
