import "./blocks-dialog.css";
import { RotateCcw, Undo2 } from "lucide-react";
import { lazy, Suspense, useMemo, useState, type ReactNode } from "react";
import type { BlockChoice, DesignMove } from "../../../engine/manifold/blocks/design.ts";
import type { Side } from "../../../engine/manifold/blocks/region.ts";
import { asRegina } from "../../../engine/notation/typeset.ts";
import { capitalised } from "../../../engine/words.ts";
import type { Design } from "../../../workers/jobs/structure.ts";
import { Button } from "../../components/Button.tsx";
import { Dialog } from "../../components/Dialog.tsx";
import { stageTheme } from "../../stage/colours.ts";
import { hasWebGl } from "../../stage/SolidPane.tsx";
import { useJob, useLatest } from "../../state/answers.ts";
import { closeDialog, useView } from "../../state/view.ts";
import { BlockPalette, JoinChoices } from "./BlockPalette.tsx";
import { sideKey } from "./elements.ts";
import { Orbifold } from "./Orbifold.tsx";
import { Outcome } from "./Outcome.tsx";
import { paintBlocks, portsOf } from "./paint.ts";
import { showInStructureLens } from "./show.ts";
import { Steps } from "./Steps.tsx";

const ExhibitView = lazy(() => import("../../stage/solid/ExhibitView.tsx"));

/** What was being built is still there when the dialog is opened again. */
const draft = { moves: [{ block: { kind: "prism" } }] as readonly DesignMove[] };

function keepDraft(moves: readonly DesignMove[]): void {
  draft.moves = moves;
}

export default function BlocksDialog(): ReactNode {
  const [moves, setMoves] = useState(draft.moves);
  const [picked, setPicked] = useState<readonly Side[]>([]);
  const answer = useJob("Building from blocks", "previewDesign", moves.length > 0 ? moves : null, null);
  const shown = useLatest(answer);
  const design = moves.length > 0 ? shown.value : undefined;
  const open = design?.region.open ?? [];
  const active = picked.at(0) ?? open.at(0);
  const isReady = answer.status === "done";

  function change(next: readonly DesignMove[]): void {
    keepDraft(next);
    setMoves(next);
    setPicked([]);
  }
  const place = (block: BlockChoice): void => change([...moves, { block, on: active }]);
  const isPicked = (side: Side): boolean => picked.some((other) => sideKey(other) === sideKey(side));
  const pick = (side: Side): void =>
    setPicked(
      isPicked(side)
        ? picked.filter((other) => sideKey(other) !== sideKey(side))
        : [...picked.slice(0, 1), side],
    );
  const numberOf = (side: Side): number => open.findIndex((other) => sideKey(other) === sideKey(side)) + 1;

  return (
    <Dialog title="Build from blocks" width={1040}>
      <div className="blocks-dialog">
        <div className="stack">
          {picked.length === 2 ? (
            <JoinChoices
              title={`Join annuli ${numberOf(picked[0])} and ${numberOf(picked[1])}`}
              onJoin={(matching) => change([...moves, { ...matching, from: picked[0], to: picked[1] }])}
              onCancel={() => setPicked([])}
            />
          ) : (
            <BlockPalette
              title={
                moves.length === 0
                  ? "Start with"
                  : active
                    ? `Put on annulus ${numberOf(active)}`
                    : "Every annulus is joined"
              }
              first={moves.length === 0}
              disabled={moves.length > 0 && !(active && isReady)}
              onPlace={place}
            />
          )}
        </div>
        <div className="blocks-canvas">
          {design && hasWebGl() && <StandingBlocks design={design} picked={picked} />}
          {design && (
            <Orbifold
              region={design.region}
              label="Base orbifold"
              block={() => ({})}
              side={(side, { state, number }) =>
                state === "open"
                  ? {
                      label: `Free annulus ${number + 1}`,
                      onClick: () => isReady && pick(side),
                      emphasis: isPicked(side)
                        ? "selected"
                        : active && sideKey(side) === sideKey(active)
                          ? "hovered"
                          : undefined,
                    }
                  : {}
              }
            />
          )}
          <p className="quiet">{hint(moves.length, open.length, picked.length)}</p>
        </div>
        <div className="stack scrolling" tabIndex={0} role="region" aria-label="Invariants">
          <div className="outcome stack" role="status">
            {shown.status === "refused" && <span className="bad">{shown.reason}</span>}
            {design && <Verdict design={design} />}
          </div>
          {design?.space && <Steps steps={design.space.steps} />}
        </div>
      </div>
      <div className="row">
        <Button disabled={moves.length === 0} onClick={() => change(moves.slice(0, -1))}>
          <Undo2 aria-hidden /> Take back
        </Button>
        <Button disabled={moves.length === 0} onClick={() => change([])}>
          <RotateCcw aria-hidden /> Start again
        </Button>
        <span className="spacer" />
        <Button
          className="primary"
          disabled={!design || !isReady}
          onClick={() =>
            design &&
            showInStructureLens(asRegina(design.space?.name ?? "Blocks"), design.triangulation).then(
              closeDialog,
            )
          }
        >
          Create
        </Button>
      </div>
    </Dialog>
  );
}

/** The annuli that are picked, or else the one that the next block goes on, are lit. */
function StandingBlocks({ design, picked }: { design: Design; picked: readonly Side[] }): ReactNode {
  const { triangulation, region, exhibition } = design;
  const theme = stageTheme(useView((view) => view.dark));
  const paint = useMemo(() => {
    const whole = paintBlocks(region.blocks, exhibition, theme);
    const lit = (picked.length > 0 ? picked : region.open.slice(0, 1))
      .flatMap(({ block, annulus }) => portsOf(region.blocks[block].annuli[annulus]))
      .map((port) => [port, theme.selected] as const);
    return { ...whole, facetColours: new Map([...(whole.facetColours ?? []), ...lit]) };
  }, [region, exhibition, theme, picked]);
  if (!exhibition) return <p className="quiet">There are too many tetrahedra to stand the blocks up.</p>;
  return (
    <Suspense fallback={<div className="picture" />}>
      <ExhibitView triangulation={triangulation} paint={paint} label="The blocks, standing on their base" />
    </Suspense>
  );
}

function hint(moves: number, open: number, picked: number): string {
  if (moves === 0) return "Pick a first block.";
  if (open === 0) return "Nothing is left free.";
  if (picked === 2) return "Choose how to join them.";
  return picked === 1
    ? "Put a block on it, or click a second free annulus to join the two."
    : "Click a free annulus to put a block there, or two to join them.";
}

function Verdict({ design: { space, triangulation } }: { design: Design }): ReactNode {
  if (!space)
    return (
      <span className="bad">
        This is no manifold: the fibres come back reversed round a vertical edge. Twisted boundaries must come
        in pairs.
      </span>
    );
  return (
    <>
      <Outcome named={space} triangulation={triangulation} />
      <span className="quiet">{capitalised(space.base)}</span>
    </>
  );
}
