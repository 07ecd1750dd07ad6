import { useEffect, useMemo, type ReactNode } from "react";
import { simplexWord } from "../../../engine/words.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { useOffer } from "../../stage/graph/arrangement.ts";
import { useSceneStore } from "../../stage/use-scene.ts";
import { usePaint, useSelection } from "../../state/selection.ts";
import type { LensProps } from "../lens-props.ts";
import { Explorer } from "./Explorer.tsx";
import type { ExplorerStore } from "./explorer-state.ts";
import { paintOf } from "./paint.ts";
import { TuraevViro } from "./TuraevViro.tsx";
import { useArrangement } from "./use-arrangement.ts";
import { useExplorerStore, useFocus, useRested } from "./use-explorer.ts";

export default function TreewidthLens({ triangulation, packetId }: LensProps): ReactNode {
  useEffect(() => {
    useOffer.setState({ isOffered: true });
    return () => useOffer.setState({ isOffered: false });
  }, []);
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
  const rested = useRested(view);
  const shape = useSceneStore(({ scene }) =>
    scene?.triangulation === triangulation ? scene.model.shape : null,
  );
  const arrangement = useArrangement(rested);
  usePaint(
    useMemo(
      () => paintOf(triangulation, shape, rested, arrangement),
      [triangulation, shape, rested, arrangement],
    ),
  );
  useEffect(() => {
    useOffer.setState({ arranged: arrangement && { triangulation, arrangement } });
    return () => useOffer.setState({ arranged: null });
  }, [triangulation, arrangement]);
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
