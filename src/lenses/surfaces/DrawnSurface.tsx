import { useMemo, type ReactNode } from "react";
import {
  DISC_TYPES,
  FIRST_OCTAGON,
  FIRST_QUAD,
  type NormalSurface,
} from "../../../engine/normal/coordinates.ts";
import { discColour } from "../../stage/colours.ts";
import { useSceneStore } from "../../stage/use-scene.ts";
import { useJob } from "../../state/answers.ts";
import { usePaint } from "../../state/selection.ts";

const KINDS = [
  { noun: "triangle", sides: 3, from: 0, to: FIRST_QUAD },
  { noun: "quadrilateral", sides: 4, from: FIRST_QUAD, to: FIRST_OCTAGON },
  { noun: "octagon", sides: 8, from: FIRST_OCTAGON, to: DISC_TYPES },
];

/** Draws a surface on the stage for as long as it is shown, and is the key to its colours. Keep the surface in a memo. */
export function DrawnSurface({ surface }: { surface: NormalSurface }): ReactNode {
  const stuck = useSceneStore(({ scene }) => scene?.model.shape?.stuck);
  const fits = stuck?.length === surface.triangulation.neighbours.length;
  const made = useMemo(() => Array.from(stuck ?? []), [stuck]);
  const discs = useJob("Drawing the surface", "discShapes", fits ? surface : null, made).value;
  // Colouring no facet leaves them all as glass.
  usePaint(useMemo(() => ({ facetColours: new Map(), discs }), [discs]));
  return (
    <ul className="row wrapping disc-key" aria-label="Discs">
      {KINDS.map(({ noun, sides, from, to }) => {
        const counts = surface.discs.filter(
          (_, place) => place % DISC_TYPES >= from && place % DISC_TYPES < to,
        );
        const total = counts.includes(Infinity)
          ? "∞"
          : counts.reduce<bigint>((sum, count) => sum + BigInt(count), 0n);
        return (
          total !== 0n && (
            <li key={noun}>
              <span className="swatch" style={{ background: discColour(sides) }} />{" "}
              {total.toLocaleString("en")} {total === 1n ? noun : `${noun}s`}
            </li>
          )
        );
      })}
    </ul>
  );
}
