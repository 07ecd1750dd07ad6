import type { ReactNode } from "react";
import { PictureAndPanel } from "../../components/PictureAndPanel.tsx";
import { lensCalled } from "../../lenses/lenses.ts";
import { LensTabs } from "../../lenses/LensTabs.tsx";
import { Chooser } from "../../stage/gluing/Chooser.tsx";
import { Stage } from "../../stage/Stage.tsx";
import { useScreen } from "../../state/screen.ts";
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
  // A phone on its side has no height to spare, so the summary stands over the lens alone.
  const isSideways = useScreen(({ phone, upright }) => phone && !upright);
  return (
    <>
      {!isSideways && <Summary {...props} />}
      <div className="fill triangulation-panes">
        <PictureAndPanel
          name={lens.title}
          uprightShare={lens.uprightShare}
          panelWord="lens"
          picture={<Stage triangulation={triangulation} packetId={id} lens={lens} />}
        >
          {isSideways && <Summary {...props} />}
          <LensTabs {...props} />
        </PictureAndPanel>
        <Chooser triangulation={triangulation} />
      </div>
    </>
  );
}
