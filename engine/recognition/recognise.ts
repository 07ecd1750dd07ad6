/**
 * Recognises a triangulation from its combinatorics alone, as a member of a family whose manifolds are known (Burton
 * 2003, "Minimal triangulations and normal surfaces"). What is not recognised is null, never a guess. Each family is
 * grown from each of the 24n frames of n tetrahedra, and nearly every attempt fails within a few steps.
 */
import { compareBlocks } from "../manifold/blocks/block.ts";
import type { Region } from "../manifold/blocks/region.ts";
import { isMinimalGraph } from "../manifold/graph-manifold.ts";
import type { Manifold } from "../manifold/manifold.ts";
import { compareManifolds, isSettled, standardForm } from "../manifold/standard-form.ts";
import { typesetName } from "../notation/manifold-name.ts";
import { blockName } from "../notation/standard-name.ts";
import { asRegina, type Typeset } from "../notation/typeset.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { fromIsoSig } from "../triangulation/signatures/signature-reader.ts";
import { isoSig } from "../triangulation/signatures/signature.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { asSeifertSpace, findGraph } from "./blocked.ts";
import { recogniseChains } from "./chains.ts";
import { isCompactManifold } from "./compact.ts";
import { Explorer } from "./explorer.ts";
import { findRegion } from "./find-region.ts";
import { recogniseLayered } from "./layered.ts";
import type { Recognised } from "./recognised.ts";
import { recogniseSmall } from "./small.ts";
import { recogniseTorusBundle } from "./torus-bundle.ts";
import { recogniseTriangular } from "./triangular-solid-torus.ts";

/** The first family that is found. Which one that is may depend on the labelling, but the manifold does not. */
export function recognise(triangulation: Triangulation, progress?: ProgressTracker): Recognised | null {
  return triangulation.derived("recognised", () => {
    const small = recogniseSmall(triangulation);
    if (small || !isCompactManifold(triangulation)) return small;
    const explorer = new Explorer(triangulation, progress);
    const fallbacks: Recognised[] = [];
    const accept = (found: Recognised): boolean => {
      const settled = isSettled(found.manifold);
      if (!settled) fallbacks.push(found);
      return settled;
    };
    return (
      (isInSingleFile(triangulation) ? (recogniseLayered(explorer) ?? recogniseChains(explorer)) : null) ??
      findRegion(
        explorer,
        (region) => asSeifertSpace(explorer, region) ?? findGraph(explorer, region, accept),
      ) ??
      recogniseChains(explorer) ??
      recogniseTriangular(explorer) ??
      recogniseTorusBundle(explorer) ??
      simplest(fallbacks)
    );
  });
}

/** Whether every tetrahedron has its faces in two pairs, each glued to one neighbour, as in anything layered. */
function isInSingleFile({ neighbours }: Triangulation): boolean {
  for (let port = 0; port < neighbours.length; port += 4) {
    const [a, b, c, d] = [neighbours[port], neighbours[port + 1], neighbours[port + 2], neighbours[port + 3]];
    if (!((a === b && c === d) || (a === c && b === d) || (a === d && b === c))) return false;
  }
  return true;
}

function simplest(structures: readonly Recognised[]): Recognised | null {
  const named = structures.map((found) => ({ found, form: standardForm(found.manifold) }));
  return named.sort((one, other) => compareManifolds(one.form, other.form))[0]?.found ?? null;
}

/**
 * The most special family that the triangulation is in, which is slower to find than any family. It depends on the
 * labelling only where the triangulation is in that family in several ways.
 */
export function recogniseBest(triangulation: Triangulation, progress?: ProgressTracker): Recognised | null {
  const found = recognise(triangulation, progress);
  if (!found || found.regions.length === 0 || found.family === "augmented triangular solid torus")
    return found;
  const explorer = new Explorer(triangulation, progress);
  const spaces: Recognised[] = [];
  const augmented = findRegion(explorer, (region) => {
    const space = asSeifertSpace(explorer, region);
    if (space && spaces.length === 0) spaces.push(space);
    return space?.family === "augmented triangular solid torus" ? space : null;
  });
  const special =
    augmented ??
    recogniseChains(explorer) ??
    recogniseTriangular(explorer) ??
    spaces.at(0) ??
    recogniseTorusBundle(explorer);
  return special ?? findMinimalGraph(explorer) ?? found;
}

function findMinimalGraph(explorer: Explorer): Recognised | null {
  const isMinimal = ({ manifold }: Recognised): boolean =>
    manifold.kind === "graph" && isMinimalGraph(manifold);
  return findRegion(explorer, (region) => findGraph(explorer, region, isMinimal));
}

/** The triangulation's own name. It is read off the canonical labelling, so that it depends on no other. */
export function typesetStandard(triangulation: Triangulation, progress?: ProgressTracker): Typeset | null {
  const found = recognise(triangulation, progress);
  if (!found || found.regions.length === 0) return found?.name() ?? null;
  return recogniseBest(fromIsoSig(isoSig(triangulation, progress), 3), progress)?.name() ?? null;
}

/** The manifold in its standard form, with its name, if the triangulation is recognised as it stands. */
export function recogniseManifold(
  triangulation: Triangulation,
  progress?: ProgressTracker,
): { manifold: Manifold; name: Typeset } | null {
  const found = recognise(triangulation, progress);
  const manifold = found && standardForm(found.manifold);
  return manifold && { manifold, name: typesetName(manifold) };
}

export function manifoldName(triangulation: Triangulation, progress?: ProgressTracker): string | null {
  const found = recogniseManifold(triangulation, progress);
  return found && asRegina(found.name);
}

/** A region's blocks, in the order in which its name lists them. */
export function namedBlocks({ blocks }: Region): { name: string; tetrahedra: readonly number[] }[] {
  return blocks
    .toSorted(compareBlocks)
    .map((block) => ({ name: blockName(block), tetrahedra: block.tetrahedra }));
}

/** The whole triangulation as one saturated region, if it is one. */
export function findBlocks(triangulation: Triangulation, progress?: ProgressTracker): Region | null {
  if (!isCompactManifold(triangulation)) return null;
  const explorer = new Explorer(triangulation, progress);
  return findRegion(explorer, (region) => asSeifertSpace(explorer, region) && region);
}
