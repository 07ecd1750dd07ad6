/** A gluing by mouse that is under way: one free facet is picked, then another, then a way to match them. */
import { create } from "zustand";
import type { FaceTable } from "../../engine/triangulation/skeleton/face-table.ts";
import type { Facet, Triangulation } from "../../engine/triangulation/triangulation.ts";
import { facetTarget, type Target } from "../../workers/shared/target.ts";
import { currentDocument, useDocumentStore } from "./document.ts";
import { applyEdit, whyNotEditable } from "./edits.ts";
import { attempt } from "./notices.ts";
import { select } from "./selection.ts";

export interface GluingOnTrial {
  /** Each corner of the first facet is paired with the corner of the second that it would meet. */
  readonly matches: readonly (readonly [from: number, to: number])[];
  /** The edge classes that would result, once they are known. */
  readonly edges: FaceTable | null;
}

export interface Gluing {
  readonly first: Facet | null;
  readonly second: Facet | null;
  readonly preview: GluingOnTrial | null;
}

const AT_REST: Gluing = { first: null, second: null, preview: null };

export const useGluing = create<Gluing>(() => AT_REST);

export function sameFacet(first: Facet | null, second: Facet | null): boolean {
  return first?.simplex === second?.simplex && first?.facet === second?.facet;
}

export function backOut(): void {
  useGluing.setState(AT_REST);
}

export function canGlue(triangulation: Triangulation, facet: Facet): boolean {
  return !whyNotEditable(currentDocument()) && !triangulation.partner(facet.simplex, facet.facet);
}

/** Answers a click on the stage: a free facet goes towards a gluing, and anything else is selected. */
export function pick(triangulation: Triangulation, target: Target | null): void {
  const facet = target?.facet;
  const { first, second } = useGluing.getState();
  if (facet && canGlue(triangulation, facet)) {
    select(null);
    if (!first || (second && !canGlue(triangulation, first)))
      useGluing.setState({ ...AT_REST, first: facet });
    else if (sameFacet(first, facet)) backOut();
    else chooseWay(first, facet);
  } else if (!first || !target) {
    if (!second) backOut();
    select(target);
  }
}

/** Opens the chooser for two free facets, or for two that are glued to each other. */
export function chooseWay(first: Facet, second: Facet): void {
  select(null);
  useGluing.setState({ first, second, preview: null });
}

export function commitGluing(from: Facet, neighbour: number, gluing: readonly number[]): void {
  backOut();
  attempt(applyEdit("join", { ...from, neighbour, images: gluing }));
}

export function pickedTargets(triangulation: Triangulation, { first, second }: Gluing): Target[] {
  return [first, second].flatMap((facet) =>
    facet && facet.simplex < triangulation.size ? [facetTarget(triangulation, facet)] : [],
  );
}

// A facet that was picked while the last gluing or new simplex was on its way is still the same facet.
useDocumentStore.subscribe(({ document }, { document: before }) => {
  const shown = document?.shown;
  if (shown === before?.shown) return;
  const { first, second } = useGluing.getState();
  const triangulation = shown?.view.type === "triangulation" ? shown.view.triangulation : null;
  const isUntouched = (facet: Facet | null): boolean =>
    !facet ||
    (shown?.origin?.destinations[facet.simplex] === facet.simplex &&
      triangulation !== null &&
      canGlue(triangulation, facet));
  if (!isUntouched(first) || !isUntouched(second)) backOut();
});
