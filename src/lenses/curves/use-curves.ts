/** The named curves and arcs of a packet: where they are kept in the document, and the changes made to them. */
import { facetAt } from "../../../engine/triangulation/dual-graph.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import type { CurvesModel } from "../../../workers/jobs/curves.ts";
import { CURVES_LABEL } from "../../../workers/shared/curves.ts";
import { childRows, type Outline } from "../../../workers/shared/outline.ts";
import { facetTarget } from "../../../workers/shared/target.ts";
import { useAnswer, useLatest, type Answer } from "../../state/answers.ts";
import { change, openDocument } from "../../state/changes.ts";
import { useDocument } from "../../state/document.ts";
import { select } from "../../state/selection.ts";
import { runJob } from "../../state/tasks.ts";

export interface Curves {
  readonly triangulation: Triangulation;
  readonly model: CurvesModel;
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
): Promise<Curves> {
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
        await change(title, "setCurves", packetId, { ...flipped, replacing });
        // Edges are numbered afresh and the net is laid out again, so point out where the new one is.
        select(
          facetTarget(flipped.triangulation, facetAt(flipped.triangulation, model.sides[2 * edge].port)),
        );
      }),
  };
}

export function useCurves(triangulation: Triangulation, packetId: number): Answer<Curves> {
  const savedId = useDocument(({ outline }) => savedIdOf(outline, packetId));
  return useLatest(
    useAnswer(triangulation, `curves ${packetId} ${savedId}`, (controller) =>
      loadCurves(triangulation, packetId, savedId, controller),
    ),
  );
}
