import { useMemo } from "react";
import { LARGEST_DRAWN } from "../../../workers/shared/geometry.ts";
import { useAlongTree, type GraphArrangement } from "../../stage/graph/arrangement.ts";
import { useAnswer } from "../../state/answers.ts";
import { runJob } from "../../state/tasks.ts";
import { partGraph } from "./part-graph.ts";
import type { ExplorerView } from "./use-explorer.ts";

const TITLE = "Laying the graph out along the tree";

/** The graph along the tree of bags, opened at the bag in focus. It is null until it is ready, or if it is not wanted. */
export function useArrangement(view: ExplorerView | null): GraphArrangement | null {
  const exploration = view?.exploration;
  const isWanted = useAlongTree() && exploration && exploration.graph.length <= LARGEST_DRAWN;
  const { value: layout } = useAnswer(isWanted ? exploration : null, "along the tree", (controller) =>
    runJob(TITLE, "layOutAlongTree", exploration!.graph, exploration!.decomposition, controller),
  );
  const cut = view?.focus?.kind === "cut" ? view.focus : null;
  return useMemo(() => {
    if (!exploration || !layout) return null;
    if (!cut) return { layout, positions: layout.positions, wall: null };
    const bag = exploration.decomposition.bags[cut.bag];
    return { layout, ...partGraph(exploration.graph, layout.positions, bag, cut.pieces) };
  }, [exploration, layout, cut]);
}
