import "./components.css";
import { useVirtualizer } from "@tanstack/react-virtual";
import {
  Fragment,
  useEffect,
  useRef,
  type ComponentProps,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
} from "react";
import { FINGER_ROW_HEIGHT, useScreen } from "../state/screen.ts";

export function useRowHeight(): number {
  return useScreen(({ touch }) => (touch ? FINGER_ROW_HEIGHT : 28));
}

export interface Column {
  readonly title: ReactNode;
  /** The width is a track of a CSS grid, such as "minmax(90px, 1fr)". */
  readonly width: string;
  readonly sort?: "ascending" | "descending";
}

interface VirtualTableProps {
  readonly label: string;
  readonly columns: readonly Column[];
  readonly count: number;
  /** Draws the `Row` with an index. */
  readonly row: (index: number) => ReactNode;
  /** The index of a row to bring into view, whenever the index changes. */
  readonly reveal?: number | null;
  /** Whether the cells take the focus themselves. */
  readonly cellFocus?: boolean;
}

/** A table that draws only the rows in view. */
export function VirtualTable({
  label,
  columns,
  count,
  row,
  reveal,
  cellFocus = false,
}: VirtualTableProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const rowHeight = useRowHeight();
  const rows = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 3,
    scrollPaddingEnd: rowHeight,
  });
  useEffect(() => rows.measure(), [rows, rowHeight]);
  useEffect(() => {
    if (typeof reveal === "number" && reveal >= 0) rows.scrollToIndex(reveal);
  }, [rows, reveal]);
  const shown = rows.getVirtualItems();
  const style = {
    "--columns": columns.map(({ width }) => width).join(" "),
    "--row-height": `${rowHeight}px`,
  } as CSSProperties;
  return (
    <div
      ref={scroller}
      className="table scrolling"
      role="grid"
      aria-label={label}
      aria-rowcount={count + 1}
      tabIndex={cellFocus ? -1 : 0}
      style={style}
      onKeyDown={cellFocus ? undefined : moveBetweenRows}
    >
      <div role="rowgroup" className="table-head">
        <div role="row" aria-rowindex={1}>
          {columns.map(({ title, sort }, at) => (
            <div key={at} role="columnheader" aria-sort={sort}>
              {title}
            </div>
          ))}
        </div>
      </div>
      <div role="rowgroup" style={{ height: rows.getTotalSize(), paddingTop: shown[0]?.start }}>
        {shown.map(({ index }) => (
          <Fragment key={index}>{row(index)}</Fragment>
        ))}
      </div>
    </div>
  );
}

function moveBetweenRows(event: KeyboardEvent<HTMLElement>): void {
  const current = (event.target as HTMLElement).closest<HTMLElement>(".clickable");
  if (current && (event.key === "Enter" || event.key === " ")) current.click();
  else if (event.key === "ArrowUp") (current?.previousElementSibling as HTMLElement | null)?.focus();
  else if (event.key !== "ArrowDown") return;
  else
    (
      (current
        ? current.nextElementSibling
        : event.currentTarget.querySelector(".clickable")) as HTMLElement | null
    )?.focus();
  event.preventDefault();
}

export function Row({ index, ...row }: { index: number } & ComponentProps<"div">): ReactNode {
  return (
    <div
      role="row"
      aria-rowindex={index + 2}
      {...(row.onClick && { className: "clickable", tabIndex: -1 })}
      {...row}
    />
  );
}

export function Cell({ children, ...cell }: ComponentProps<"div">): ReactNode {
  return (
    <div role="gridcell" {...cell}>
      {typeof children === "string" ? (
        <span className="truncated" title={children}>
          {children}
        </span>
      ) : (
        children
      )}
    </div>
  );
}
