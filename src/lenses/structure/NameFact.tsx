import type { ReactNode } from "react";
import { asRegina } from "../../../engine/notation/typeset.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { ManifoldName } from "./ManifoldName.tsx";
import { useNameSearch } from "./use-name.ts";

/** A name of more characters than this is cut off after two lines. The Structure lens has all of it. */
const LONGEST_WHOLE_NAME = 80;

/** The summary's item for the manifold's name, once that is known. */
export function NameFact({ triangulation }: { triangulation: Triangulation }): ReactNode {
  const name = useNameSearch(triangulation).answer?.value?.name;
  return (
    name && (
      <li className="name-fact" data-clipped={asRegina(name).length > LONGEST_WHOLE_NAME}>
        <ManifoldName name={name} />
      </li>
    )
  );
}
