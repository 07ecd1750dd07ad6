import { useMemo, type ReactNode } from "react";
import { edgesOf, type Graph } from "../../../engine/treewidth/graph.ts";
import { counted } from "../../../engine/words.ts";
import { LARGEST_DRAWN, type Spot } from "../../../workers/shared/geometry.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { groupBy } from "../../components/group-by.ts";
import type { Marks } from "../../lenses/treewidth/focus.ts";
import { straightEdge, type GraphDrawing } from "../../stage/export/graph-drawing.ts";
import { linePath, nodeAt } from "../../stage/graph/shapes.ts";
import { useJob } from "../../state/answers.ts";
import { PacketHeader } from "../PacketHeader.tsx";
import type { ViewerProps } from "../viewer-props.ts";
import { ExploredPanes, MarkingExplorer, useMarking, type Marking } from "./ExploredPanes.tsx";
import { MarkedPicture } from "./MarkedPicture.tsx";

/** Vertices are numbered from 1, as in the file. */
const WORDS = { graph: "graph", vertex: "vertex", vertices: "vertices", firstNumber: 1 };
/** The most edges that are drawn, since each is a spring in every tick of the layout. */
const MOST_EDGES_DRAWN = 100_000;

export default function GraphViewer({ id, view: { graph } }: ViewerProps<"graph">): ReactNode {
  const marking = useMarking();
  const edgeCount = useMemo(() => graph.reduce((sum, { length }) => sum + length, 0) / 2, [graph]);
  const isDrawn = graph.length <= LARGEST_DRAWN && edgeCount <= MOST_EDGES_DRAWN;
  const layout = useJob("Laying out the graph", "placeVertices", isDrawn ? graph : null, null);
  const picture = isDrawn ? (
    <Awaited answer={layout} panel>
      {(positions) => <GraphPicture graph={graph} positions={positions} marking={marking} />}
    </Awaited>
  ) : (
    <p className="centred-note">
      Graphs are drawn up to 20,000 vertices and 100,000 edges. The explorer works beyond that.
    </p>
  );
  return (
    <>
      <PacketHeader id={id}>
        <ul className="facts">
          <li>{counted(graph.length, "vertex", "vertices")}</li>
          <li>{counted(edgeCount, "edge")}</li>
        </ul>
      </PacketHeader>
      {graph.length === 0 ? (
        <p className="centred-note">The graph is empty.</p>
      ) : (
        <ExploredPanes title="Graph" picture={picture}>
          <MarkingExplorer subject={{ graph }} words={WORDS} packetId={id} marking={marking} />
        </ExploredPanes>
      )}
    </>
  );
}

function GraphPicture({
  graph,
  positions,
  marking,
}: {
  graph: Graph;
  positions: Float32Array;
  marking: Marking;
}): ReactNode {
  const spots = useMemo(() => graph.map((_, vertex) => nodeAt(positions, vertex)), [graph, positions]);
  const edges = useMemo(() => edgePaths(graph, positions, marking.marks), [graph, positions, marking.marks]);
  return (
    <MarkedPicture
      description="The graph's vertices and edges"
      positions={positions}
      spots={spots}
      largestFit={1.4}
      firstNumber={WORDS.firstNumber}
      marks={marking.marks}
      pointing={marking}
      drawing={() => graphDrawing(graph, spots)}
    >
      {edges}
    </MarkedPicture>
  );
}

function graphDrawing(graph: Graph, spots: readonly Spot[]): GraphDrawing {
  const nodes = spots.map((at, vertex) => ({ label: `${vertex + WORDS.firstNumber}`, at }));
  return { nodes, edges: Array.from(edgesOf(graph), ([from, to]) => straightEdge(nodes, from, to)) };
}

/** The edges, in one path for each colour. Those that the explorer has coloured are thicker. */
function edgePaths(graph: Graph, positions: Float32Array, marks: Marks | null): ReactNode {
  const byColour = groupBy(edgesOf(graph), ([first, second]) => {
    const isGone = marks && !(marks.colours[first] && marks.colours[second]);
    return isGone ? "var(--line)" : (marks?.edgeColour(first, second) ?? "var(--line-strong)");
  });
  return Array.from(byColour, ([colour, edges]) => {
    const path = edges.map(([from, to]) => linePath(nodeAt(positions, from), nodeAt(positions, to))).join("");
    return <path key={colour} d={path} stroke={colour} strokeWidth={colour.startsWith("#") ? 4 : 2} />;
  });
}
