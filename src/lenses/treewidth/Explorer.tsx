import "./explorer.css";
import type { ReactNode } from "react";
import { BagTree } from "./BagTree.tsx";
import { Bounds } from "./Bounds.tsx";
import { Caption, TableSize } from "./Caption.tsx";
import type { ExplorerStore } from "./explorer-state.ts";
import { Player } from "./Player.tsx";
import { Primer } from "./Primer.tsx";
import { Tools } from "./Tools.tsx";
import type { View } from "./use-explorer.ts";
import type { Words } from "./words.ts";

export interface ExplorerProps {
  readonly store: ExplorerStore;
  readonly view: View;
  readonly words: Words;
  readonly packetId: number;
  /** The vertex that is pointed at or selected in the graph's own picture. */
  readonly pointed: number | null;
}

/** The explorer of tree decompositions. Whoever shows it also shows the graph, with the view's marks. */
export function Explorer(props: ExplorerProps): ReactNode {
  return (
    <div className="fill explorer">
      <Bounds store={props.store} />
      <Tools {...props} />
      <Primer words={props.words} />
      <figure className="picture" aria-label="Tree of bags">
        <BagTree {...props} />
      </figure>
      <Caption {...props} />
      <TableSize {...props} />
      <Player store={props.store} />
    </div>
  );
}
