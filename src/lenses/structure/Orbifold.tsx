import "./orbifold.css";
import { useMemo, type CSSProperties, type KeyboardEvent, type ReactNode, type SVGProps } from "react";
import type { Side } from "../../../engine/manifold/blocks/region.ts";
import { asText } from "../../../engine/notation/typeset.ts";
import type { Element, RegionModel } from "../../../workers/jobs/structure-model.ts";
import { colourOf, markOf } from "../../stage/colours.ts";
import type { Emphasis } from "../../state/selection.ts";
import { describeElement } from "./elements.ts";
import {
  beside,
  layOutOrbifold,
  midpoint,
  sideKey,
  type BlockShape,
  type SideShape,
} from "./orbifold-layout.ts";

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
  /** What to write beside each open annulus. */
  readonly openMark: (number: number) => string;
  readonly block: (element: Element) => Behaviour;
  readonly side: (side: Side, shape: SideShape) => Behaviour;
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

/** The base orbifold of a region, as a disc of blocks. */
export function Orbifold({ region, label, openMark, block, side }: OrbifoldProps): ReactNode {
  const { blocks, sides, box } = useMemo(() => layOutOrbifold(region), [region]);
  const selected = blocks.find((shape) => block(region.blocks[shape.block]).emphasis === "selected");
  return (
    <svg className="orbifold" viewBox={box.join(" ")} role="group" aria-label={label}>
      {blocks.map((shape) => {
        const element = region.blocks[shape.block];
        return (
          <g
            key={shape.block}
            className="orbifold-block"
            style={{ "--block": colourOf(element.index) } as CSSProperties}
            {...behaving({ label: describeElement(element), ...block(element) })}
          >
            <title>{describeElement(element)}</title>
            <path className="orbifold-face" d={shape.path} />
            <BlockMarks element={element} shape={shape} />
          </g>
        );
      })}
      {sides.map((shape) => (
        <g
          key={sideKey(shape.side)}
          className={`orbifold-side ${shape.state}`}
          {...behaving(side(shape.side, shape))}
        >
          <SideMarks
            shape={shape}
            mark={shape.state === "open" ? openMark(shape.number) : markOf(shape.number).toLowerCase()}
          />
        </g>
      ))}
      {selected && <path className="orbifold-selection" d={selected.path} />}
    </svg>
  );
}

function BlockMarks({ element, shape }: { element: Element; shape: BlockShape }): ReactNode {
  const { kind, symbol, share, order } = element;
  const isCone = order !== "1";
  const [name, fibre] = [asText(symbol ?? ""), asText(share ?? "")];
  const lines = shape.room > 19 && fibre && fibre.length < 10 ? [name, fibre] : [name];
  const scale = Math.min(1.25, shape.room / (lines.length > 1 || kind === "reflector" ? 27 : 12));
  return (
    scale > 0.4 && (
      <g transform={`translate(${shape.centre.join()}) scale(${scale})`}>
        {kind === "reflector" && <circle className="orbifold-mirror" r={21} />}
        {isCone && lines.length > 1 && <circle className="orbifold-cone" cy={-16} r={3.2} />}
        {lines.map((line, at) => (
          <text
            key={line}
            className={at === 0 ? "orbifold-name" : "orbifold-share"}
            y={lines.length > 1 ? at * 14 - (isCone ? 3 : 7) : 0}
          >
            {line}
          </text>
        ))}
      </g>
    )
  );
}

function SideMarks({ shape, mark }: { shape: SideShape; mark: string }): ReactNode {
  const { ends, state, reversing } = shape;
  const [[x, y], [toX, toY]] = ends;
  const path = `M${x},${y}L${toX},${toY}`;
  const angle = (Math.atan2(toY - y, toX - x) * 180) / Math.PI;
  const scale = Math.min(1, Math.hypot(toX - x, toY - y) / 36);
  return (
    <>
      <path className="orbifold-reach" d={path} />
      <path className="orbifold-line" d={path} />
      {state === "paired" && (
        <path
          className="orbifold-arrow"
          d="M-5,-4.5L5,0L-5,4.5Z"
          transform={`translate(${midpoint(ends).join()}) rotate(${angle}) scale(${scale})`}
        />
      )}
      {state !== "inner" && (
        <g transform={`translate(${beside(ends, 17 * scale).join()}) scale(${scale})`}>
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
