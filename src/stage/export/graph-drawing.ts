import type { Curve, Spot } from "../../../workers/shared/geometry.ts";

/** A graph as it is drawn on the page, ready for export. Lengths are pixels, and colours are `#rrggbb`. */
export interface GraphDrawing {
  readonly nodes: readonly { readonly label: string; readonly at: Spot; readonly colour?: string }[];
  readonly edges: readonly DrawnEdge[];
  /** Whether the nodes are boxes that fit their labels, in place of circles. */
  readonly boxes?: boolean;
}

interface DrawnEdge {
  readonly from: number;
  /** The node at the far end, or null if the edge is a stub. */
  readonly to: number | null;
  readonly curve: Curve;
  /** The labels at the near end and at the far end. */
  readonly labels?: readonly string[];
  readonly colour?: string;
}

export function straightEdge(nodes: GraphDrawing["nodes"], from: number, to: number): DrawnEdge {
  return { from, to, curve: [nodes[from].at, nodes[from].at, nodes[to].at, nodes[to].at] };
}
