import { useVirtualizer } from "@tanstack/react-virtual";
import {
  useEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from "react";
import { hasChildren } from "../../workers/shared/outline.ts";
import { runCommand } from "../commands/command.ts";
import { ContextMenu } from "../commands/CommandControls.tsx";
import { deletePacket, packetSections } from "../commands/packet.ts";
import { openDocument } from "../state/changes.ts";
import { selectedRow, selectPacket, setExpanded, useDocument } from "../state/document.ts";
import { attempt } from "../state/notices.ts";
import { elementId, PacketItem, useRowHeight } from "./PacketItem.tsx";

const PAGE_ROWS = 20;

/** The packets in `rows`, of which only those in view are drawn. The selection follows the arrow keys. */
export function PacketTree({ rows, filter }: { rows: readonly number[]; filter: string }): ReactNode {
  const outline = useDocument((document) => document.outline);
  const selectedId = useDocument((document) => document.selectedId);
  const position = useMemo(() => rows.indexOf(outline.ids.indexOf(selectedId)), [rows, outline, selectedId]);
  const [menuAt, setMenuAt] = useState<{ x: number; y: number } | null>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const rowHeight = useRowHeight();
  const items = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 8,
  });
  useEffect(() => items.measure(), [items, rowHeight]);
  const revealed = useRef<unknown[]>([]);
  // Only a new selection, filter or tree scrolls; opening a branch elsewhere does not.
  useEffect(() => {
    const causes = [selectedId, outline, filter];
    if (position < 0 || causes.every((cause, at) => cause === revealed.current[at])) return;
    revealed.current = causes;
    items.scrollToIndex(position);
  }, [items, position, selectedId, outline, filter]);

  function openMenu(event: MouseEvent): void {
    event.preventDefault();
    setMenuAt({ x: event.clientX, y: event.clientY });
  }
  const shown = items.getVirtualItems();
  const active = shown.some(({ index }) => index === position) ? elementId(selectedId) : undefined;
  return (
    <>
      <div
        ref={scroller}
        className="packet-tree scrolling"
        role="tree"
        aria-label="Packets"
        aria-activedescendant={active}
        tabIndex={0}
        onKeyDown={(event) => navigate(event, rows, position)}
        onContextMenu={openMenu}
      >
        <div role="none" style={{ height: items.getTotalSize(), paddingTop: shown[0]?.start }}>
          {shown.map(({ index }) => (
            <PacketItem
              key={outline.ids[rows[index]]}
              outline={outline}
              row={rows[index]}
              expanded={rows[index + 1] < outline.ends[rows[index]]}
              selected={index === position}
            />
          ))}
        </div>
      </div>
      {menuAt && (
        <ContextMenu title="Packet" sections={packetSections} {...menuAt} onClose={() => setMenuAt(null)} />
      )}
    </>
  );
}

function navigate(event: KeyboardEvent, rows: readonly number[], position: number): void {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const document = openDocument();
  const { outline, selectedId } = document;
  const row = selectedRow(document);
  const isOpen = rows[position + 1] < outline.ends[row];
  const go = (to: number): void =>
    attempt(selectPacket(outline.ids[rows[Math.max(0, Math.min(rows.length - 1, to))]]));
  const actions: Record<string, (() => unknown) | undefined> = {
    ArrowDown: () => go(position + 1),
    ArrowUp: () => go(position - 1),
    PageDown: () => go(position + PAGE_ROWS),
    PageUp: () => go(position - PAGE_ROWS),
    Home: () => go(0),
    End: () => go(Infinity),
    ArrowRight: () =>
      isOpen ? go(position + 1) : hasChildren(outline, row) && setExpanded(selectedId, true),
    ArrowLeft: () => (isOpen ? setExpanded(selectedId, false) : go(rows.indexOf(outline.parents[row]))),
    Enter: () => setExpanded(selectedId, !isOpen),
    Delete: () => row > 0 && runCommand(deletePacket),
  };
  if (!actions[event.key]) return;
  event.preventDefault();
  actions[event.key]!();
}
