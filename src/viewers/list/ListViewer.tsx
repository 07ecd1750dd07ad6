import { useMemo, type ReactNode } from "react";
import type { HypersurfaceList } from "../../../engine/normal/lists.ts";
import { counted } from "../../../engine/words.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { PictureAndPanel } from "../../components/PictureAndPanel.tsx";
import { lensCalled } from "../../lenses/lenses.ts";
import { AngleTable } from "../../lenses/surfaces/AngleTable.tsx";
import { hypersurfaceFields } from "../../lenses/surfaces/fields.ts";
import { SheetTable } from "../../lenses/surfaces/SheetTable.tsx";
import { SurfaceBrowser } from "../../lenses/surfaces/SurfaceBrowser.tsx";
import { PACKET_TYPES } from "../../sidebar/packet-types.ts";
import { Stage } from "../../stage/Stage.tsx";
import { useJob } from "../../state/answers.ts";
import { PacketHeader, PacketLink } from "../PacketHeader.tsx";
import type { ViewerProps } from "../viewer-props.ts";

type ListProps = ViewerProps<"list">;

const TITLE = "Reading the list";
const BODIES = { surfaces: Surfaces, angles: Angles, hypersurfaces: Hypersurfaces };

export default function ListViewer({ id, view }: ListProps): ReactNode {
  const Body = BODIES[view.kind];
  return (
    <>
      <PacketHeader id={id}>
        <p className="quiet">
          {PACKET_TYPES[view.kind].title}, made from{" "}
          {view.source === null ? (
            "a triangulation that has since been changed or deleted; the list keeps its own copy"
          ) : (
            <PacketLink id={view.source} />
          )}
        </p>
      </PacketHeader>
      <Body key={id} id={id} view={view} />
    </>
  );
}

function Surfaces({ id, view }: ListProps): ReactNode {
  const answer = useJob(TITLE, "readSurfaces", view, null);
  return (
    <div className="fill triangulation-panes">
      <PictureAndPanel
        name="Surfaces"
        panelWord="table"
        picture={<Stage triangulation={view.triangulation} packetId={id} lens={lensCalled("Surfaces")} />}
      >
        <div className="fill lens-panel">
          <Awaited answer={answer} panel>
            {(list) => <SurfaceBrowser triangulation={view.triangulation} list={list} packetId={id} />}
          </Awaited>
        </div>
      </PictureAndPanel>
    </div>
  );
}

function Angles({ view }: ListProps): ReactNode {
  return (
    <Awaited answer={useJob(TITLE, "readAngles", view, null)} panel>
      {(list) => <AngleTable list={list} size={view.triangulation.size} />}
    </Awaited>
  );
}

function Hypersurfaces({ view }: ListProps): ReactNode {
  return (
    <Awaited answer={useJob(TITLE, "readHypersurfaces", view, null)} panel>
      {(list) => <HypersurfaceTable list={list} size={view.triangulation.size} />}
    </Awaited>
  );
}

function HypersurfaceTable({ list, size }: { list: HypersurfaceList; size: number }): ReactNode {
  const items = useMemo(() => list.hypersurfaces.map((item, index) => ({ ...item, index })), [list]);
  const fields = useMemo(() => hypersurfaceFields(list, size), [list, size]);
  return (
    <SheetTable
      label="Normal hypersurfaces"
      items={items}
      fields={fields}
      caption={counted(items.length, "hypersurface")}
    />
  );
}
