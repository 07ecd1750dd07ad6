import "./pictures.css";
import type { ReactNode } from "react";
import type { Element } from "../../../workers/jobs/structure-model.ts";
import { regionTarget, simplexKey } from "../../../workers/shared/target.ts";
import { hover, useSelection } from "../../state/selection.ts";
import { layerColour } from "./elements.ts";

/** No more layers than this are drawn, so that their labels stay readable. */
const MOST_LAYERS = 12;
const LAYER_THICKNESS = 17;
const CORE_RADIUS = 26;

/** A layered solid torus in cross-section: each layer round the last, with the weights that it leaves. */
export function LayersPicture({ torus }: { torus: Element }): ReactNode {
  const { tetrahedra, weights } = torus;
  const hovered = useSelection((state) => state.hovered?.key);
  if (tetrahedra.length > MOST_LAYERS) return null;
  const outer = CORE_RADIUS + LAYER_THICKNESS * (tetrahedra.length - 1);
  const width = 2 * outer + 14 + 7.5 * weights[weights.length - 1].length;
  return (
    <svg
      className="layers-picture"
      viewBox={`${-outer - 2} ${-outer - 2} ${width + 30} ${outer + 6}`}
      style={{ maxWidth: 1.25 * (width + 30) }}
      role="img"
      aria-label="The layers, from the core outwards"
    >
      {tetrahedra
        .map((simplex, layer) => {
          const radius = CORE_RADIUS + LAYER_THICKNESS * layer;
          const height = layer === 0 ? -CORE_RADIUS / 2 : LAYER_THICKNESS / 2 - radius;
          return (
            <g
              key={simplex}
              data-state={hovered === simplexKey(simplex) ? "hovered" : undefined}
              onPointerEnter={() =>
                hover(regionTarget(3, simplexKey(simplex), `Tetrahedron ${simplex}`, [simplex]))
              }
              onPointerLeave={() => hover(null)}
            >
              <path
                d={`M${-radius},0A${radius},${radius} 0 0 1 ${radius},0Z`}
                fill={layerColour(torus, layer)}
              />
              <line x1={10} x2={outer + 10} y1={height} y2={height} />
              <circle cy={height} r={7.5} />
              <text y={height}>{simplex}</text>
              <text className="layer-weights" x={outer + 14} y={height}>
                ({weights[layer]})
              </text>
            </g>
          );
        })
        .reverse()}
    </svg>
  );
}
