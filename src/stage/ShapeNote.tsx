import type { ReactNode } from "react";
import { countBits } from "../../engine/maths/bits.ts";
import { Button } from "../components/Button.tsx";
import { useGluing } from "../state/gluing.ts";
import { useSelection } from "../state/selection.ts";
import { useView } from "../state/view.ts";
import { stageTheme } from "./colours.ts";
import { LARGEST_DECORATED, useColouring, useShapeChoice } from "./look.ts";
import type { Scene } from "./scene.ts";
import { useSceneStore } from "./use-scene.ts";

const EDGE_NOTE =
  "The edge is lit wherever it appears. A walk round it leaves each place by a flag, and comes in by the flag of that colour.";

function faultNote({ model: { faults } }: Scene): string {
  return countBits(faults[0].mask) === 2
    ? "In red: an edge that is glued to itself backwards."
    : "In red: a vertex whose link has a boundary, but is not a disc.";
}

/** Explains a lit edge, and says so when the picture is not the settled, round whole of a valid triangulation, and why. */
export function ShapeNote({ scene }: { scene: Scene }): ReactNode {
  const settling = useSceneStore((state) => state.settling);
  const hasExhibit = useSelection((state) => state.paint?.exhibit !== undefined);
  const { wantsExhibit } = useShapeChoice();
  const isOnEdge = useSelection(({ hovered, selected }) => (hovered ?? selected)?.faceDimension === 1);
  const isPreviewing = useGluing(({ preview }) => preview !== null);
  if (isPreviewing) return null;
  if (isOnEdge && scene.triangulation.dimension === 3) return <p className="shape-note">{EDGE_NOTE}</p>;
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
  return note ? <p className="shape-note">{note}</p> : <PlainKey scene={scene} />;
}

/** The key to the two colours of a plain solid that has a boundary. */
function PlainKey({ scene: { triangulation } }: { scene: Scene }): ReactNode {
  const { dimension, size, neighbours } = triangulation;
  const { calm, bare } = stageTheme(useView((view) => view.dark));
  const isPainted = useSelection((state) => state.paint !== null);
  const isPlain = useColouring(size) === "plain" && !isPainted;
  if (dimension !== 3 || size <= LARGEST_DECORATED || !isPlain || !neighbours.includes(-1)) return null;
  return (
    <p className="shape-note">
      <span className="swatch" style={{ background: bare }} /> Free face{" "}
      <span className="swatch" style={{ background: calm }} /> Glued face
    </p>
  );
}
