import { memo, type ReactNode } from "react";
import { largest } from "../../../workers/shared/geometry.ts";
import { groupBy } from "../../components/group-by.ts";
import { BAG_COLOUR } from "../../stage/colours.ts";
import { boxPath, branchPath, type BagShape } from "./bag-shapes.ts";
import type { BagLook } from "./focus.ts";

interface BagLayersProps {
  readonly shapes: readonly BagShape[];
  readonly parents: readonly number[];
  readonly looks: readonly BagLook[];
  /** For each bag, the logarithm to base 10 of the size of its table. */
  readonly digits: readonly number[];
  readonly focused: number | null;
}

const PLAIN = "var(--line-strong)";
const FAINT = 0.35;
/** Bars are drawn in this many strengths, by the size of their tables. */
const SHADES = 5;

interface ColouredPath {
  readonly path: string;
  readonly colour: string;
  readonly opacity: number;
}

/** All that is drawn alike becomes one path, so that thousands of bags cost a handful of elements. */
function batched(paths: readonly ColouredPath[]): [key: string, ColouredPath][] {
  const batches = groupBy(paths, ({ colour, opacity }) => `${colour} ${opacity}`);
  return Array.from(batches, ([key, alike]) => [
    key,
    { ...alike[0], path: alike.map(({ path }) => path).join("") },
  ]);
}

export const BagLayers = memo(function BagLayers({
  shapes,
  parents,
  looks,
  digits,
  focused,
}: BagLayersProps): ReactNode {
  const most = largest(digits) || 1;
  const branches = shapes.slice(0, -1).map((shape, bag) => ({
    path: branchPath(shape, shapes[parents[bag]]),
    colour: looks[bag === focused ? parents[bag] : bag].colour ?? PLAIN,
    opacity: looks[bag].faint ? FAINT : 0.75,
  }));
  const bars = shapes
    .filter(({ text }) => text === null)
    .map((shape) => ({
      path: boxPath(shape),
      colour: looks[shape.bag].colour ?? PLAIN,
      opacity: looks[shape.bag].faint
        ? FAINT / 2
        : 0.5 + (0.5 * Math.round((SHADES * digits[shape.bag]) / most)) / SHADES,
    }));
  const ring = focused === null ? null : shapes[focused];
  return (
    <>
      {batched(branches).map(([key, { path, colour, opacity }]) => (
        <path
          key={key}
          d={path}
          fill="none"
          stroke={colour}
          opacity={opacity}
          strokeWidth={shapes.length > 200 ? 0.8 : 1.5}
        />
      ))}
      {batched(bars).map(([key, { path, colour, opacity }]) => (
        <path key={key} d={path} fill={colour} opacity={opacity} />
      ))}
      {shapes.map(
        (shape) =>
          shape.text !== null && (
            <Pill
              key={shape.bag}
              shape={shape}
              look={looks[shape.bag]}
              share={digits[shape.bag] / most}
              isFocused={shape === ring}
            />
          ),
      )}
      {ring?.text === null && (
        <path d={boxPath(ring, 3)} fill="none" stroke={BAG_COLOUR} strokeWidth={2.5} strokeLinejoin="round" />
      )}
    </>
  );
});

/** A bag with room for text. The line along its foot is as long as its table is large, on a logarithmic scale. */
function Pill({
  shape,
  look,
  share,
  isFocused,
}: {
  shape: BagShape;
  look: BagLook;
  share: number;
  isFocused: boolean;
}): ReactNode {
  const { bag, x, y, width, height, text, rows } = shape;
  const colour = look.colour ?? PLAIN;
  const box = { x: -width / 2, y: -height / 2, width, height, rx: 4 };
  return (
    <g transform={`translate(${x} ${y})`} data-bag={bag}>
      <rect {...box} fill="var(--surface-stage)" />
      <g opacity={look.faint ? FAINT : 1}>
        <rect
          {...box}
          fill={colour}
          fillOpacity={isFocused ? 0.25 : 0.13}
          stroke={colour}
          strokeWidth={isFocused ? 2.5 : 1}
        />
        <rect
          x={2 - width / 2}
          y={height / 2 - 2.5}
          width={Math.max(0, width - 4) * share}
          height={2.5}
          fill={colour}
        />
        <text y={-0.5} fontSize={11 * shape.scale}>
          {text}
        </text>
        {rows && (
          <text className="bag-rows" x={width / 2 + 5}>
            {rows}
          </text>
        )}
      </g>
    </g>
  );
}

/** Halos behind the bags that hold the vertex that is pointed at. */
export function BagHalos({ shapes }: { shapes: readonly BagShape[] }): ReactNode {
  return (
    <path
      className="bag-halos"
      d={shapes.map((shape) => boxPath(shape)).join("")}
      data-count={shapes.length}
    />
  );
}
