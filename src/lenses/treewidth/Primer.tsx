import { X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { IconButton } from "../../components/Button.tsx";
import { recall, remember } from "../../state/tab.ts";
import type { Words } from "./words.ts";

const SEEN_KEY = "facetry-treewidth-primer";

/** An introduction for a first visit. The caption gives the full definition whenever no bag is selected. */
export function Primer({ words }: { words: Words }): ReactNode {
  const [seen, setSeen] = useState(() => Boolean(recall("localStorage", SEEN_KEY)));
  function dismiss(): void {
    remember("localStorage", SEEN_KEY, "seen");
    setSeen(true);
  }
  return (
    !seen && (
      <div className="row primer">
        <p>
          Each box is a <b>bag</b> of {words.vertices} that cuts the {words.graph} apart. Point at one, or
          press Play.
        </p>
        <IconButton icon={X} label="Hide this introduction" onClick={dismiss} />
      </div>
    )
  );
}
