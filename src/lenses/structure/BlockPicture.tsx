import "./pictures.css";
import { useState, type ReactNode } from "react";
import type { Element } from "../../../workers/jobs/structure-model.ts";
import { hover } from "../../state/selection.ts";
import { blockSolid, facesViewer, projected, type Position, type SolidKind } from "./block-solid.ts";
import { annulusColour, annulusTarget } from "./elements.ts";

/** A block in its true shape, which can be turned about its fibres. */
export function BlockPicture({ element, kind }: { element: Element; kind: SolidKind }): ReactNode {
  const [degrees, setDegrees] = useState(kind === "layering" ? 300 : 340);
  const turn = (degrees * Math.PI) / 180;
  const { walls, top } = blockSolid(kind);
  const through = (points: readonly Position[]): string =>
    `M${points.map((point) => projected(point, turn)).join("L")}`;
  const backToFront = walls.toSorted(
    (one, other) => Number(facesViewer(one, turn)) - Number(facesViewer(other, turn)),
  );
  return (
    <div className="block-picture row">
      <svg
        viewBox="-62 -62 124 124"
        role="img"
        aria-label="The block, with its annuli as walls and its fibres upright"
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={(event) => event.buttons === 1 && setDegrees((degrees + event.movementX + 360) % 360)}
      >
        {backToFront.map((wall) => {
          const [left, right] = [projected(wall.corners[0], turn), projected(wall.corners[2], turn)];
          const isNear = facesViewer(wall, turn);
          return (
            <g
              key={wall.annulus}
              data-near={isNear}
              onPointerEnter={() => hover(annulusTarget(element, wall.annulus))}
              onPointerLeave={() => hover(null)}
            >
              <path
                className="block-wall"
                d={`${through(wall.corners)}Z`}
                fill={annulusColour(element, wall.annulus)}
              />
              <path d={through(wall.diagonal)} />
              {isNear && right[0] - left[0] > 22 && (
                <text x={(left[0] + right[0]) / 2} y={(left[1] + right[1]) / 2 + 25}>
                  {wall.annulus + 1}
                </text>
              )}
            </g>
          );
        })}
        <path className="block-top" d={`${through(top)}Z`} />
        {top.map(([x, , z], corner) => (
          <path
            key={corner}
            className="block-fibre"
            d="M-4,4L0,-5L4,4Z"
            transform={`translate(${projected([x, 0, z], turn).join()})`}
          />
        ))}
      </svg>
      <label className="field quiet">
        The fibres run upwards, and the top is glued to the bottom. Each wall is an annulus. Slide to turn it.
        <input
          type="range"
          aria-label="Turn the block"
          min={0}
          max={359}
          value={degrees}
          onChange={(event) => setDegrees(Number(event.target.value))}
        />
      </label>
    </div>
  );
}
