import { Scan, ZoomIn } from "lucide-react";
import { useMemo, useRef, type KeyboardEvent, type MouseEvent, type ReactNode } from "react";
import { useStore } from "zustand";
import { sortedHas } from "../../../engine/treewidth/graph.ts";
import { IconButton } from "../../components/Button.tsx";
import { usePanZoom, useSize } from "../../components/use-pan-zoom.ts";
import { ExportButton } from "../../stage/export/ExportButton.tsx";
import { attempt } from "../../state/notices.ts";
import { bagDrawing } from "./bag-drawing.ts";
import { bagAt, bagBeside, shapesOf, spacingFor } from "./bag-shapes.ts";
import { BagHalos, BagLayers } from "./BagLayers.tsx";
import type { ExplorerProps } from "./use-explorer.ts";
import { rerootAt, selectBag } from "./explorer-state.ts";
import { bagLooks } from "./focus.ts";

const ZOOM_STEP = 2.5;

/** The tree of bags, root at the top. It is stretched to fill its pane, and says more about each bag as it is zoomed. */
export function BagTree({ store, view: { focus, marks }, words, pointed }: ExplorerProps): ReactNode {
  const exploration = useStore(store, (state) => state.exploration);
  const { digits } =
    exploration.programs[useStore(store, (state) => state.program)] ?? exploration.programs[0];
  const svg = useRef<SVGSVGElement>(null);
  const { width, height } = useSize(svg);
  const spacing = useMemo(() => spacingFor(exploration, width, height), [exploration, width, height]);
  const bounds = useMemo(
    () => ({ left: -width / 2, right: width / 2, top: -height / 2, bottom: height / 2 }),
    [width, height],
  );
  const { transform, fit, centreOn } = usePanZoom(svg, bounds, Math.max(1, spacing.fullZoom / 3));
  const shapes = useMemo(
    () => shapesOf(exploration, spacing, { transform, width, height }, digits, words.firstNumber),
    [exploration, spacing, transform, width, height, digits, words.firstNumber],
  );
  const looks = useMemo(() => bagLooks(exploration, focus, marks), [exploration, focus, marks]);
  const { bags, parents } = exploration.decomposition;
  const holding = useMemo(
    () => (pointed === null ? [] : shapes.filter(({ bag }) => sortedHas(bags[bag], pointed))),
    [shapes, bags, pointed],
  );

  function bagUnder({ clientX, clientY }: MouseEvent): number | null {
    const { left, top } = svg.current!.getBoundingClientRect();
    return bagAt(shapes, clientX - left, clientY - top);
  }
  function reveal(bag: number, zoom = 1): void {
    const { x, y } = shapes[bag];
    if (zoom !== 1 || x < 0 || y < 0 || x > width || y > height)
      centreOn(transform.invert([x, y]), transform.k * zoom);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const bag = focus?.bag ?? bags.length - 1;
    const next = bagBeside(exploration, bag, event.key);
    if (event.key === "Enter") attempt(rerootAt(store, bag));
    if (next === null) return;
    event.preventDefault();
    store.setState({ hovered: null });
    selectBag(store, next);
    reveal(next);
  }
  function onDoubleClick(event: MouseEvent): void {
    const bag = bagUnder(event);
    if (bag !== null) attempt(rerootAt(store, bag));
  }
  return (
    <>
      {/* oxlint-disable jsx-a11y/no-noninteractive-element-interactions, jsx-a11y/no-noninteractive-tabindex */}
      <svg
        ref={svg}
        className="bag-tree"
        role="application"
        aria-label="Bags. The arrow keys move between them, and Enter makes one the root."
        tabIndex={0}
        onPointerMove={(event) => store.setState({ hovered: event.buttons ? null : bagUnder(event) })}
        onPointerLeave={() => store.setState({ hovered: null })}
        onClick={(event) => selectBag(store, bagUnder(event))}
        onDoubleClick={onDoubleClick}
        onKeyDown={onKeyDown}
      >
        {width > 0 && (
          <>
            <BagHalos shapes={holding} />
            <BagLayers
              shapes={shapes}
              parents={parents}
              looks={looks}
              digits={digits}
              focused={focus?.bag ?? null}
            />
          </>
        )}
      </svg>
      <div className="picture-tools">
        <ExportButton
          name="tree of bags"
          svg={() => svg.current}
          graph={() => bagDrawing(exploration, words.firstNumber)}
        />
        <IconButton
          icon={ZoomIn}
          label="Zoom in on the bag"
          disabled={transform.k >= spacing.fullZoom}
          onClick={() => reveal(focus?.bag ?? bags.length - 1, ZOOM_STEP)}
        />
        <IconButton icon={Scan} label="Fit the tree to the pane" onClick={fit} />
      </div>
    </>
  );
}
