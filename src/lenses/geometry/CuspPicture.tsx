import { useId, useMemo, useRef, type ReactNode } from "react";
import { modulus, plus, scaled, type Complex } from "../../../engine/maths/complex.ts";
import type { CuspTiling, CuspTriangle } from "../../../engine/hyperbolic/cusp-shapes.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { simplexKey, simplexTarget } from "../../../workers/shared/target.ts";
import { useSize } from "../../components/use-pan-zoom.ts";
import { colourOf } from "../../stage/colours.ts";
import { pointsAt, useEmphasis } from "../../state/selection.ts";
import { layOutTorus, spellPoints, type TorusLayout } from "./layout.ts";

/** A tiling with more triangles than this is not drawn, since each is an element of the page. */
const MOST_TRIANGLES = 2000;
/** A triangle whose inradius is fewer pixels than this has no room for its number. */
const LEAST_LABELLED_INRADIUS = 7;

interface TilesOwner {
  /** The triangulation is null if the tiles are not corners of the tetrahedra on show. */
  readonly triangulation: Triangulation | null;
}

interface CuspPictureProps extends TilesOwner {
  readonly cusp: number;
  readonly tiling: CuspTiling;
}

/** Draws the plane that covers the torus, with one copy of each triangle picked out and numbered by its tetrahedron. */
export function CuspPicture({ cusp, tiling, triangulation }: CuspPictureProps): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  const { width, height } = useSize(svg);
  const layout = useMemo(
    () => (width > 100 ? layOutTorus(tiling, width, height) : null),
    [tiling, width, height],
  );
  return (
    <svg
      ref={svg}
      className="geometry-picture geometry-torus framed"
      role="img"
      aria-label={`Tiling of cusp ${cusp}, with its meridian and longitude`}
    >
      {layout && layout.triangles.length <= MOST_TRIANGLES && (
        <Tiles layout={layout} triangulation={triangulation} />
      )}
      {layout && <Basis layout={layout} />}
      {triangulation &&
        layout?.triangles.map(
          ({ tetrahedron, centre, inradius }, at) =>
            inradius >= LEAST_LABELLED_INRADIUS && (
              <text key={at} className="geometry-number" x={centre.re} y={centre.im}>
                {tetrahedron}
              </text>
            ),
        )}
      {tiling.triangles.length > MOST_TRIANGLES && (
        <text x={width / 2} y={14}>
          Too many triangles to draw
        </text>
      )}
    </svg>
  );
}

function Tiles({
  layout: { triangles, copies },
  triangulation,
}: TilesOwner & { layout: TorusLayout }): ReactNode {
  const id = useId();
  return (
    <>
      <defs>
        <g id={id} className="geometry-copy">
          {triangles.map(({ tetrahedron, corners }, at) => (
            <polygon key={at} points={spellPoints(corners)} fill={colourOf(tetrahedron)} />
          ))}
        </g>
      </defs>
      {copies.map(({ re, im }, at) => (
        <use key={at} href={`#${id}`} x={re} y={im} />
      ))}
      {triangles.map((triangle, at) => (
        <Tile key={at} {...triangle} triangulation={triangulation} />
      ))}
    </>
  );
}

function Tile({ tetrahedron, corners, triangulation }: CuspTriangle & TilesOwner): ReactNode {
  const emphasis = useEmphasis(triangulation ? simplexKey(tetrahedron) : "");
  return (
    <g
      className="geometry-tile"
      data-emphasis={emphasis}
      {...(triangulation && pointsAt(() => simplexTarget(triangulation, tetrahedron)))}
    >
      <polygon points={spellPoints(corners)} fill={colourOf(tetrahedron)} />
    </g>
  );
}

function Basis({ layout: { origin, meridian, longitude } }: { layout: TorusLayout }): ReactNode {
  const corners = [meridian, plus(meridian, longitude), longitude].map((corner) => plus(origin, corner));
  return (
    <g className="geometry-basis">
      <polyline points={spellPoints(corners)} strokeDasharray="4 4" strokeWidth={1} />
      <Arrow name="m" from={origin} along={meridian} awayFrom={longitude} />
      <Arrow name="l" from={origin} along={longitude} awayFrom={meridian} />
    </g>
  );
}

function Arrow({
  name,
  from,
  along,
  awayFrom,
}: {
  name: string;
  from: Complex;
  along: Complex;
  awayFrom: Complex;
}): ReactNode {
  const to = plus(from, along);
  const side = Math.sign(along.im * awayFrom.re - along.re * awayFrom.im);
  const label = plus(
    plus(from, scaled(along, 0.5)),
    scaled({ re: -along.im, im: along.re }, (14 * side) / modulus(along)),
  );
  const degrees = (Math.atan2(along.im, along.re) * 180) / Math.PI;
  return (
    <>
      <polyline points={spellPoints([from, to])} strokeWidth={2} />
      <path d="M1 0L-10 5V-5z" transform={`translate(${to.re} ${to.im}) rotate(${degrees})`} />
      <text x={label.re} y={label.im}>
        {name}
      </text>
    </>
  );
}
