import type { ReactNode } from "react";
import { PictureAndPanel } from "../../components/PictureAndPanel.tsx";
import { lensCalled } from "../../lenses/lenses.ts";
import { LensTabs } from "../../lenses/LensTabs.tsx";
import { Chooser } from "../../stage/gluing/Chooser.tsx";
import { Stage } from "../../stage/Stage.tsx";
import { useView } from "../../state/view.ts";
import type { ViewerProps } from "../viewer-props.ts";
import { Summary } from "./Summary.tsx";

export default function TriangulationViewer({
  id,
  view,
}: ViewerProps<"triangulation" | "snappea">): ReactNode {
  const { triangulation } = view;
  const props = { triangulation, packetId: id, editable: view.type === "triangulation" };
  const lens = lensCalled(useView((state) => state.lens));
  return (
    <>
      <Summary {...props} />
      <div className="fill triangulation-panes">
        <PictureAndPanel
          name={lens.title}
          panelWord="lens"
          picture={<Stage triangulation={triangulation} packetId={id} lens={lens} />}
        >
          <LensTabs {...props} />
        </PictureAndPanel>
        <Chooser triangulation={triangulation} />
      </div>
    </>
  );
}
