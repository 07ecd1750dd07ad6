import { useMemo, useRef, type ReactNode } from "react";
import { ONE, ZERO, type Complex } from "../../../engine/maths/complex.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { withMinus } from "../../../engine/words.ts";
import { regionTarget, simplexTarget, type Target } from "../../../workers/shared/target.ts";
import { CopyButtons } from "../../components/CopyButtons.tsx";
import { useSize } from "../../components/use-pan-zoom.ts";
import { Cell, Row, useRowHeight, VirtualTable } from "../../components/VirtualTable.tsx";
import { Exportable } from "../../stage/export/Exportable.tsx";
import { pointsAt, useSelection, useSimplexLink } from "../../state/selection.ts";
import { isCrowded, shapeSpots, spellPoints, type ShapeSpot } from "./layout.ts";
import { orientationOf, spellComplex } from "./notation.ts";

const UNIT_PIXELS = 210;
const MARGIN_PIXELS = 26;
/** With more spots than these, their names would overlap, and then the spots would slow the page. */
const MOST_LABELLED = 24;
const MOST_SPOTS = 2000;
const COLUMNS = [
  { title: "No.", width: "44px" },
  { title: "Shape at edge 01", width: "minmax(150px, 1fr)" },
  { title: "Sign", width: "90px" },
];

interface ShapesProps {
  readonly triangulation: Triangulation;
  readonly shapes: readonly Complex[];
  /** This many decimal places of every shape are right. */
  readonly places: number;
  readonly signs: readonly number[];
}

export function Shapes(props: ShapesProps): ReactNode {
  const { shapes, places } = props;
  const rowHeight = useRowHeight();
  const text = useMemo(
    () => shapes.map((shape) => spellComplex(shape, Math.min(12, places))).join("\n"),
    [shapes, places],
  );
  return (
    <section className="lens-section" aria-label="Shapes">
      <div className="row">
        <h3 className="spacer">Shapes</h3>
        <CopyButtons what="the shapes" text={text} />
      </div>
      <Exportable name="shapes">
        <ShapePlot {...props} />
      </Exportable>
      <p className="quiet">
        Each point is the third corner of a tetrahedron's cusp triangle, with its longest side from 0 to 1.
      </p>
      <div className="geometry-shapes" style={{ height: 4 + rowHeight * (1 + Math.min(shapes.length, 8)) }}>
        <VirtualTable
          label="Shapes"
          columns={COLUMNS}
          count={shapes.length}
          row={(index) => <ShapeRow index={index} {...props} />}
        />
      </div>
    </section>
  );
}

function ShapeRow({
  index,
  triangulation,
  shapes,
  places,
  signs,
}: ShapesProps & { index: number }): ReactNode {
  const { word, colour } = orientationOf(signs[index]);
  return (
    <Row index={index} {...useSimplexLink(triangulation, index)}>
      <Cell>{index}</Cell>
      <Cell>{withMinus(spellComplex(shapes[index], Math.min(6, places)))}</Cell>
      <Cell>
        <span className="row">
          <span className="swatch" style={{ background: colour }} />
          {word}
        </span>
      </Cell>
    </Row>
  );
}

function ShapePlot({ triangulation, shapes, signs }: ShapesProps): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  const { width } = useSize(svg);
  const spots = useMemo(() => shapeSpots(shapes).toSorted((a, b) => a.apex.im - b.apex.im), [shapes]);
  const axis = MARGIN_PIXELS + UNIT_PIXELS * Math.sqrt(0.75);
  const place = ({ re, im }: Complex): Complex => ({
    re: width / 2 + UNIT_PIXELS * (re - 0.5),
    im: axis - UNIT_PIXELS * im,
  });
  const [zero, one, top] = [ZERO, ONE, { re: 0.5, im: Math.sqrt(0.75) }].map(place);
  const arc = `A${UNIT_PIXELS} ${UNIT_PIXELS} 0 0 1`;
  const height = axis + MARGIN_PIXELS + UNIT_PIXELS * Math.max(0, -spots[0].apex.im);
  return (
    <svg
      ref={svg}
      className="geometry-picture framed"
      height={height}
      role="img"
      aria-label="Shapes in the upper half-plane"
    >
      <path
        className="geometry-region"
        d={`M${spellPoints([zero])}${arc} ${spellPoints([top])}${arc} ${spellPoints([one])}`}
      />
      <line className="geometry-axis" x2={width} y1={axis} y2={axis} />
      <text x={zero.re} y={axis + 12}>
        0
      </text>
      <text x={one.re} y={axis + 12}>
        1
      </text>
      {spots.slice(0, MOST_SPOTS).map((spot) => (
        <Spot
          key={spot.tetrahedra[0]}
          spot={spot}
          corners={[zero, place(spot.apex), one]}
          sign={signs[spot.tetrahedra[0]]}
          label={spots.length > MOST_LABELLED ? null : isCrowded(spot, spots) ? "below" : "above"}
          triangulation={triangulation}
        />
      ))}
      {spots.length > MOST_SPOTS && (
        <text x={width / 2} y={12}>
          Only the lowest {MOST_SPOTS.toLocaleString("en")} are drawn
        </text>
      )}
    </svg>
  );
}

interface SpotProps {
  readonly spot: ShapeSpot;
  readonly corners: readonly Complex[];
  readonly sign: number;
  /** Where the spot's name stands. If this is null, the name shows only while the spot is pointed at. */
  readonly label: "above" | "below" | null;
  readonly triangulation: Triangulation;
}

function Spot({ spot: { tetrahedra }, corners, sign, label, triangulation }: SpotProps): ReactNode {
  const key = `shape ${tetrahedra[0]}`;
  const isMeant = useSelection(({ hovered, selected }) =>
    [hovered, selected].some(
      (target) =>
        target?.key === key || (target?.faceDimension === 3 && tetrahedra.includes(target.cells[0].simplex)),
    ),
  );
  const name = tetrahedra.slice(0, 3).join(", ") + (tetrahedra.length > 3 ? ", …" : "");
  const target = (): Target =>
    tetrahedra.length === 1
      ? simplexTarget(triangulation, tetrahedra[0])
      : regionTarget(3, key, `Tetrahedra ${name}, of one shape`, tetrahedra);
  const { re, im } = corners[1];
  return (
    <g className="geometry-spot" color={orientationOf(sign).colour}>
      {isMeant && <polygon points={spellPoints(corners)} />}
      <circle cx={re} cy={im} r={isMeant ? 6.5 : 4.5} {...pointsAt(target)} />
      {(label || isMeant) && (
        <text x={re} y={label === "below" ? im + 14 : im - 13}>
          {name}
        </text>
      )}
    </g>
  );
}
