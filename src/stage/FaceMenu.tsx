import type { MouseEvent, ReactNode } from "react";
import { create } from "zustand";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import type { Target } from "../../workers/shared/target.ts";
import { ContextMenu } from "../commands/CommandControls.tsx";
import { useJob } from "../state/answers.ts";
import { currentDocument, shownTriangulation } from "../state/document.ts";
import { backOut } from "../state/gluing.ts";
import { select } from "../state/selection.ts";
import { gluingCommands, lockCommands, moveCommands } from "./face-commands.ts";

interface MenuRequest {
  readonly target: Target;
  /** The triangulation that the target is in. */
  readonly owner: Triangulation | null;
  readonly x: number;
  readonly y: number;
}

const useFaceMenu = create<{ request: MenuRequest | null }>(() => ({ request: null }));

/** Opens the menu of a face or a simplex that was right-clicked, wherever it is shown. */
export function openFaceMenu(event: MouseEvent, target: Target | null): void {
  event.preventDefault();
  if (target?.faceDimension === undefined) return;
  backOut();
  select(target);
  useFaceMenu.setState({
    request: { target, owner: shownTriangulation(currentDocument()), x: event.clientX, y: event.clientY },
  });
}

/** Offers exactly the moves that are legal at a face. */
export function FaceMenu({ triangulation }: { triangulation: Triangulation }): ReactNode {
  const request = useFaceMenu((state) => state.request);
  return request?.owner === triangulation && <OpenMenu triangulation={triangulation} {...request} />;
}

function OpenMenu({
  triangulation,
  target,
  x,
  y,
}: MenuRequest & { triangulation: Triangulation }): ReactNode {
  const offers = useJob("Finding moves", "listMoves", triangulation, {
    ...target.cells[0],
    faceDimension: target.faceDimension!,
  });
  if (offers.status === "waiting") return null;
  const sections = [
    offers.value ? moveCommands(offers.value) : [],
    gluingCommands(triangulation, target),
    lockCommands(triangulation, target),
  ];
  return (
    <ContextMenu
      title={target.label}
      sections={sections}
      x={x}
      y={y}
      onClose={() => useFaceMenu.setState({ request: null })}
    />
  );
}
