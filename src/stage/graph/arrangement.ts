/** A layout of a graph that a lens offers in place of the stage's own. */
import { create } from "zustand";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import type { TreeLayout } from "../../../workers/layout/along-tree.ts";
import type { Bounds } from "../../components/use-pan-zoom.ts";
import { recall, remember } from "../../state/tab.ts";

/** The nodes of a bag, lined up across the graph. */
export interface Wall {
  readonly nodes: readonly number[];
  /** The box round the nodes' centres. */
  readonly box: Bounds;
  readonly isUpright: boolean;
}

export interface GraphArrangement {
  readonly layout: TreeLayout;
  /** These are the layout's own positions, unless the graph is opened at a wall. */
  readonly positions: Float32Array;
  readonly wall: Wall | null;
}

interface Offer {
  /** Whether the open lens has a tree of bags, or is about to have one. */
  readonly isOffered: boolean;
  readonly arranged: { readonly triangulation: Triangulation; readonly arrangement: GraphArrangement } | null;
}

export const useOffer = create<Offer>(() => ({ isOffered: false, arranged: null }));

const CHOICE_KEY = "facetry-along-tree";

/** Whether the person takes up the offer, which they do until they say otherwise. */
export const useAlongTree = create<boolean>(() => recall("localStorage", CHOICE_KEY) !== "false");

export function chooseAlongTree(isWanted: boolean): void {
  remember("localStorage", CHOICE_KEY, `${isWanted}`);
  useAlongTree.setState(isWanted, true);
}
