import { X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { IconButton } from "../../components/IconButton.tsx";
import { recall, remember } from "../../state/tab.ts";
import type { Words } from "./words.ts";

const SEEN_KEY = "facetry-treewidth-primer";

export function Definition({ words: { vertex, vertices, graph } }: { words: Words }): ReactNode {
  return (
    <p>
      Each box is a <b>bag</b> of {vertices}. Neighbours share a bag, and the bags with any one {vertex} are
      connected. So bags cut the {graph} apart: <b>point at one</b>.
    </p>
  );
}

/** For a first visit. Afterwards the caption says the same whenever no bag is selected. */
export function Primer({ words }: { words: Words }): ReactNode {
  const [seen, setSeen] = useState(() => Boolean(recall("localStorage", SEEN_KEY)));
  function dismiss(): void {
    remember("localStorage", SEEN_KEY, "seen");
    setSeen(true);
  }
  return (
    !seen && (
      <div className="row primer">
        <Definition words={words} />
        <IconButton icon={X} label="Hide this introduction" onClick={dismiss} />
      </div>
    )
  );
}
