import { useMemo, type ReactNode } from "react";
import { BOUNDARY, type Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { simplexWord } from "../../../engine/words.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { usePaint, useSelection, type Paint } from "../../state/selection.ts";
import type { LensProps } from "../lens-props.ts";
import { Explorer } from "./Explorer.tsx";
import type { ExplorerStore } from "./explorer-state.ts";
import { TuraevViro } from "./TuraevViro.tsx";
import { useExplorerStore, useFocus, type ExplorerView } from "./use-explorer.ts";

export default function TreewidthLens({ triangulation, packetId }: LensProps): ReactNode {
  return (
    <>
      <Awaited answer={useExplorerStore({ triangulation })} panel>
        {(store) => <DualGraphExplorer store={store} triangulation={triangulation} packetId={packetId} />}
      </Awaited>
      {triangulation.dimension === 3 && <TuraevViro triangulation={triangulation} />}
    </>
  );
}

function DualGraphExplorer({
  store,
  triangulation,
  packetId,
}: Omit<LensProps, "editable"> & { store: ExplorerStore }): ReactNode {
  const { dimension } = triangulation;
  const view = useFocus(store);
  usePaint(useMemo(() => paintOf(triangulation, view), [triangulation, view]));
  const pointed = useSelection(({ hovered, selected }) => {
    const simplex = [hovered, selected].find((target) => target?.faceDimension === dimension);
    return simplex?.cells[0].simplex ?? null;
  });
  const words = {
    graph: "dual graph",
    vertex: simplexWord(dimension),
    vertices: simplexWord(dimension, 2),
    firstNumber: 0,
  };
  return <Explorer store={store} view={view} words={words} packetId={packetId} pointed={pointed} />;
}

function paintOf({ neighbours, dimension }: Triangulation, { marks }: ExplorerView): Paint | null {
  if (!marks) return null;
  const facetColours = new Map<number, string>();
  neighbours.forEach((other, port) => {
    const colour = other !== BOUNDARY && marks.edgeColour(Math.floor(port / (dimension + 1)), other);
    if (colour) facetColours.set(port, colour);
  });
  return {
    simplexColours: marks.colours,
    extraEdges: marks.fillEdges,
    facetColours,
    ringed: marks.ringed,
    fadesUnpainted: true,
  };
}
