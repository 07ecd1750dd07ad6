import { OrbitControls } from "@react-three/drei";
import { Canvas } from "@react-three/fiber";
import { useEffect, useMemo, useRef, type ReactNode } from "react";
import type { SpatialLink } from "../../../engine/link/spatial-link.ts";
import { counted } from "../../../engine/words.ts";
import type { SpatialMeasures } from "../../../workers/jobs/link.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { ExportButton } from "../../stage/export/ExportButton.tsx";
import { solidPng } from "../../stage/export/solid-png.ts";
import { hasWebGl } from "../../stage/SolidPane.tsx";
import { useJob } from "../../state/answers.ts";
import { PacketHeader } from "../PacketHeader.tsx";
import type { ViewerProps } from "../viewer-props.ts";
import { buildTube } from "./tube.ts";

const figure = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 5 });

export default function SpatialLinkViewer({ id, view: { link } }: ViewerProps<"spatial-link">): ReactNode {
  const answer = useJob("Measuring the link", "measureSpatialLink", link, null);
  const nodes = link.components.reduce((sum, { length }) => sum + length, 0);
  return (
    <>
      <PacketHeader id={id}>
        <ul className="facts">
          <li>Spatial link with {counted(link.components.length, "component")}</li>
          <li>{counted(nodes, "node")}</li>
          {answer.value && (
            <li>length {figure(answer.value.lengths.reduce((sum, length) => sum + length, 0))}</li>
          )}
          {link.radius !== undefined && <li>radius {figure(link.radius)}</li>}
        </ul>
      </PacketHeader>
      <figure className="picture" aria-label="3-D view">
        {nodes === 0 || !hasWebGl() ? (
          <p className="centred-note">
            {nodes === 0
              ? "The link is empty."
              : "The 3-D view needs WebGL, which this browser has turned off."}
          </p>
        ) : (
          <Awaited answer={answer} panel>
            {(measures) => <TubeView link={link} measures={measures} />}
          </Awaited>
        )}
      </figure>
      <p className="status-line row quiet">Drag to turn, scroll to zoom.</p>
    </>
  );
}

function TubeView({ link, measures }: { link: SpatialLink; measures: SpatialMeasures }): ReactNode {
  const { tube, dispose } = useMemo(() => buildTube(link, measures), [link, measures]);
  useEffect(() => dispose, [dispose]);
  const canvas = useRef<HTMLCanvasElement>(null);
  return (
    <>
      <Canvas
        ref={canvas}
        className="solid"
        frameloop="demand"
        flat
        camera={{ position: [0.4, 0.6, 3.2], fov: 32, near: 0.02 }}
      >
        <hemisphereLight intensity={1.7} groundColor="#666666" />
        <directionalLight position={[2, 3, 4]} intensity={1.8} />
        <directionalLight position={[-3, -1, -4]} intensity={1} />
        <primitive object={tube} />
        <OrbitControls enableDamping={false} minDistance={0.2} maxDistance={12} />
      </Canvas>
      <div className="picture-tools">
        <ExportButton name="3-D view" png={() => solidPng(canvas.current!.parentElement!)} />
      </div>
    </>
  );
}
