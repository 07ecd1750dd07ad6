import type { ReactNode } from "react";
import { EVERY_SURFACE, type SurfaceFilter } from "../../../engine/normal/filter.ts";
import { childRows } from "../../../workers/shared/outline.ts";
import { Button } from "../../components/Button.tsx";
import { Choice } from "../../components/Choice.tsx";
import { FilterForm } from "../../lenses/surfaces/FilterForm.tsx";
import { addChild, change } from "../../state/changes.ts";
import { useDocument } from "../../state/document.ts";
import { attempt } from "../../state/notices.ts";
import { PacketHeader, PacketLink } from "../PacketHeader.tsx";
import type { ViewerProps } from "../viewer-props.ts";

export default function FilterViewer({ id, view: { filter } }: ViewerProps<"filter">): ReactNode {
  const edit = (edited: SurfaceFilter): void =>
    attempt(change("Edit filter", "setContent", id, { type: "filter", filter: edited }));
  return (
    <>
      <PacketHeader id={id} />
      <div className="scrolling padded stack">
        {filter.kind === "properties" ? (
          <>
            <div className="row">
              <FilterForm filter={filter} onChange={edit} />
            </div>
            <p className="quiet">
              A spun surface has no Euler characteristic or orientability, and passes both tests.
            </p>
          </>
        ) : (
          <>
            <div className="row">
              A surface must pass
              <Choice
                label="Combine by"
                value={filter.kind}
                options={[
                  ["and", "all (and)"],
                  ["or", "any (or)"],
                ]}
                onChange={(kind) => edit({ ...filter, kind })}
              />
              of the filters inside this one:
            </div>
            <Parts id={id} />
          </>
        )}
        <p className="quiet">To apply it, choose it above any table of surfaces.</p>
      </div>
    </>
  );
}

function Parts({ id }: { id: number }): ReactNode {
  const outline = useDocument((document) => document.outline);
  const parts = childRows(outline, outline.ids.indexOf(id)).filter((row) => outline.types[row] === "filter");
  const add = (label: string, filter: SurfaceFilter): Promise<void> =>
    addChild(id, { label, content: { type: "filter", filter } });
  return (
    <>
      {parts.length === 0 && <p className="quiet">There are none yet.</p>}
      {parts.map((row) => (
        <p key={outline.ids[row]}>
          <PacketLink id={outline.ids[row]} />
        </p>
      ))}
      <div className="row">
        <Button onClick={() => add("Filter", EVERY_SURFACE)}>Add a filter by properties</Button>
        <Button onClick={() => add("Combination", { kind: "and", parts: [] })}>Add a combination</Button>
      </div>
    </>
  );
}
