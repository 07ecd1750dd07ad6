import type { ReactNode } from "react";
import { nameFacet } from "../../engine/triangulation/facet-names.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { facetWord } from "../../engine/words.ts";
import { CommandButton } from "../commands/CommandControls.tsx";
import { isTyping } from "../commands/use-shortcuts.ts";
import { useWindowEvent } from "../components/use-window-event.ts";
import { useDocument } from "../state/document.ts";
import { backOut, useGluing } from "../state/gluing.ts";
import { useScreen } from "../state/screen.ts";
import { select, useSelection } from "../state/selection.ts";
import { useView } from "../state/view.ts";
import { gluingCommands } from "./face-commands.ts";

const MOUSE_WORDS = { pick: "Click", zoom: "scroll", menu: "right-click", backOut: "press Escape" };
const FINGER_WORDS = { pick: "Tap", zoom: "pinch", menu: "hold", backOut: "this one to back out" };

/** Says what is under the pointer or selected, and what to do next. */
export function StatusLine({ triangulation }: { triangulation: Triangulation }): ReactNode {
  const hovered = useSelection((state) => state.hovered);
  const selected = useSelection((state) => state.selected);
  const first = useGluing((state) => state.first);
  const second = useGluing((state) => state.second);
  const editable = useDocument(({ shown }) => shown?.view.type === "triangulation");
  useWindowEvent("keydown", onEscape);
  const words = useScreen((screen) => screen.touch) ? FINGER_WORDS : MOUSE_WORDS;
  const { dimension } = triangulation;
  const picking =
    first &&
    (second
      ? "Choose how to match them."
      : `Glue ${nameFacet(dimension, first)} to… ${words.pick.toLowerCase()} another free ${facetWord(dimension)}, or ${words.backOut}.`);
  const text = picking ?? (hovered ?? selected)?.label;
  const shown = text ?? hint(triangulation, editable, words);
  const commands =
    selected && !first && (!hovered || hovered.key === selected.key)
      ? gluingCommands(triangulation, selected)
      : [];
  return (
    <div className="status-line row">
      <span className={text ? "truncated" : "truncated quiet"} title={shown}>
        {shown}
      </span>
      {commands.map((command) => (
        <CommandButton key={command.title} command={command} />
      ))}
    </div>
  );
}

function hint(
  { dimension, neighbours, size }: Triangulation,
  editable: boolean,
  { pick, zoom, menu }: typeof MOUSE_WORDS,
): string {
  if (size === 0) return "";
  const moving = dimension === 3 ? "Drag to turn" : "Drag to pan";
  if (!editable) return `${moving}, ${zoom} to zoom. ${pick} to select.`;
  if (neighbours.includes(-1))
    return `${pick} a free ${facetWord(dimension)}, then another, to glue them. ${moving}.`;
  return dimension <= 3
    ? `${pick} ${dimension === 2 ? "a side" : "a face"} to see its partner. ${moving}, ${menu} for moves.`
    : `${moving}, ${zoom} to zoom, ${menu} for moves.`;
}

/** Escape undoes one thing at a time: a gluing under way, then the selection, then a pane that fills the window. */
function onEscape(event: KeyboardEvent): void {
  if (event.key !== "Escape" || event.defaultPrevented || isTyping(event)) return;
  if (useGluing.getState().first) backOut();
  else if (useSelection.getState().selected) select(null);
  else useView.setState({ maximised: null });
}
