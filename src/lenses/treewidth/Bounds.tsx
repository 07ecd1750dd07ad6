import { CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { useStore } from "zustand";
import { counted } from "../../../engine/words.ts";
import { Button } from "../../components/Button.tsx";
import { attempt } from "../../state/notices.ts";
import { searchExactly, type ExplorerStore } from "./explorer-state.ts";

/** The width on show, what is known of the treewidth, and the search that closes the gap. */
export function Bounds({ store }: { store: ExplorerStore }): ReactNode {
  const { upper: width, decomposition, roles } = useStore(store, (state) => state.exploration);
  const lower = useStore(store, (state) => state.lower);
  const upper = useStore(store, (state) => state.best.upper);
  const search = useStore(store, (state) => state.search);
  return (
    <section className="row bounds" aria-label="Width">
      <div className="spacer">
        <p title="One less than the size of the largest bag">
          <strong>Width {width}</strong>{" "}
          <span className="quiet">
            {counted(decomposition.bags.length, "bag")}
            {roles && ", nice"}
          </span>
        </p>
        <p className="quiet" aria-live="polite" title="The treewidth is the least width of any decomposition">
          {lower === upper ? `treewidth = ${upper}` : `${lower} ≤ treewidth ≤ ${upper}`}
        </p>
      </div>
      {lower === width && (
        <span className="chip optimal row">
          <CircleCheck aria-hidden /> Narrowest possible
        </span>
      )}
      {lower < width && (
        <Button
          className={search ? "" : "primary"}
          onClick={() => (search ? search.abort() : attempt(searchExactly(store)))}
        >
          {search ? "Stop the search" : lower === upper ? "Show the narrowest" : "Find exact width"}
        </Button>
      )}
    </section>
  );
}
