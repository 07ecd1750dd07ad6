import { useEffect, useMemo, useState } from "react";
import { useStore } from "zustand";
import type { Exploration, Explored } from "../../../workers/jobs/treewidth.ts";
import { useAnswer, type Answer } from "../../state/answers.ts";
import { startExplorer, type ExplorerStore } from "./explorer-state.ts";
import { cutAt, marksOf, stepAt, type Focus, type Marks } from "./focus.ts";
import type { Words } from "./words.ts";

export function useExplorerStore(subject: Explored): Answer<ExplorerStore> {
  const [owner] = Object.values(subject) as object[];
  return useAnswer(owner, "explorer", (controller) => startExplorer(subject, controller));
}

export interface ExplorerView {
  readonly exploration: Exploration;
  readonly focus: Focus | null;
  readonly marks: Marks | null;
  /** Whether the bag in focus is only pointed at, and not selected. */
  readonly isPassing: boolean;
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
  const isPassing = useStore(store, ({ selected }) => bag !== null && bag !== selected);
  const view = useMemo(() => {
    const focus = step > 0 ? stepAt(exploration, step) : bag === null ? null : cutAt(exploration, bag);
    return { exploration, focus, marks: focus && marksOf(exploration, focus) };
  }, [exploration, step, bag]);
  return useMemo(() => ({ ...view, isPassing }), [view, isPassing]);
}

/** The time for which the pointer must rest on a bag, and off all bags, before the pictures follow it. */
const [REST_ON_MILLISECONDS, REST_OFF_MILLISECONDS] = [90, 250];

/** The view for the pictures to show. They ignore the bags, and the gaps, that the pointer crosses on its way. */
export function useRested(view: ExplorerView): ExplorerView {
  const [rested, setRested] = useState(view);
  const isClick = rested.isPassing && !view.isPassing && view.focus === rested.focus;
  const waits =
    view.exploration === rested.exploration &&
    view.focus?.kind !== "step" &&
    (view.isPassing || (rested.isPassing && !isClick));
  if (!waits && rested !== view) setRested(view);
  useEffect(() => {
    const timer = setTimeout(
      () => setRested(view),
      view.isPassing ? REST_ON_MILLISECONDS : REST_OFF_MILLISECONDS,
    );
    return () => clearTimeout(timer);
  }, [view]);
  return waits ? rested : view;
}
