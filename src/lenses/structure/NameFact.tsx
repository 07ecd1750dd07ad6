import type { ReactNode } from "react";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { ManifoldName } from "./ManifoldName.tsx";
import { useNameSearch } from "./use-name.ts";

/** The summary's item for the manifold's name, once that is known. */
export function NameFact({ triangulation }: { triangulation: Triangulation }): ReactNode {
  const name = useNameSearch(triangulation).answer?.value?.name;
  return (
    name && (
      <li className="name-fact">
        <ManifoldName name={name} />
      </li>
    )
  );
}
