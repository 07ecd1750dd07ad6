import { Blend, Slice } from "lucide-react";
import type { ReactNode } from "react";
import type { Point } from "../../../engine/maths/point.ts";
import { IconButton } from "../../components/Button.tsx";
import { useLook } from "../look.ts";

/** A new cut faces up and to the right of the viewer, so that both the section and the solid's side are seen. */
const SEEN_NORMAL: Point = [0.5, 0.35, 0.8];
const FIRST_DEPTH = 0.45;

/** The two ways to see into a solid: as glass, and by a cutting plane, which then turns with the solid. */
export function OpeningTools({ directionOf }: { directionOf: (seen: Point) => Point }): ReactNode {
  const isGlass = useLook((look) => look.isGlass);
  const cut = useLook((look) => look.cut);
  const newCut = () => ({ normal: directionOf(SEEN_NORMAL), depth: FIRST_DEPTH });
  return (
    <>
      {cut && (
        <input
          className="cut-depth"
          type="range"
          aria-label="Depth of the cut"
          min={0}
          max={0.98}
          step={0.01}
          value={cut.depth}
          onChange={({ target }) => useLook.setState({ cut: { ...cut, depth: target.valueAsNumber } })}
        />
      )}
      <IconButton
        icon={Slice}
        label="Cutting plane"
        aria-pressed={cut !== null}
        onClick={() => useLook.setState({ cut: cut ? null : newCut() })}
      />
      <IconButton
        icon={Blend}
        label="Glass"
        aria-pressed={isGlass}
        onClick={() => useLook.setState({ isGlass: !isGlass })}
      />
    </>
  );
}
