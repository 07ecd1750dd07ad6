import type { ReactNode } from "react";
import { countBits } from "../../engine/maths/bits.ts";
import { Button } from "../components/Button.tsx";
import { useSelection } from "../state/selection.ts";
import { useShapeChoice } from "./look.ts";
import type { Scene } from "./scene.ts";
import { useSceneStore } from "./use-scene.ts";

function faultNote({ model: { faults } }: Scene): string {
  return countBits(faults[0].mask) === 2
    ? "In red: an edge that is glued to itself backwards."
    : "In red: a vertex whose link has a boundary, but is not a disc.";
}

/** Says so when the picture is not the settled, round whole of a valid triangulation, and why. */
export function ShapeNote({ scene }: { scene: Scene }): ReactNode {
  const settling = useSceneStore((state) => state.settling);
  const hasExhibit = useSelection((state) => state.paint?.exhibit !== undefined);
  const { wantsExhibit } = useShapeChoice();
  if (hasExhibit && wantsExhibit) return null;
  if (scene.model.faults.length > 0 && !scene.model.shortfall && !settling)
    return <p className="shape-note">{faultNote(scene)}</p>;
  if (settling?.status === "waiting")
    return <p className="shape-note passing">A first picture, while the polyhedron is rounded…</p>;
  if (settling?.status === "cancelled") {
    return (
      <p className="shape-note">
        This is only a first picture.{" "}
        <Button className="link" onClick={settling.retry}>
          Round it
        </Button>
      </p>
    );
  }
  const note =
    settling?.status === "refused"
      ? `This is only a first picture. ${settling.reason}`
      : scene.model.shortfall;
  return note && <p className="shape-note">{note}</p>;
}
