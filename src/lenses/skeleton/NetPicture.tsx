import { useMemo, type ReactNode } from "react";
import { facetAt } from "../../../engine/triangulation/dual-graph.ts";
import { facetVertices } from "../../../engine/triangulation/facet-names.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import type { UnfoldedNet } from "../../../workers/layout/net.ts";
import { between, scaled, type Point } from "../../../engine/maths/point.ts";
import type { Target } from "../../../workers/shared/target.ts";
import { colourOf, markOf } from "../../stage/colours.ts";
import { Net, NetEdge } from "../../stage/Net.tsx";
import { hover } from "../../state/selection.ts";

const UNIT = 36;
const ARROW = { outline: "M5 0L-4 4V-4z", share: 0.5 };
/** The least scale at which the words on a net can be read. */
const LEAST_LABEL_SCALE = 0.6;

interface NetPictureProps {
  readonly label: string;
  readonly surface: Triangulation;
  readonly net: UnfoldedNet;
  readonly targetOf: (triangle: number) => Target;
}

/** The net of a link or a boundary. Edges that are glued to each other have the same colour, letter and arrow. */
export function NetPicture({ label, surface, net, targetOf }: NetPictureProps): ReactNode {
  const triangles = useMemo(
    () => net.corners.map((corners) => corners.map((corner) => scaled(corner, UNIT))),
    [net],
  );
  const seams = Array.from(net.pairs.keys()).filter((port) => !net.stuck[port]);
  return (
    <Net
      className="skeleton-net"
      role="img"
      aria-label={label}
      triangles={triangles}
      margin={16}
      largestFit={1.6}
      labelOf={(triangle, scale) => (scale >= LEAST_LABEL_SCALE ? surface.description(triangle) : null)}
      onHover={(triangle) => hover(triangle === null ? null : targetOf(triangle))}
    >
      {(scale) =>
        seams.map((port) => (
          <Seam key={port} {...{ surface, port, triangles, scale }} pair={net.pairs[port]} />
        ))
      }
    </Net>
  );
}

interface SeamProps {
  readonly surface: Triangulation;
  readonly port: number;
  readonly pair: number;
  readonly triangles: readonly (readonly Point[])[];
  readonly scale: number;
}

/** An edge along which the surface was cut, or else an edge of its boundary, which has no pair. */
function Seam({ surface, port, pair, triangles, scale }: SeamProps): ReactNode {
  const { simplex, facet } = facetAt(surface, port);
  const ends = facetVertices(2, facet);
  // The arrow runs towards the greater corner on the side with the lesser port, and matches that on the other.
  const isReversed =
    pair >= 0 &&
    surface.partnerPort(port) < port &&
    surface.image(simplex, facet, ends[0]) > surface.image(simplex, facet, ends[1]);
  const [tail, head] = (isReversed ? ends.toReversed() : ends).map((corner) => triangles[simplex][corner]);
  if (pair < 0)
    return (
      <g className="net-boundary">
        <NetEdge tail={tail} head={head} />
      </g>
    );
  const label = {
    text: markOf(pair),
    at: between(between(tail, head, 0.5), triangles[simplex][facet], -0.19),
  };
  return (
    <g className="net-seam" color={colourOf(pair)}>
      <NetEdge tail={tail} head={head} arrow={ARROW} label={scale >= LEAST_LABEL_SCALE ? label : undefined} />
    </g>
  );
}
