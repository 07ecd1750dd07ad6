import { useCallback, type ReactNode } from "react";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import type { SurfaceNet } from "../../../workers/layout/net.ts";
import type { Target } from "../../../workers/shared/target.ts";
import { Net } from "../../stage/Net.tsx";
import { hover } from "../../state/selection.ts";

interface NetPictureProps {
  readonly label: string;
  readonly surface: Triangulation;
  readonly net: SurfaceNet;
  readonly targetOf: (triangle: number) => Target;
}

/** The net of a link or a boundary. Sides that are glued to each other have the same colour, letter and arrow. */
export function NetPicture({ label, surface, net, targetOf }: NetPictureProps): ReactNode {
  return (
    <Net
      className="skeleton-net"
      role="img"
      aria-label={label}
      net={net}
      isColoured
      labelOf={useCallback((triangle) => surface.description(triangle), [surface])}
      onHover={(triangle) => hover(triangle === null ? null : targetOf(triangle))}
    />
  );
}
