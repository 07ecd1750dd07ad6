import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import type { Target } from "../../../workers/shared/target.ts";
import { openFaceMenu } from "../../stage/FaceMenu.tsx";
import { describeError } from "../../state/notices.ts";
import { hover, select, useEmphasis } from "../../state/selection.ts";

export interface CellPlace {
  readonly simplex: number;
  /** Column 0 is the simplex itself; then come its facets with their vertices in lexicographic order, as in Regina. */
  readonly column: number;
}

const STEPS: Record<string, readonly [rows: number, columns: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

export interface CursorProps extends CellPlace {
  readonly editable: boolean;
  readonly isCursor: boolean;
  /** Moves the cursor, to a place that may be past the edge of the table. */
  readonly onCursor: (place: CellPlace) => void;
}

interface EditableCellProps extends CursorProps {
  readonly role: "gridcell" | "rowheader";
  readonly targetKey: string;
  readonly target: () => Target;
  readonly inputLabel: string;
  readonly text: string;
  /** Stores what was typed, or rejects with what is wrong with it. */
  readonly commit: (text: string) => Promise<unknown>;
  readonly children: ReactNode;
}

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}

/** A cell that typing, Enter, a double click or a second tap edits. A wrong entry stays, with the reason beside it. */
export function EditableCell({
  role,
  targetKey,
  target,
  inputLabel,
  text,
  commit,
  children,
  editable,
  isCursor,
  onCursor,
  simplex,
  column,
}: EditableCellProps): ReactNode {
  const cell = useRef<HTMLDivElement>(null);
  const [draft, setDraft] = useState<string | null>(null);
  const [fault, setFault] = useState<string | null>(null);
  const faultId = useId();
  const submitting = useRef(false);
  const isSecondTap = useRef(false);
  useEffect(() => {
    const grid = cell.current!.closest("[role=grid]")!;
    if (isCursor && grid.contains(document.activeElement) && !cell.current!.contains(document.activeElement))
      cell.current!.focus();
  }, [isCursor]);

  function close(): void {
    submitting.current = true;
    if (cell.current?.contains(document.activeElement)) cell.current.focus();
    submitting.current = false;
    setDraft(null);
    setFault(null);
  }
  async function submit(typed: string): Promise<void> {
    if (submitting.current) return;
    submitting.current = true;
    try {
      if (typed !== text) await commit(typed);
      close();
    } catch (error) {
      setDraft((before) => before ?? text);
      setFault(describeError(error));
      submitting.current = false;
    }
  }
  function moveCursor(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step || event.altKey) return;
    event.preventDefault();
    onCursor({ simplex: simplex + step[0], column: column + step[1] });
  }
  function onCellKey(event: KeyboardEvent): void {
    const isPlain = editable && !event.ctrlKey && !event.metaKey && !event.altKey;
    if (isPlain && (event.key === "Delete" || event.key === "Backspace")) void submit("");
    else if (isPlain && (event.key === "Enter" || event.key === "F2")) setDraft(text);
    else if (isPlain && event.key.length === 1) setDraft(event.key);
    else return moveCursor(event);
    event.preventDefault();
  }
  function onInputKey(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key === "Enter") void submit(event.currentTarget.value);
    else if (event.key === "Escape") close();
    else if (event.key === "ArrowUp" || event.key === "ArrowDown") moveCursor(event);
  }
  return (
    // oxlint-disable-next-line jsx-a11y/no-static-element-interactions -- the role is one of two that are interactive
    <div
      ref={cell}
      role={role}
      className="editable-cell"
      tabIndex={isCursor ? 0 : -1}
      data-emphasis={useEmphasis(targetKey)}
      onFocus={() => {
        onCursor({ simplex, column });
        select(target());
      }}
      onPointerEnter={() => hover(target())}
      onPointerLeave={() => hover(null)}
      onKeyDown={draft === null ? onCellKey : undefined}
      onPointerDown={({ pointerType, currentTarget }) => {
        isSecondTap.current = pointerType !== "mouse" && document.activeElement === currentTarget;
      }}
      onClick={() => isSecondTap.current && editable && setDraft(draft ?? text)}
      onDoubleClick={() => editable && setDraft(draft ?? text)}
      onContextMenu={(event) => openFaceMenu(event, target())}
    >
      {children}
      {draft !== null && (
        <input
          className="code"
          aria-label={inputLabel}
          aria-invalid={fault !== null}
          aria-describedby={fault ? faultId : undefined}
          autoFocus
          autoCapitalize="none"
          spellCheck={false}
          value={draft}
          onChange={({ target: input }) => {
            setDraft(input.value);
            setFault(null);
          }}
          onKeyDown={onInputKey}
          onBlur={() => (fault ? close() : void submit(draft))}
        />
      )}
      {fault && (
        <p ref={bringIntoView} id={faultId} role="alert" className="cell-fault">
          {fault}
        </p>
      )}
    </div>
  );
}
