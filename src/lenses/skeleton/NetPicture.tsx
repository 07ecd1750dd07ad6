import { useMemo, useRef, type ReactNode } from "react";
import { facetAt } from "../../../engine/triangulation/dual-graph.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import type { Net } from "../../../workers/layout/net.ts";
import { between, centroid, scaled, type Point } from "../../../workers/shared/geometry.ts";
import type { Target } from "../../../workers/shared/target.ts";
import { boundsOf, usePanZoom } from "../../components/use-pan-zoom.ts";
import { colourOf, markOf } from "../../stage/colours.ts";
import { hover } from "../../state/selection.ts";

const UNIT = 36;
/** Below this scale the words cannot be read. */
const LEAST_LABEL_SCALE = 0.6;

interface NetPictureProps {
  readonly label: string;
  readonly surface: Triangulation;
  readonly net: Net;
  readonly targetOf: (triangle: number) => Target;
}

const spell = (points: readonly Point[]): string =>
  points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");

/** A surface cut open and laid flat. Edges that are glued to each other have the same colour, letter and arrow. */
export function NetPicture({ label, surface, net, targetOf }: NetPictureProps): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  const triangles = useMemo(
    () => net.corners.map((corners) => corners.map((corner) => scaled(corner, UNIT))),
    [net],
  );
  const bounds = useMemo(() => boundsOf(triangles.flat(), 16), [triangles]);
  const { transform } = usePanZoom(svg, bounds, 1.6);
  const labelled = transform.k >= LEAST_LABEL_SCALE;
  return (
    <svg ref={svg} className="net" role="img" aria-label={label}>
      <g transform={transform.toString()}>
        {triangles.map((corners, triangle) => (
          <g
            key={triangle}
            className="net-triangle"
            onPointerEnter={() => hover(targetOf(triangle))}
            onPointerLeave={() => hover(null)}
          >
            <polygon points={spell(corners)} />
            {labelled && (
              <text x={centroid(corners)[0]} y={centroid(corners)[1]}>
                {surface.description(triangle)}
              </text>
            )}
          </g>
        ))}
        {Array.from(
          net.pairs,
          (pair, port) =>
            !net.stuck[port] && (
              <Seam
                key={port}
                surface={surface}
                port={port}
                pair={pair}
                corners={triangles[Math.floor(port / 3)]}
                labelled={labelled}
              />
            ),
        )}
      </g>
    </svg>
  );
}

interface SeamProps {
  readonly surface: Triangulation;
  readonly port: number;
  readonly pair: number;
  readonly corners: readonly Point[];
  readonly labelled: boolean;
}

function Seam({ surface, port, pair, corners, labelled }: SeamProps): ReactNode {
  const { simplex, facet } = facetAt(surface, port);
  const ends = [0, 1, 2].filter((corner) => corner !== facet);
  if (pair < 0)
    return <polyline className="net-boundary" points={spell(ends.map((corner) => corners[corner]))} />;
  // The arrow runs towards the greater corner on the side with the lesser port, and matches that on the other.
  const isReversed =
    surface.partnerPort(port) < port &&
    surface.image(simplex, facet, ends[0]) > surface.image(simplex, facet, ends[1]);
  const [from, to] = (isReversed ? ends.toReversed() : ends).map((corner) => corners[corner]);
  const middle = between(from, to, 0.5);
  const angle = (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
  const [x, y] = between(middle, corners[facet], -0.19);
  return (
    <g className="net-seam" color={colourOf(pair)}>
      <polyline points={spell([from, to])} />
      <path d="M5 0L-4 4V-4z" transform={`translate(${middle[0]} ${middle[1]}) rotate(${angle})`} />
      {labelled && (
        <text x={x} y={y}>
          {markOf(pair)}
        </text>
      )}
    </g>
  );
}
