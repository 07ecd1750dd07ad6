import type { ReactNode } from "react";
import { referenceCorners } from "../../workers/shared/geometry.ts";

/** The picture of an empty triangulation: the dashed outline of the simplex that is not there yet. */
export function EmptyOutline({ dimension }: { dimension: number }): ReactNode {
  const corners = referenceCorners(dimension).map(([x, y]) => `${x} ${-y}`);
  const edges = corners.flatMap((from, at) => corners.slice(at + 1).map((to) => `M${from}L${to}`));
  return (
    <svg className="empty-outline" viewBox="-1.1 -1.1 2.2 2.2" aria-hidden>
      <path d={edges.join("")} />
    </svg>
  );
}
