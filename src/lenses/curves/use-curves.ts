/** The named curves and arcs of a packet: where they are kept in the document, and the changes made to them. */
import { useMemo } from "react";
import { facetAt } from "../../../engine/triangulation/dual-graph.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import type { CurvesModel } from "../../../workers/jobs/curves.ts";
import type { SurfaceNet } from "../../../workers/layout/net.ts";
import { CURVES_LABEL } from "../../../workers/shared/curves.ts";
import { childRows, type Outline } from "../../../workers/shared/outline.ts";
import { facetTarget } from "../../../workers/shared/target.ts";
import { announcedFlips } from "../../stage/net-memory.ts";
import { useFirstScene } from "../../stage/use-scene.ts";
import { useAnswer, useLatest, type Answer } from "../../state/answers.ts";
import { change, openDocument } from "../../state/changes.ts";
import { useDocument } from "../../state/document.ts";
import { select } from "../../state/selection.ts";
import { runJob } from "../../state/tasks.ts";

export interface Curves {
  readonly triangulation: Triangulation;
  readonly model: CurvesModel;
  /** The polygon that the stage shows. */
  readonly net: SurfaceNet;
  /** Names a lamination, or removes the name if the weights are null. */
  readonly setName: (name: string, weights: string | null) => Promise<void>;
  /** Changes between Facetry's letters and flipper's, if the model allows. */
  readonly reletter: () => Promise<void>;
  readonly flip: (edge: number) => Promise<void>;
}

function savedIdOf(outline: Outline, packetId: number): number | null {
  const row = childRows(outline, outline.ids.indexOf(packetId)).find(
    (child) => outline.types[child] === "text" && outline.labels[child] === CURVES_LABEL,
  );
  return row === undefined ? null : outline.ids[row];
}

async function loadCurves(
  triangulation: Triangulation,
  packetId: number,
  savedId: number | null,
  controller: AbortController,
): Promise<Omit<Curves, "net">> {
  const view =
    savedId === null ? null : await openDocument().connection.call((remote) => remote.view(savedId));
  const model = await runJob(
    "Finding curves",
    "curvesModel",
    triangulation,
    view?.type === "text" ? view.text : null,
    controller,
  );
  const replacing = model.notice ? null : savedId;
  let isChanging = false;
  // A click that comes while the last is being made was aimed at a picture that is about to go.
  const once = async (work: () => Promise<void>): Promise<void> => {
    if (isChanging) return;
    isChanging = true;
    await work().catch((error: unknown) => {
      isChanging = false;
      throw error;
    });
  };
  return {
    triangulation,
    model,
    setName: (name, weights) =>
      once(async () => {
        const title = `${weights === null ? "Remove" : "Add"} ${name}`;
        const text = await runJob(title, "nameLamination", model, { name, weights });
        await change(title, "setCurves", packetId, { text, replacing });
      }),
    reletter: () =>
      once(async () => {
        if (model.relettered)
          await change("Change the letters", "setCurves", packetId, { text: model.relettered, replacing });
      }),
    flip: (edge) =>
      once(async () => {
        const title = `Flip edge ${edge}`;
        const flipped = await runJob(title, "flipWithCurves", triangulation, { named: model, edge });
        const port = model.ports[2 * edge];
        announcedFlips.set(triangulation, port);
        await change(title, "setCurves", packetId, { ...flipped, replacing });
        // Edges are numbered afresh, so point out where the new one is.
        select(facetTarget(flipped.triangulation, facetAt(flipped.triangulation, port)));
      }),
  };
}

export function useCurves(triangulation: Triangulation, packetId: number): Answer<Curves> {
  const savedId = useDocument(({ outline }) => savedIdOf(outline, packetId));
  const curves = useAnswer(triangulation, `curves ${packetId} ${savedId}`, (controller) =>
    loadCurves(triangulation, packetId, savedId, controller),
  );
  const scene = useFirstScene(triangulation, packetId);
  const both = useMemo((): Answer<Curves> => {
    if (curves.status !== "done") return curves;
    if (scene.status !== "done") return scene;
    const { model } = scene.value;
    return { status: "done", value: { ...curves.value, net: { ...model, shape: model.shape! } } };
  }, [curves, scene]);
  return useLatest(both);
}
