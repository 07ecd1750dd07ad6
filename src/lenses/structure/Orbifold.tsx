import "./orbifold.css";
import type { CSSProperties, KeyboardEvent, ReactNode, SVGProps } from "react";
import type { Side } from "../../../engine/manifold/blocks/region.ts";
import { add, between, distance, type Point } from "../../../engine/maths/point.ts";
import { asText } from "../../../engine/notation/typeset.ts";
import type { BaseCell, BaseLayout, BaseSide } from "../../../engine/shapes/blocks/base-layout.ts";
import type { Element, RegionModel } from "../../../workers/jobs/structure-model.ts";
import { colourOf } from "../../stage/colours.ts";
import type { Emphasis } from "../../state/selection.ts";
import { describeElement, sideKey, sideLetter } from "./elements.ts";

/** How a shape answers the pointer. One with a click is a button. */
export interface Behaviour {
  readonly emphasis?: Emphasis;
  readonly label?: string;
  readonly onClick?: () => void;
  readonly onPointerEnter?: () => void;
  readonly onPointerLeave?: () => void;
}

interface OrbifoldProps {
  readonly region: RegionModel;
  readonly label: string;
  readonly block: (element: Element) => Behaviour;
  readonly side: (side: Side, shape: BaseSide) => Behaviour;
}

function behaving({
  emphasis,
  label,
  ...handlers
}: Behaviour): SVGProps<SVGGElement> & { "data-state"?: Emphasis } {
  const { onClick } = handlers;
  if (!onClick || !label) return { ...handlers, "data-state": emphasis };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    onClick();
  };
  return {
    ...handlers,
    onKeyDown,
    role: "button",
    tabIndex: 0,
    "aria-label": label,
    "aria-pressed": emphasis === "selected",
    "data-state": emphasis,
  };
}

/** The diagram's larger side is about this long, in the units of its lines and letters. */
const EXTENT = 250;
/** How far a side's letter is from the side, and the room that it needs beyond. */
const [LABEL_DISTANCE, LABEL_ROOM] = [17, 32];
const MARGIN = 6;

/** The floor as it is seen from above, at a scale. */
function onPage([x, , z]: Point, unit: number): string {
  return `${(unit * x).toFixed(2)},${(unit * z).toFixed(2)}`;
}

function closedPath(outline: readonly Point[], unit: number): string {
  return `M${outline.map((point) => onPage(point, unit)).join("L")}Z`;
}

/** The left, top, width and height of the box round some points of the floor. */
function boxAround(points: readonly Point[]): number[] {
  const [left, top] = [0, 2].map((axis) => Math.min(...points.map((point) => point[axis])));
  const [right, bottom] = [0, 2].map((axis) => Math.max(...points.map((point) => point[axis])));
  return [left, top, right - left, bottom - top];
}

function frameOf({ cells, sides }: BaseLayout): { unit: number; viewBox: string } {
  const outlines = cells.flatMap(({ outline }) => outline);
  const unit = Math.min(170, EXTENT / Math.max(...boxAround(outlines).slice(2)));
  const labels = sides
    .filter(({ state }) => state !== "inner")
    .map(({ ends, outward }) => add(between(...ends, 0.5), outward, LABEL_ROOM / unit));
  const box = boxAround([...outlines, ...labels]);
  return {
    unit,
    viewBox: box.map((length, at) => unit * length + (at < 2 ? -MARGIN : 2 * MARGIN)).join(" "),
  };
}

/** The base orbifold of a region, as a disc of blocks. It is the floor of the picture on the stage, seen from above. */
export function Orbifold({ region, label, block, side }: OrbifoldProps): ReactNode {
  const { layout, blocks, openMarks } = region;
  if (!layout) return null;
  const { unit, viewBox } = frameOf(layout);
  const selected = layout.cells.find((_, at) => block(blocks[at]).emphasis === "selected");
  return (
    <svg className="orbifold" viewBox={viewBox} role="group" aria-label={label}>
      {blocks.map((element, at) => (
        <g
          key={element.index}
          className="orbifold-block"
          style={{ "--block": colourOf(element.index) } as CSSProperties}
          {...behaving({ label: describeElement(element), ...block(element) })}
        >
          <title>{describeElement(element)}</title>
          <path className="orbifold-face" d={closedPath(layout.cells[at].outline, unit)} />
          <BlockMarks element={element} cell={layout.cells[at]} unit={unit} />
        </g>
      ))}
      {layout.sides.map((shape) => (
        <g
          key={sideKey(shape.side)}
          className={`orbifold-side ${shape.state}`}
          {...behaving(side(shape.side, shape))}
        >
          <SideMarks
            shape={shape}
            unit={unit}
            mark={shape.state === "open" ? openMarks[shape.number] : sideLetter(shape.number)}
          />
        </g>
      ))}
      {selected && <path className="orbifold-selection" d={closedPath(selected.outline, unit)} />}
    </svg>
  );
}

function BlockMarks({ element, cell, unit }: { element: Element; cell: BaseCell; unit: number }): ReactNode {
  const { symbol, share, order } = element;
  const { centre, core, mirror } = cell;
  const room = unit * cell.room;
  const [name, fibre] = [asText(symbol ?? ""), asText(share ?? "")];
  const lines = room > 17 && fibre && fibre.length < 10 ? [name, fibre] : [name];
  const scale = Math.min(1.25, room / (lines.length > 1 ? 23 : 12));
  return (
    <>
      {mirror && <path className="orbifold-mirror" d={closedPath(mirror, unit)} />}
      {core && order !== "1" && (
        <circle
          className="orbifold-cone"
          cx={unit * core[0]}
          cy={unit * core[2]}
          r={Math.min(4, unit / 12)}
        />
      )}
      {scale > 0.4 && (
        <g transform={`translate(${onPage(centre, unit)}) scale(${scale})`}>
          {lines.map((line, at) => (
            <text
              key={line}
              className={at === 0 ? "orbifold-name" : "orbifold-share"}
              y={lines.length > 1 ? at * 14 - 7 : 0}
            >
              {line}
            </text>
          ))}
        </g>
      )}
    </>
  );
}

function SideMarks({ shape, unit, mark }: { shape: BaseSide; unit: number; mark: string }): ReactNode {
  const { ends, outward, state, reversing } = shape;
  const [from, to] = ends;
  const path = `M${onPage(from, unit)}L${onPage(to, unit)}`;
  const middle = between(from, to, 0.5);
  const angle = (Math.atan2(to[2] - from[2], to[0] - from[0]) * 180) / Math.PI;
  const scale = Math.min(1, (unit * distance(from, to)) / 36);
  const beside = add(middle, outward, (LABEL_DISTANCE * scale) / unit);
  return (
    <>
      <path className="orbifold-reach" d={path} />
      <path className="orbifold-line" d={path} />
      {state === "paired" && (
        <path
          className="orbifold-arrow"
          d="M-5,-4.5L5,0L-5,4.5Z"
          transform={`translate(${onPage(middle, unit)}) rotate(${angle}) scale(${scale})`}
        />
      )}
      {state !== "inner" && (
        <g transform={`translate(${onPage(beside, unit)}) scale(${scale})`}>
          {state === "open" && <circle className="orbifold-badge" r={11} />}
          <text className="orbifold-mark">
            {mark}
            {reversing && <tspan className="orbifold-reversal"> ⇅</tspan>}
          </text>
        </g>
      )}
    </>
  );
}
