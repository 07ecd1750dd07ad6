import { useMemo } from "react";
import { useStore } from "zustand";
import type { Explored } from "../../../workers/jobs/treewidth.ts";
import { useAnswer, type Answer } from "../../state/answers.ts";
import { startExplorer, type ExplorerStore } from "./explorer-state.ts";
import { cutAt, marksOf, stepAt, type Focus, type Marks } from "./focus.ts";
import type { Words } from "./words.ts";

export function useExplorerStore(subject: Explored): Answer<ExplorerStore> {
  const [owner] = Object.values(subject) as object[];
  return useAnswer(owner, "explorer", (controller) => startExplorer(subject, controller));
}

export interface ExplorerView {
  readonly focus: Focus | null;
  readonly marks: Marks | null;
}

export interface ExplorerProps {
  readonly store: ExplorerStore;
  readonly view: ExplorerView;
  readonly words: Words;
  readonly packetId: number;
  /** The vertex that is pointed at or selected in the graph's own picture. */
  readonly pointed: number | null;
}

/** The player's step if it is in use, and otherwise the bag that is pointed at or selected. */
export function useFocus(store: ExplorerStore): ExplorerView {
  const exploration = useStore(store, (state) => state.exploration);
  const step = useStore(store, (state) => state.step);
  const bag = useStore(store, ({ hovered, selected }) => (step > 0 ? null : (hovered ?? selected)));
  return useMemo(() => {
    const focus = step > 0 ? stepAt(exploration, step) : bag === null ? null : cutAt(exploration, bag);
    return { focus, marks: focus && marksOf(exploration, focus) };
  }, [exploration, step, bag]);
}
