import "./viewers.css";
import { lazy, type ComponentType, type ReactNode } from "react";
import type { PacketView } from "../../workers/document/packet-view.ts";
import { Boundary } from "../components/Boundary.tsx";
import { useDocument } from "../state/document.ts";
import { KeptViewer, DamagedViewer } from "./other/OtherViewers.tsx";
import TriangulationViewer from "./triangulation/TriangulationViewer.tsx";
import type { ViewerProps } from "./viewer-props.ts";

const VIEWERS: { readonly [Type in PacketView["type"]]: ComponentType<ViewerProps<Type>> } = {
  triangulation: TriangulationViewer,
  snappea: TriangulationViewer,
  container: lazy(() => import("./container/ContainerViewer.tsx")),
  text: lazy(() => import("./text/TextViewer.tsx")),
  attachment: lazy(() => import("./attachment/AttachmentViewer.tsx")),
  script: lazy(() => import("./script/ScriptViewer.tsx")),
  link: lazy(() => import("./link/LinkViewer.tsx")),
  "spatial-link": lazy(() => import("./spatial-link/SpatialLinkViewer.tsx")),
  graph: lazy(() => import("./graph/GraphViewer.tsx")),
  list: lazy(() => import("./list/ListViewer.tsx")),
  filter: lazy(() => import("./filter/FilterViewer.tsx")),
  kept: KeptViewer,
  damaged: DamagedViewer,
};

export function PacketViewer(): ReactNode {
  const shown = useDocument((document) => document.shown);
  if (!shown) return null;
  const Viewer = VIEWERS[shown.view.type] as ComponentType<ViewerProps<PacketView["type"]>>;
  // Triangulations share one viewer, which keeps its panes and its WebGL context from one to the next.
  return (
    <div className="fill">
      <Boundary key={Viewer === TriangulationViewer ? "triangulation" : shown.id}>
        <Viewer id={shown.id} view={shown.view} />
      </Boundary>
    </div>
  );
}
