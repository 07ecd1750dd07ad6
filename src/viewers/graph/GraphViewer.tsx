import { useMemo, useState, type ReactNode } from "react";
import { edgesOf, type Graph } from "../../../engine/treewidth/graph.ts";
import { counted } from "../../../engine/words.ts";
import { LARGEST_DRAWN, type Curve } from "../../../workers/shared/geometry.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { groupBy } from "../../components/group-by.ts";
import type { Marks } from "../../lenses/treewidth/focus.ts";
import { useArrangement } from "../../lenses/treewidth/use-arrangement.ts";
import { AlongTreeSwitch } from "../../stage/graph/AlongTree.tsx";
import { useAlongTree } from "../../stage/graph/arrangement.ts";
import { detours } from "../../stage/graph/detours.ts";
import { atLeast, leastPixelsAmong } from "../../stage/graph/least-widths.ts";
import { arc, nodeAt, strandPath } from "../../stage/graph/shapes.ts";
import { useGlide } from "../../stage/graph/use-glide.ts";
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
      {(positions) => <GraphPicture graph={graph} own={positions} marking={marking} />}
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
  own,
  marking,
}: {
  graph: Graph;
  own: Float32Array;
  marking: Marking;
}): ReactNode {
  const arrangement = useArrangement(marking.view);
  // The last arrangement stays until the next decomposition has been laid out.
  const [kept, setKept] = useState(arrangement);
  if (arrangement && arrangement !== kept) setKept(arrangement);
  const shown = useAlongTree() && kept?.positions.length === own.length ? kept : null;
  const positions = useGlide(graph, shown?.positions ?? own);
  const spots = useMemo(() => graph.map((_, vertex) => nodeAt(positions, vertex)), [graph, positions]);
  const edges = useMemo(() => edgesAt(graph, positions, shown?.wall?.nodes), [graph, positions, shown]);
  const paths = useMemo(() => edgePaths(graph, edges, marking.marks), [graph, edges, marking.marks]);
  return (
    <>
      <MarkedPicture
        description="The graph's vertices and edges"
        positions={positions}
        spots={spots}
        largestFit={1.4}
        firstNumber={WORDS.firstNumber}
        marks={marking.marks}
        pointing={marking}
        arrangement={positions === arrangement?.positions ? arrangement : null}
        drawing={() => ({
          nodes: spots.map((at, vertex) => ({ label: `${vertex + WORDS.firstNumber}`, at })),
          edges,
        })}
      >
        {paths}
      </MarkedPicture>
      <AlongTreeSwitch />
    </>
  );
}

interface CurvedEdge {
  readonly from: number;
  readonly to: number;
  readonly curve: Curve;
}

function edgesAt(graph: Graph, positions: Float32Array, wall?: readonly number[]): CurvedEdge[] {
  const detour = detours(positions, wall);
  return Array.from(edgesOf(graph), ([from, to]) => ({
    from,
    to,
    curve: arc(nodeAt(positions, from), nodeAt(positions, to), detour(from, to)),
  }));
}

/** The edges, in one path for each colour. Those that the explorer has coloured are thicker. */
function edgePaths(graph: Graph, edges: readonly CurvedEdge[], marks: Marks | null): ReactNode {
  const byColour = groupBy(edges, ({ from, to }) => {
    const isGone = marks && !(marks.colours[from] && marks.colours[to]);
    return isGone ? "var(--line)" : (marks?.edgeColour(from, to) ?? "var(--line-strong)");
  });
  return Array.from(byColour, ([colour, alike]) => (
    <path
      key={colour}
      d={alike.map(strandPath).join("")}
      stroke={colour}
      style={atLeast(colour.startsWith("#") ? 3 : 2, leastPixelsAmong(graph.length).edge)}
    />
  ));
}
