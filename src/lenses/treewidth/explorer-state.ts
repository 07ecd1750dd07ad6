/** What the explorer holds for one triangulation, link or graph. It is kept with that, so it is there on coming back. */
import { createStore, type StoreApi } from "zustand";
import { runInPool } from "../../../workers/client/pool.ts";
import type { Exploration, Explored, Reshaping } from "../../../workers/jobs/treewidth.ts";
import { runJob, runTask } from "../../state/tasks.ts";

export interface ExplorerState {
  readonly subject: Explored;
  readonly exploration: Exploration;
  /** The best bounds that any search has shown, whichever decomposition is on view. */
  readonly lower: number;
  readonly best: Pick<Exploration, "upper" | "decomposition">;
  readonly selected: number | null;
  readonly hovered: number | null;
  /** The number of the elimination on show, from 1; or 0 while the player is not in use. */
  readonly step: number;
  readonly playing: boolean;
  readonly program: number;
  readonly search: AbortController | null;
}

export type ExplorerStore = StoreApi<ExplorerState>;

const TASK = "Tree decomposition";

export async function startExplorer(subject: Explored, controller: AbortController): Promise<ExplorerStore> {
  const exploration = await runJob(TASK, "explore", subject, { action: "greedy" }, controller);
  const { lower } = exploration;
  return createStore<ExplorerState>(() => ({
    subject,
    lower,
    best: exploration,
    program: 0,
    search: null,
    ...showing(exploration),
  }));
}

function showing(
  exploration: Exploration,
): Pick<ExplorerState, "exploration" | "selected" | "hovered" | "step" | "playing"> {
  const selected = exploration.middle < 0 ? null : exploration.middle;
  return { exploration, selected, hovered: null, step: 0, playing: false };
}

export async function reshape(store: ExplorerStore, reshaping: Reshaping): Promise<void> {
  const exploration = await runJob(TASK, "explore", store.getState().subject, reshaping);
  store.setState(({ best }) => ({
    ...showing(exploration),
    ...(reshaping.action === "reroot" && { selected: exploration.decomposition.bags.length - 1 }),
    best: exploration.upper < best.upper ? exploration : best,
  }));
}

export function rerootAt(store: ExplorerStore, bag: number): Promise<void> {
  return reshape(store, { action: "reroot", decomposition: store.getState().exploration.decomposition, bag });
}

/** Searches for the exact treewidth. Each better bound is shown as it is found, and outlasts a cancellation. */
export async function searchExactly(store: ExplorerStore): Promise<void> {
  const search = new AbortController();
  store.setState({ search });
  try {
    await runTask(
      "Exact treewidth",
      async (watcher) => {
        for (;;) {
          const { lower, best, exploration } = store.getState();
          const { upper, decomposition } = best;
          if (upper < exploration.upper) await reshape(store, { action: "show", decomposition });
          if (lower >= upper) return;
          const found = await runInPool(
            "improveBounds",
            exploration.graph,
            { lower, upper, decomposition },
            watcher,
          );
          store.setState((now) => ({
            lower: found.lower,
            best: found.upper < now.best.upper ? found : now.best,
          }));
        }
      },
      search,
    );
  } finally {
    store.setState({ search: null });
  }
}

export function selectBag(store: ExplorerStore, selected: number | null): void {
  store.setState({ selected, step: 0, playing: false });
}

export function goToStep(store: ExplorerStore, step: number, playing = false): void {
  const { length } = store.getState().exploration.order;
  store.setState({
    step: Math.max(0, Math.min(length, step)),
    playing: playing && step < length,
    hovered: null,
  });
}
