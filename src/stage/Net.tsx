/** A surface cut open and laid flat, as the Skeleton and Curves lenses both draw it. Points have y downwards. */
import { useMemo, useRef, type ComponentProps, type ReactNode } from "react";
import { between, centroid, type Point } from "../../engine/maths/point.ts";
import { boundsOf, usePanZoom } from "../components/use-pan-zoom.ts";

export const spellPoints = (points: readonly Point[]): string =>
  points.map(([x, y]) => `${x.toFixed(2)},${y.toFixed(2)}`).join(" ");

interface NetProps extends Pick<ComponentProps<"svg">, "className" | "role" | "aria-label"> {
  /** The corners of each triangle. Keep these in a memo, since the picture is fitted to them. */
  readonly triangles: readonly (readonly Point[])[];
  readonly margin: number;
  readonly largestFit: number;
  readonly labelOf?: (triangle: number, scale: number) => string | null;
  readonly onHover?: (triangle: number | null) => void;
  /** What is drawn over the triangles, given the scale to which the picture is zoomed. */
  readonly children: (scale: number) => ReactNode;
}

export function Net(props: NetProps): ReactNode {
  const { triangles, margin, largestFit, labelOf, onHover, children, className, ...aria } = props;
  const svg = useRef<SVGSVGElement>(null);
  const bounds = useMemo(() => boundsOf(triangles.flat(), margin), [triangles, margin]);
  const { transform } = usePanZoom(svg, bounds, largestFit);
  return (
    <svg ref={svg} className={`net ${className}`} {...aria}>
      <g transform={transform.toString()}>
        {triangles.map((corners, triangle) => {
          const [label, [x, y]] = [labelOf?.(triangle, transform.k), centroid(corners)];
          return (
            <g
              key={triangle}
              className="net-triangle"
              onPointerEnter={() => onHover?.(triangle)}
              onPointerLeave={() => onHover?.(null)}
            >
              <polygon points={spellPoints(corners)} />
              {label && <text {...{ x, y }}>{label}</text>}
            </g>
          );
        })}
        {children(transform.k)}
      </g>
    </svg>
  );
}

interface NetEdgeProps {
  readonly tail: Point;
  readonly head: Point;
  /** An arrowhead, as an SVG path that points to the right, and the share of the way along the edge where it sits. */
  readonly arrow?: { readonly outline: string; readonly share: number };
  readonly label?: { readonly text: string; readonly at: Point };
  /** The factor by which the arrowhead and the label are enlarged. */
  readonly size?: number;
}

/** An edge of a net, which takes its colours from the group around it. Glued edges meet arrow to arrow. */
export function NetEdge({ tail, head, arrow, label, size = 1 }: NetEdgeProps): ReactNode {
  const angle = (Math.atan2(head[1] - tail[1], head[0] - tail[0]) * 180) / Math.PI;
  const placed = ([x, y]: Point): string => `translate(${x} ${y}) scale(${size})`;
  return (
    <>
      <polyline points={spellPoints([tail, head])} />
      {arrow && (
        <path
          className="net-arrow"
          d={arrow.outline}
          transform={`${placed(between(tail, head, arrow.share))} rotate(${angle})`}
        />
      )}
      {label && <text transform={placed(label.at)}>{label.text}</text>}
    </>
  );
}
