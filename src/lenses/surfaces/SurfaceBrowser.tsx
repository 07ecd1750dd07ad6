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
import { Choice } from "../../components/Choice.tsx";
import { IconButton } from "../../components/IconButton.tsx";
import { addDerived, addPacket } from "../../state/changes.ts";
import { attempt } from "../../state/notices.ts";
import { runOperation } from "../../state/operations.ts";
import { DrawnSurface } from "./DrawnSurface.tsx";
import { describeSurfaceList, nameSurface, surfaceFields, type Shown } from "./fields.ts";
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

/** A list as a table, with the chosen surface on the stage. */
export function SurfaceBrowser({ triangulation, list, packetId, actions }: SurfaceBrowserProps): ReactNode {
  const [shown, setShown] = useState<Shown>(list.coordinates);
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
  const keepFilter = (): void =>
    attempt(addPacket({ label: "Filter", content: { type: "filter", filter: byProperties } }));
  return (
    <>
      <div className="toolbar list-options">
        <Choice<Shown>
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
        {stored.status === "refused" && (
          <p role="alert" className="bad">
            {stored.reason}
          </p>
        )}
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

  async function operate(operation: "crush" | "cut", title: string, adornment: string): Promise<void> {
    const result = await (operation === "crush"
      ? runOperation("crush", surface, {}, { title })
      : runOperation("cutAlong", surface, { simplify: true }, { title }));
    await addDerived(packetId, `${adornment} surface ${row.index}`, {
      content: { type: "triangulation", triangulation: result },
    });
  }
  return (
    <section className="lens-section chosen-surface" aria-label="Chosen surface">
      <h3>
        Surface {row.index}: {nameSurface(row)}
      </h3>
      <div className="row wrapping">
        <DrawnSurface surface={surface} />
        <button
          type="button"
          disabled={whyNotCut !== null}
          title={whyNotCut ?? "Adds what is left after cutting, simplified"}
          onClick={() => attempt(operate("cut", "Cutting along the surface", "cut along"))}
        >
          Cut along
        </button>
        <button
          type="button"
          disabled={whyNotCrush !== null}
          title={whyNotCrush ?? "Adds the crushed triangulation, which may be of another manifold"}
          onClick={() => attempt(operate("crush", "Crushing the surface", "crushed"))}
        >
          Crush
        </button>
      </div>
    </section>
  );
}
