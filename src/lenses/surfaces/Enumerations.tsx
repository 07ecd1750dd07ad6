import { useState, type ReactNode } from "react";
import { COORDINATE_SYSTEMS, type Coordinates } from "../../../engine/normal/coordinates.ts";
import { operations } from "../../../engine/operations/operations.ts";
import { choicesOf } from "../../../engine/operations/parameters.ts";
import { capitalised } from "../../../engine/words.ts";
import type { NewPacket } from "../../../workers/document/changes.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { Button } from "../../components/Button.tsx";
import { Choice } from "../../components/Choice.tsx";
import { addChild } from "../../state/changes.ts";
import { runOperation, useProperty } from "../../state/operations.ts";
import { runJob } from "../../state/tasks.ts";
import { useLabel } from "../../viewers/PacketHeader.tsx";
import type { LensProps } from "../lens-props.ts";
import { AngleTable } from "./AngleTable.tsx";
import { startFinding, useFinding } from "./findings.ts";
import { SurfaceBrowser, SYSTEMS } from "./SurfaceBrowser.tsx";

export function NormalSurfaces({ triangulation, packetId }: LensProps): ReactNode {
  const { busy, value: list, round } = useFinding("surfaces");
  const [which, setWhich] = useState<"vertex" | "fundamental">(
    list?.which === "fundamental" ? list.which : "vertex",
  );
  const [coordinates, setCoordinates] = useState<Coordinates>(list?.coordinates ?? "quad");
  const title = `Normal surfaces of ${useLabel(packetId)}`;
  const enumerate = (): void =>
    startFinding("surfaces", runJob(title, "enumerateSurfaces", triangulation, { coordinates, which }));
  return (
    <>
      <div className="toolbar enumeration">
        <Choice
          label="Which surfaces"
          value={which}
          options={choicesOf(operations.normalSurfaces.parameters!.which)}
          onChange={setWhich}
        />
        <Choice label="Coordinate system" value={coordinates} options={SYSTEMS} onChange={setCoordinates} />
        <Button className="primary" disabled={busy} onClick={enumerate}>
          Enumerate
        </Button>
      </div>
      {list ? (
        <SurfaceBrowser
          key={round}
          triangulation={triangulation}
          list={list}
          packetId={packetId}
          actions={
            <KeepButton
              packetId={packetId}
              label={`${capitalised(list.which)} surfaces (${COORDINATE_SYSTEMS[list.coordinates].title.toLowerCase()})`}
              content={{ type: "surfaces", triangulation, list }}
            />
          }
        />
      ) : (
        <p className="centred-note">
          {busy
            ? "Enumerating…"
            : "Enumerate the normal surfaces, then choose one to see its discs inside the tetrahedra. Quad coordinates are quickest."}
        </p>
      )}
    </>
  );
}

/** Up to this size, the page asks unprompted whether there is a strict angle structure. */
const QUICK_SIZE = 40;

export function AngleStructures({ triangulation, packetId }: LensProps): ReactNode {
  const { busy, value: list } = useFinding("angles");
  const [which, setWhich] = useState<"vertex" | "taut">(list?.tautOnly ? "taut" : "vertex");
  const [asked, setAsked] = useState<object | null>(null);
  const wanted = triangulation.size <= QUICK_SIZE || asked === triangulation;
  const strict = useProperty(wanted ? triangulation : null, "strictAngles");
  const title = `Angle structures of ${useLabel(packetId)}`;
  const enumerate = (): void =>
    startFinding("angles", runOperation("angleStructures", triangulation, { kind: which }, { title }));
  return (
    <>
      <div className="toolbar enumeration">
        <Choice
          label="Which structures"
          value={which}
          options={choicesOf(operations.angleStructures.parameters!.kind)}
          onChange={setWhich}
        />
        <Button className="primary" disabled={busy} onClick={enumerate}>
          Enumerate
        </Button>
      </div>
      <p className="toolbar">
        {wanted ? (
          <Awaited answer={strict}>
            {(exists) => `There is ${exists ? "a" : "no"} strict angle structure.`}
          </Awaited>
        ) : (
          <Button onClick={() => setAsked(triangulation)}>Look for a strict angle structure</Button>
        )}
      </p>
      {list ? (
        <AngleTable
          list={list}
          size={triangulation.size}
          actions={
            <KeepButton
              packetId={packetId}
              label={`${list.tautOnly ? "Taut" : "Vertex"} angle structures`}
              content={{ type: "angles", triangulation, list }}
            />
          }
        />
      ) : (
        <p className="centred-note">
          {busy
            ? "Enumerating…"
            : "Angles add up to π in each tetrahedron and to 2π around each edge. In a taut structure each is 0 or π."}
        </p>
      )}
    </>
  );
}

function KeepButton({ packetId, ...child }: NewPacket & { packetId: number }): ReactNode {
  return (
    <Button
      title="Adds the whole list to the document, so that it is saved"
      onClick={() => addChild(packetId, child)}
    >
      Keep list
    </Button>
  );
}
