import "./stage.css";
import "./small-stage.css";
import { useEffect, type ReactNode } from "react";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { countSimplices } from "../../engine/words.ts";
import { LARGEST_DRAWN } from "../../workers/shared/geometry.ts";
import { Awaited } from "../components/Awaited.tsx";
import { Button } from "../components/Button.tsx";
import { MaximiseButton, Pane } from "../components/Pane.tsx";
import { Split } from "../components/Split.tsx";
import type { Lens } from "../lenses/lenses.ts";
import { useScreen } from "../state/screen.ts";
import { chooseSplit, useSplits } from "../state/splits.ts";
import { useView } from "../state/view.ts";
import { EmptyOutline } from "./EmptyOutline.tsx";
import { FaceMenu } from "./FaceMenu.tsx";
import { DragLine } from "./gluing/FacetHandle.tsx";
import { DualGraph } from "./graph/DualGraph.tsx";
import { SolidPane, type SolidPaneProps } from "./SolidPane.tsx";
import { useScene } from "./use-scene.ts";

interface StageProps {
  readonly triangulation: Triangulation;
  readonly packetId: number;
  /** The lens chooses how the two views share the stage. */
  readonly lens: Lens;
}

type ViewsProps = SolidPaneProps & Pick<StageProps, "lens">;

/** The 3-D view and the dual graph. */
export function Stage({ triangulation, packetId, lens }: StageProps): ReactNode {
  const { scene, answer } = useScene(triangulation, packetId);
  const Views = useScreen((screen) => screen.phone) ? OneView : BothViews;
  const note = noteInPlaceOfPicture(triangulation);
  const instead = note ? (
    <p className="centred-note">
      {triangulation.size === 0 && <EmptyOutline dimension={triangulation.dimension} />}
      {note}
    </p>
  ) : (
    <Awaited answer={answer} panel />
  );
  return (
    <>
      <Views {...{ triangulation, packetId, lens, instead }} drawn={note ? null : scene} />
      <FaceMenu triangulation={triangulation} />
      <DragLine />
    </>
  );
}

/** The views are side by side where the stage is above the lens, and otherwise one above the other. */
function BothViews({ lens, ...view }: ViewsProps): ReactNode {
  const { upright, touch } = useScreen();
  // The graph's pane must hold its column of buttons, which are larger for a finger.
  const leastGraph = upright || touch ? 170 : 124;
  return (
    <Split
      name={`${lens.title}: ${upright ? "views across" : "views"}`}
      share={lens.solidShare}
      orientation={upright ? "horizontal" : "vertical"}
      label="Resize the dual graph"
      limits={[{ minSize: upright ? 340 : 150 }, { minSize: leastGraph, collapsible: true }]}
    >
      <SolidPane {...view} />
      <Pane name="graph">
        <GraphFigure {...view}>
          <span className="picture-title" aria-hidden>
            Dual graph
          </span>
          <div className="picture-corner">
            <MaximiseButton name="graph" title="dual graph" />
          </div>
        </GraphFigure>
      </Pane>
    </Split>
  );
}

/** A phone shows the view that would have had the larger share, with a switch to the other. */
function OneView({ lens, ...view }: ViewsProps): ReactNode {
  const name = `${lens.title}: one view`;
  const share = useSplits(({ splits }) => splits.get(name)) ?? lens.solidShare;
  const showsGraph = share < 50;
  const isGraphMaximised = useView((state) => state.maximised === "graph");
  useEffect(() => {
    // Here the graph has no pane of its own to fill the window with.
    if (!isGraphMaximised) return;
    chooseSplit(name, 0);
    useView.setState({ maximised: "solid" });
  }, [isGraphMaximised, name]);
  return (
    <SolidPane {...view} cover={showsGraph && <GraphFigure {...view} />}>
      <div className="view-switch" role="group" aria-label="View">
        <Button aria-pressed={!showsGraph} onClick={() => chooseSplit(name, 100)}>
          3-D
        </Button>
        <Button aria-pressed={showsGraph} onClick={() => chooseSplit(name, 0)}>
          Graph
        </Button>
      </div>
    </SolidPane>
  );
}

function GraphFigure({ triangulation, packetId, drawn, instead, children }: SolidPaneProps): ReactNode {
  return (
    <figure className="picture" aria-label="Dual graph">
      {drawn ? (
        <DualGraph key={packetId} scene={drawn} />
      ) : (
        <div className="picture-note">{triangulation.size > 0 && instead}</div>
      )}
      {children}
    </figure>
  );
}

function noteInPlaceOfPicture({ size, dimension }: Triangulation): string | null {
  if (size === 0) return "Nothing here yet. “Add simplex” puts a loose one on the stage.";
  return size > LARGEST_DRAWN
    ? `The stage draws up to ${countSimplices(dimension, LARGEST_DRAWN)}. The lenses work at any size.`
    : null;
}
