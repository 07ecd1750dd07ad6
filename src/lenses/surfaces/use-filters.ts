/** The filters that the open document holds. */
import { useMemo } from "react";
import { InputError } from "../../../engine/errors.ts";
import type { SurfaceFilter } from "../../../engine/normal/filter.ts";
import { useAnswer, type Answer } from "../../state/answers.ts";
import { labelAt, useDocument } from "../../state/document.ts";

export function useFilterPackets(): { id: number; label: string }[] {
  const outline = useDocument((document) => document.outline);
  return useMemo(
    () =>
      outline.types.flatMap((type, row) =>
        type === "filter" ? [{ id: outline.ids[row], label: labelAt({ outline, name: "Filter" }, row) }] : [],
      ),
    [outline],
  );
}

/** A filter is fetched afresh for each table and outline. That is enough, as it is edited where no table is on show. */
export function useStoredFilter(id: number | undefined): Answer<SurfaceFilter> {
  const connection = useDocument((document) => document.connection);
  const outline = useDocument((document) => document.outline);
  const occasion = useMemo(() => ({ outline }), [outline]);
  return useAnswer(id === undefined ? null : occasion, `filter ${id}`, async () => {
    const view = await connection.call((remote) => remote.view(id!));
    if (view.type === "filter") return view.filter;
    throw new InputError(view.type === "damaged" ? view.reason : "That packet is not a filter.");
  });
}
