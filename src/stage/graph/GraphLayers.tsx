import { memo, useMemo, type ReactNode } from "react";
import { countBits } from "../../../engine/maths/bits.ts";
import { identity, spell } from "../../../engine/maths/permutation.ts";
import { facetAt, portOf } from "../../../engine/triangulation/dual-graph.ts";
import { portsContaining, type Cell, type Target } from "../../../workers/shared/target.ts";
import type { PanZoom } from "../../components/use-pan-zoom.ts";
import { useGluing } from "../../state/gluing.ts";
import { useSelection } from "../../state/selection.ts";
import { useView } from "../../state/view.ts";
import { stageTheme } from "../colours.ts";
import { FacetHandle, MOST_HANDLES } from "../gluing/FacetHandle.tsx";
import { useColouring } from "../look.ts";
import type { Scene } from "../scene.ts";
import { useHighlights } from "../use-highlights.ts";
import { facetNumberSpots, handleSpots, LEAST_NUMBER_SCALE } from "./labels.ts";
import { atLeast, pixelStyle } from "./least-widths.ts";
import { NodeNumbers } from "./NodeNumbers.tsx";
import { dotPath, haloWidth, linePath, nodeAt, strandPath, type Strand } from "./shapes.ts";
import { graphStrokes } from "./strokes.ts";

interface LayerProps {
  readonly scene: Scene;
  readonly strands: readonly Strand[];
}

/** The graph itself. Zooming restyles it only in steps, and seldom rebuilds it. */
export function GraphBody({ scale, ...layer }: LayerProps & { scale: number }): ReactNode {
  return (
    <g className="graph-body" style={pixelStyle(scale)}>
      <GraphStrokes {...layer} isSmall={scale < LEAST_NUMBER_SCALE} />
    </g>
  );
}

const GraphStrokes = memo(function GraphStrokes({
  scene,
  strands,
  isSmall,
}: LayerProps & { isSmall: boolean }): ReactNode {
  const theme = stageTheme(useView((view) => view.dark));
  const colourBy = useColouring(scene.triangulation.size);
  const paint = useSelection((state) => state.paint);
  return graphStrokes(scene, strands, { theme, colourBy, paint, isSmall }).map(
    ({ key, path, colour, width, leastPixels = 0, dashed, opacity }) => (
      <path
        key={key}
        d={path}
        stroke={colour}
        strokeWidth={width}
        style={atLeast(width, leastPixels)}
        strokeDasharray={dashed ? `${width} ${2.5 * width}` : undefined}
        opacity={opacity}
      />
    ),
  );
});

/** The ports whose strands light up with a facet or a face of codimension 2, around which they form a cycle. */
function portsAround(dimension: number, cell: Cell): number[] {
  return countBits(cell.mask) < dimension - 1 ? [] : portsContaining(dimension, cell);
}

/** Halos under the graph, which never shrink below a few pixels. */
export function GraphHighlights({ scene, strands, scale }: LayerProps & { scale: number }): ReactNode {
  const theme = stageTheme(useView((view) => view.dark));
  const highlights = useHighlights(scene, theme);
  const { first, second } = useGluing();
  const { triangulation, model } = scene;
  const { dimension } = triangulation;
  const halos = useMemo(
    () =>
      highlights.map(({ colour, cells }) => ({
        colour,
        nodes: cells
          .filter(({ mask }) => countBits(mask) !== dimension)
          .map(({ simplex }) => dotPath(nodeAt(model.graph, simplex)))
          .join(""),
        edges: cells
          .flatMap((cell) => portsAround(dimension, cell))
          .map((port) => strandPath(strands[port]))
          .join(""),
      })),
    [highlights, dimension, model.graph, strands],
  );
  const tips = [first, second]
    .map((facet) => facet && strands[portOf(triangulation, facet)])
    .filter((strand) => strand?.other === -1);
  return (
    <>
      {halos.map(({ colour, nodes, edges }, layer) => (
        <g key={layer} stroke={colour} opacity={0.55}>
          <path d={edges} strokeWidth={Math.max(10, 5 / scale)} />
          <path d={nodes} strokeWidth={haloWidth(scale)} />
        </g>
      ))}
      {tips.length === 2 && (
        <path
          d={linePath(tips[0]!.curve[3], tips[1]!.curve[3])}
          stroke={theme.selected}
          strokeWidth={3}
          strokeDasharray="2 7"
        />
      )}
    </>
  );
}

function portsToNumber(dimension: number, { facet, faceDimension, cells }: Target): number[] {
  if (facet) return cells.flatMap((cell) => portsAround(dimension, cell));
  return faceDimension === dimension
    ? identity(dimension + 1).map((side) => cells[0].simplex * (dimension + 1) + side)
    : [];
}

/** The numbers of the nodes in view, and of the facets at whatever is hovered or selected. */
export function GraphLabels({
  scene,
  strands,
  view: { transform, width, height },
}: LayerProps & { view: PanZoom }): ReactNode {
  const focus = useSelection(({ hovered, selected }) => hovered ?? selected);
  const { triangulation, model } = scene;
  const { dimension } = triangulation;
  const ports = focus && transform.k >= LEAST_NUMBER_SCALE ? portsToNumber(dimension, focus) : [];
  const glued = ports.filter((port) => strands[port]?.other >= 0);
  return (
    <>
      <NodeNumbers positions={model.graph} firstNumber={0} {...{ transform, width, height }} />
      {facetNumberSpots(model.graph, strands, glued).map(({ port, spot: [x, y] }) => (
        <text key={`facet ${port}`} className="facet-number" x={x} y={y}>
          {spell([port % (dimension + 1)])}
        </text>
      ))}
    </>
  );
}

/** The least scale at which free facets have handles. At a smaller one, a handle would cover its node. */
const LEAST_HANDLE_SCALE = 0.55;

export function GraphHandles({
  scene: { triangulation, model },
  strands,
  view,
}: LayerProps & { view: PanZoom }): ReactNode {
  const stubs = useMemo(() => strands.filter(({ other }) => other < 0), [strands]);
  if (stubs.length > MOST_HANDLES || view.transform.k < LEAST_HANDLE_SCALE) return null;
  return handleSpots(model.graph, stubs, view).map(([left, top], at) => (
    <FacetHandle
      key={stubs[at].port}
      triangulation={triangulation}
      facet={facetAt(triangulation, stubs[at].port)}
      style={{ left, top }}
    />
  ));
}
