import { spell } from "../../../engine/maths/permutation.ts";
import { facetAt } from "../../../engine/triangulation/dual-graph.ts";
import { useSelection } from "../../state/selection.ts";
import { nodeAt, type Strand } from "../graph/shapes.ts";
import type { Scene } from "../scene.ts";
import type { GraphDrawing } from "./graph-drawing.ts";

/** The dual graph for export. It is black, as for a paper, apart from what the open lens has painted. */
export function dualGraphDrawing({ triangulation, model }: Scene, strands: readonly Strand[]): GraphDrawing {
  const { paint } = useSelection.getState();
  return {
    nodes: Array.from({ length: triangulation.size }, (_, simplex) => ({
      label: `${simplex}`,
      at: nodeAt(model.graph, simplex),
      colour: paint?.simplexColours?.[simplex] ?? undefined,
    })),
    edges: strands
      .filter((strand, port) => strand.port === port)
      .map(({ port, other, curve }) => {
        const ends = (other < 0 ? [port] : [port, other]).map((end) => facetAt(triangulation, end));
        return {
          from: ends[0].simplex,
          to: ends[1]?.simplex ?? null,
          curve,
          labels: ends.map(({ facet }) => spell([facet])),
          colour: paint?.facetColours?.get(port) ?? paint?.facetColours?.get(other),
        };
      }),
  };
}
