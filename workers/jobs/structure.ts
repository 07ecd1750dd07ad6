import { typesetGroup } from "../../engine/notation/abelian-group.ts";
import { asRegina, type Typeset } from "../../engine/notation/typeset.ts";
import { run } from "../../engine/operations/run.ts";
import { buildDesign, type DesignMove } from "../../engine/manifold/blocks/design.ts";
import { spaceOf } from "../../engine/manifold/blocks/region.ts";
import { homologyOf } from "../../engine/manifold/homology.ts";
import type { Manifold } from "../../engine/manifold/manifold.ts";
import {
  MATRIX_LETTERS,
  nameOf,
  structureOf,
  typesetJoiningTorus,
  typesetName,
  typesetStructure,
} from "../../engine/notation/manifold-name.ts";
import { standardForm } from "../../engine/manifold/standard-form.ts";
import {
  collectingSteps,
  describeBase,
  namingSteps,
  recognitionSteps,
  type NamingStep,
} from "../../engine/recognition/naming-steps.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { isCompactManifold } from "../../engine/recognition/compact.ts";
import { Explorer } from "../../engine/recognition/explorer.ts";
import type { SearchDepth } from "../../engine/recognition/identify.ts";
import { findParts } from "../../engine/recognition/partial.ts";
import { torusAt } from "../../engine/shapes/blocks/graph-picture.ts";
import { isConnected } from "../../engine/triangulation/components.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { isUnknown } from "../../engine/unknown.ts";
import {
  exhibitionOf,
  partModel,
  regionModel,
  type Element,
  type Exhibition,
  type RegionModel,
} from "./structure-model.ts";

export interface Named {
  readonly name: Typeset;
  /** The manifold's invariants, where its name does not show them. */
  readonly invariants: Typeset | null;
  readonly homology: Typeset;
}

export interface Piece extends RegionModel {
  /** The Seifert fibred space that the piece's blocks make, if the whole triangulation is recognised. */
  readonly space: {
    readonly name: Typeset;
    readonly base: string;
    readonly steps: readonly NamingStep[];
  } | null;
}

export interface Structure {
  /** The triangulation's own name is left out where it would only list the blocks. */
  readonly whole: (Named & { readonly family: string; readonly triangulation: string | null }) | null;
  /** The reason why no search could name the manifold, if there is one. */
  readonly obstacle: string | null;
  readonly pieces: readonly Piece[];
  readonly parts: readonly Element[];
  /** The joining tori of a graph manifold, each with the parts that lie between its two sides. */
  readonly tori: readonly {
    readonly letter: string;
    readonly matrix: Typeset;
    readonly parts: readonly Element[];
  }[];
  readonly steps: readonly NamingStep[];
  readonly exhibition: Exhibition | null;
}

/** The manifold must be in its standard form. */
function named(standard: Manifold): Named {
  return {
    name: typesetName(standard),
    invariants: nameOf(standard) === structureOf(standard) ? null : typesetStructure(standard),
    homology: typesetGroup(homologyOf(standard)),
  };
}

export async function findStructure(
  triangulation: Triangulation,
  _: null,
  progress: ProgressTracker,
): Promise<Structure> {
  progress.openStage("Looking for blocks");
  const answer = await run("recogniseStructure", triangulation, {}, progress);
  const found = isUnknown(answer) ? null : answer;
  const { regions, parts } = found ?? findParts(triangulation, progress);
  const explorer = new Explorer(triangulation);
  const manifold = found?.manifold;
  const spaces =
    manifold?.kind === "graph" ? manifold.pieces : manifold?.kind === "seifert" ? [manifold] : [];
  const graph = manifold?.kind === "graph" ? manifold : null;
  let count = 0;
  const pieces = regions.map((region, at): Piece => {
    const model = regionModel(explorer, region, count, (open) =>
      graph ? MATRIX_LETTERS[torusAt(regions.length, at, open).torus] : found ? "∂" : "?",
    );
    count += region.blocks.length;
    const space = spaces.at(at);
    return {
      ...model,
      space: space
        ? {
            name: typesetStructure(space),
            base: describeBase(space.base),
            steps: collectingSteps(region, space),
          }
        : null,
    };
  });
  const elements = parts.map((part, at) => partModel(explorer, part, count + at));
  const listsBlocks = regions.length > 0 && found?.family !== "augmented triangular solid torus";
  return {
    whole: found && {
      ...named(standardForm(found.manifold)),
      family: found.family,
      triangulation: listsBlocks ? null : asRegina(found.name),
    },
    obstacle: found ? null : await obstacleOf(triangulation, progress),
    pieces,
    parts: elements,
    tori:
      graph?.matrices.map((_, at) => ({
        letter: MATRIX_LETTERS[at],
        matrix: typesetJoiningTorus(graph, at),
        parts: (found?.between?.[at] ?? []).map((part) => elements[parts.indexOf(part)]),
      })) ?? [],
    steps: found ? recognitionSteps(found, elements.at(0)?.weights.at(-1) ?? "") : [],
    exhibition: exhibitionOf(triangulation, found ?? { regions, parts }, pieces),
  };
}

async function obstacleOf(triangulation: Triangulation, progress: ProgressTracker): Promise<string | null> {
  if (!(await run("validity", triangulation, {}, progress)))
    return "The triangulation is invalid, so it is not a manifold.";
  return isConnected(triangulation)
    ? null
    : "The triangulation is not connected; a name is for one component.";
}

export interface NameSearch {
  readonly name: Typeset | null;
  /** A triangulation that is recognised as it stands, unless the one that was asked about is. */
  readonly evidence: Triangulation | null;
}

export async function searchForName(
  triangulation: Triangulation,
  depth: SearchDepth,
  progress: ProgressTracker,
): Promise<NameSearch> {
  const found = await run("identify", triangulation, { depth }, progress);
  if (isUnknown(found)) return { name: null, evidence: null };
  return {
    name: typesetName(found.manifold),
    evidence: found.triangulation === triangulation ? null : found.triangulation,
  };
}

export async function constructNamed({
  name,
}: {
  name: string;
}): Promise<Named & { triangulation: Triangulation }> {
  const { standard } = await run("readManifoldName", name, {});
  return { ...named(standard), triangulation: await run("triangulateName", name, {}) };
}

export interface Design {
  readonly triangulation: Triangulation;
  readonly region: RegionModel;
  readonly exhibition: Exhibition | null;
  /** The space is null if the joins make no manifold. */
  readonly space: (Named & { readonly base: string; readonly steps: readonly NamingStep[] }) | null;
}

export function previewDesign(moves: readonly DesignMove[]): Design {
  const { triangulation, region } = buildDesign(moves);
  const space = isCompactManifold(triangulation) ? spaceOf(region, "rings") : null;
  const model = regionModel(new Explorer(triangulation), region, 0, (open) => `${open + 1}`);
  return {
    triangulation,
    region: model,
    exhibition: exhibitionOf(triangulation, { regions: [region], parts: [] }, [model]),
    space: space && {
      ...named(standardForm(space)),
      base: describeBase(space.base),
      steps: [...collectingSteps(region, space), ...namingSteps(space)],
    },
  };
}
