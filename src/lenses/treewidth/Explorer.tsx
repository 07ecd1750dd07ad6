import "./explorer.css";
import type { ReactNode } from "react";
import { BagTree } from "./BagTree.tsx";
import { Bounds } from "./Bounds.tsx";
import { Caption, TableSize } from "./Caption.tsx";
import { Player } from "./Player.tsx";
import { Primer } from "./Primer.tsx";
import { Tools } from "./Tools.tsx";
import type { ExplorerProps } from "./use-explorer.ts";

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
