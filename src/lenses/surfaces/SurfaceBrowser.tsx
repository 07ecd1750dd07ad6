import { Save } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import {
  COORDINATE_SYSTEMS,
  hasOctagonIn,
  hasOctagons,
  type Coordinates,
} from "../../../engine/normal/coordinates.ts";
import { accepts, EVERY_SURFACE } from "../../../engine/normal/filter.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import type { DescribedSurfaces, SurfaceRow } from "../../../workers/jobs/surfaces.ts";
import { Alert } from "../../components/Alert.tsx";
import { Choice } from "../../components/Choice.tsx";
import { Button, IconButton } from "../../components/Button.tsx";
import { addDerived, addPacket } from "../../state/changes.ts";
import { runOperation } from "../../state/operations.ts";
import { DrawnSurface } from "./DrawnSurface.tsx";
import { describeSurfaceList, nameSurface, surfaceFields, type ShownCoordinates } from "./fields.ts";
import { FilterForm } from "./FilterForm.tsx";
import { SheetTable } from "./SheetTable.tsx";
import { useFilterPackets, useStoredFilter } from "./use-filters.ts";

export const SYSTEMS = Object.entries(COORDINATE_SYSTEMS).map(
  ([key, { title }]) => [key as Coordinates, title] as const,
);

interface SurfaceBrowserProps {
  readonly triangulation: Triangulation;
  readonly list: DescribedSurfaces;
  /** What is made from a surface becomes a child of this packet. */
  readonly packetId: number;
  readonly actions?: ReactNode;
}

/** Shows a list of surfaces as a table, with the chosen one on the stage. */
export function SurfaceBrowser({ triangulation, list, packetId, actions }: SurfaceBrowserProps): ReactNode {
  const [shown, setShown] = useState<ShownCoordinates>(list.coordinates);
  const [filterKey, setFilterKey] = useState("none");
  const [byProperties, setByProperties] = useState(EVERY_SURFACE);
  const [picked, setPicked] = useState<SurfaceRow | null>(null);
  const packets = useFilterPackets();
  const stored = useStoredFilter(packets.find(({ id }) => `${id}` === filterKey)?.id);
  const filter = filterKey === "properties" ? byProperties : stored.value;
  const rows = useMemo(
    () => (filter ? list.surfaces.filter((row) => accepts(filter, row)) : list.surfaces),
    [list, filter],
  );
  const fields = useMemo(
    () => surfaceFields(list.surfaces, triangulation.size, shown),
    [list, triangulation, shown],
  );
  const chosen = picked && rows.includes(picked) ? picked : rows.at(0);
  const systems = SYSTEMS.filter(([key]) => hasOctagons(key) === hasOctagons(list.coordinates));
  const keepFilter = (): Promise<void> =>
    addPacket({ label: "Filter", content: { type: "filter", filter: byProperties } });
  return (
    <>
      <div className="toolbar list-options">
        <Choice<ShownCoordinates>
          label="Coordinates shown"
          value={shown}
          options={[
            ...systems.map(([key, title]) => [key, `Show ${title.toLowerCase()}`] as const),
            ["weights", "Show edge weights"],
          ]}
          onChange={setShown}
        />
        <Choice
          label="Filter"
          value={filterKey}
          options={[
            ["none", "No filter"],
            ["properties", "By properties"],
            ...packets.map(({ id, label }) => [`${id}`, label] as const),
          ]}
          onChange={setFilterKey}
        />
        {filterKey === "properties" && (
          <>
            <IconButton icon={Save} label="Keep filter" onClick={keepFilter} />
            <FilterForm filter={byProperties} onChange={setByProperties} />
          </>
        )}
        <Alert reason={stored.status === "refused" && stored.reason} />
      </div>
      <SheetTable
        label="Normal surfaces"
        items={rows}
        fields={fields}
        caption={`${filter ? `${rows.length.toLocaleString("en")} of ` : ""}${describeSurfaceList(list)}`}
        actions={actions}
        chosen={chosen}
        onChoose={setPicked}
      />
      {chosen && <ChosenSurface triangulation={triangulation} row={chosen} packetId={packetId} />}
    </>
  );
}

interface ChosenSurfaceProps {
  readonly triangulation: Triangulation;
  readonly row: SurfaceRow;
  readonly packetId: number;
}

function ChosenSurface({ triangulation, row, packetId }: ChosenSurfaceProps): ReactNode {
  const surface = useMemo(() => ({ triangulation, discs: row.vector }), [triangulation, row]);
  const whyNotCut = row.connected === null ? "This needs a compact, embedded surface." : null;
  const whyNotCrush =
    whyNotCut ?? (hasOctagonIn(row.vector) ? "A surface with octagons cannot be crushed." : null);

  const addResult = (verb: string, result: Triangulation): Promise<void> =>
    addDerived(packetId, `${verb} surface ${row.index}`, { type: "triangulation", triangulation: result });
  const cut = async (): Promise<void> =>
    addResult(
      "cut along",
      await runOperation("cutAlong", surface, { simplify: true }, { title: "Cutting along the surface" }),
    );
  const crush = async (): Promise<void> =>
    addResult("crushed", await runOperation("crush", surface, {}, { title: "Crushing the surface" }));
  return (
    <section className="lens-section chosen-surface" aria-label="Chosen surface">
      <h3>
        Surface {row.index}: {nameSurface(row)}
      </h3>
      <div className="row wrapping">
        <DrawnSurface surface={surface} />
        <Button
          disabled={whyNotCut !== null}
          title={whyNotCut ?? "Adds what is left after cutting, simplified"}
          onClick={cut}
        >
          Cut along
        </Button>
        <Button
          disabled={whyNotCrush !== null}
          title={whyNotCrush ?? "Adds the crushed triangulation, which may be of another manifold"}
          onClick={crush}
        >
          Crush
        </Button>
      </div>
    </section>
  );
}
