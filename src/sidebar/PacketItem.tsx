import { ChevronDown, ChevronRight } from "lucide-react";
import { memo, useState, type ComponentProps, type DragEvent, type ReactNode } from "react";
import { DECORATED_TAG } from "../../engine/formats/list/decorated-tag.ts";
import { hasChildren, type Outline, type TreePlace } from "../../workers/shared/outline.ts";
import { movePacket } from "../state/changes.ts";
import { labelAt, selectPacket, setExpanded, useDocument } from "../state/document.ts";
import { attempt } from "../state/notices.ts";
import { FINGER_ROW_HEIGHT, useScreen } from "../state/screen.ts";
import { closeDialog } from "../state/view.ts";
import { PACKET_TYPES } from "./packet-types.ts";
import { dropPlace, type DropZone } from "./rows.ts";

/** The depth past which packets are indented no further, so that their labels stay in view. */
const DEEPEST_INDENT = 10;

export function useRowHeight(): number {
  return useScreen(({ touch }) => (touch ? FINGER_ROW_HEIGHT : 26));
}

export function elementId(id: number): string {
  return `packet-${id}`;
}

interface PacketItemProps {
  readonly outline: Outline;
  readonly row: number;
  readonly expanded: boolean;
  readonly selected: boolean;
}

export const PacketItem = memo(function PacketItem({
  outline,
  row,
  expanded,
  selected,
}: PacketItemProps): ReactNode {
  const label = labelAt({ outline, name: useDocument((document) => document.name) }, row);
  const id = outline.ids[row];
  const { icon: Icon, title } = PACKET_TYPES[outline.types[row]];
  const isBranch = hasChildren(outline, row);
  const Chevron = expanded ? ChevronDown : ChevronRight;
  function open(): void {
    attempt(selectPacket(id));
    if (isBranch && (!expanded || selected)) setExpanded(id, !expanded);
    // The drawer of a small screen gets out of the way, unless the person is on their way down the tree.
    if (!isBranch || outline.types[row] !== "container") closeDialog();
  }
  return (
    // The tree as a whole has the focus and takes the keys.
    // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus
    <div
      id={elementId(id)}
      role="treeitem"
      className="packet-item row"
      style={{ height: useRowHeight(), paddingLeft: 4 + 12 * Math.min(outline.depths[row], DEEPEST_INDENT) }}
      title={`${label} (${title})`}
      aria-level={outline.depths[row] + 1}
      aria-selected={selected}
      aria-expanded={isBranch ? expanded : undefined}
      onClick={open}
      onContextMenu={() => attempt(selectPacket(id))}
      {...useDragToMove(outline, row)}
    >
      <Chevron
        aria-hidden
        className="chevron"
        visibility={isBranch ? "visible" : "hidden"}
        onClick={(event) => {
          event.stopPropagation();
          setExpanded(id, !expanded);
        }}
      />
      <Icon aria-hidden className={`packet-icon ${outline.types[row]}-icon`} />
      <span className="truncated">{label}</span>
      {outline.tags
        .get(row)
        ?.filter((tag) => !tag.startsWith(DECORATED_TAG))
        .map((tag) => (
          <span key={tag} className="chip truncated">
            {" "}
            {tag}
          </span>
        ))}
    </div>
  );
});

/** The packet that is being dragged, which the browser's events do not reveal until it is dropped. */
let draggedId: number | null = null;

function useDragToMove(
  outline: Outline,
  row: number,
): ComponentProps<"div"> & { "data-drop": DropZone | undefined } {
  const [zone, setZone] = useState<DropZone>();
  const touch = useScreen((screen) => screen.touch);
  function placeFor(event: DragEvent): (TreePlace & { zone: DropZone }) | null {
    const { top, height } = event.currentTarget.getBoundingClientRect();
    const share = (event.clientY - top) / height;
    const zone = row === 0 ? "inside" : share < 0.28 ? "before" : share > 0.72 ? "after" : "inside";
    const place = draggedId !== null && dropPlace(outline, outline.ids.indexOf(draggedId), row, zone);
    return place ? { zone, ...place } : null;
  }
  return {
    // By touch a drag would begin with a long press, which opens the menu. That has commands to move a packet.
    draggable: row > 0 && !touch,
    "data-drop": zone,
    onDragStart(event) {
      draggedId = outline.ids[row];
      event.dataTransfer.setData("text/plain", outline.labels[row]);
    },
    onDragEnd: () => void (draggedId = null),
    onDragOver(event) {
      const place = placeFor(event);
      if (place) event.preventDefault();
      setZone(place?.zone);
    },
    onDragLeave: () => setZone(undefined),
    onDrop(event) {
      const place = placeFor(event);
      event.preventDefault();
      setZone(undefined);
      if (place) attempt(movePacket("Move packet", draggedId!, place));
    },
  };
}
