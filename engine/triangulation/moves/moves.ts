/** Single moves, named by plain data, at faces numbered as in the skeleton. */
import { InputError, PreconditionError } from "../../errors.ts";
import { identity, sign } from "../../maths/permutation.ts";
import { faceWord, quoted, simplexWord } from "../../words.ts";
import { checkPlace } from "../builder.ts";
import { componentsOf } from "../components.ts";
import type { Edited } from "../edit.ts";
import { maskOf } from "../skeleton/face-numbering.ts";
import {
  degree,
  embeddingsOf,
  firstEmbedding,
  inBoundaryFacet,
  type FaceEmbedding,
  type FaceTable,
} from "../skeleton/face-table.ts";
import { facesOf } from "../skeleton/skeleton.ts";
import type { Triangulation } from "../triangulation.ts";
import { planCloseBook, planOpenBook, planShell } from "./boundary-moves.ts";
import { Editor, type Plan } from "./editor.ts";
import { planCollapse, planTwoOne, planTwoZero } from "./flatten.ts";
import { IN_THE_BOUNDARY, planFourFour, planLabelledPachner } from "./pachner.ts";
import { linksOf } from "./simplify.ts";
import { SkeletalEditor } from "./skeletal-editor.ts";

export type MoveKind =
  "pachner" | "fourFour" | "twoZero" | "twoOne" | "collapseEdge" | "shell" | "openBook" | "closeBook";

export interface Move {
  readonly kind: MoveKind;
  /** A move on a whole simplex has the triangulation's own dimension here. */
  readonly faceDimension: number;
  readonly face: number;
  /** The new axis of a 4-4 move, or the end of the edge for a 2-1 move: 0 (the default) or 1, as in Regina. */
  readonly variant?: number;
}

export interface OfferedMove {
  readonly move: Move;
  readonly title: string;
}

interface MoveRule {
  readonly title: (dimension: number, faceDimension: number) => string;
  readonly applies: (dimension: number, faceDimension: number) => boolean;
  /** The degree that the face must have, if the move needs an interior face of one degree. */
  readonly degree?: (dimension: number, faceDimension: number) => number;
  readonly variants?: readonly string[];
  /** Every move has one but Pachner's, which needs no skeleton and labels its simplices by the face's own vertices. */
  readonly plan?: (editor: SkeletalEditor, simplex: number, mask: number, variant: number) => Plan;
}

const atEdgeInThree: MoveRule["applies"] = (dimension, faceDimension) =>
  dimension === 3 && faceDimension === 1;

const RULES: Record<MoveKind, MoveRule> = {
  pachner: {
    title: (dimension, faceDimension) => `${dimension + 1 - faceDimension}-${faceDimension + 1} move`,
    applies: () => true,
    degree: (dimension, faceDimension) => dimension + 1 - faceDimension,
  },
  fourFour: {
    title: () => "4-4 move",
    applies: atEdgeInThree,
    degree: () => 4,
    variants: ["first axis", "second axis"],
    plan: planFourFour,
  },
  twoZero: {
    title: () => "2-0 move",
    applies: (dimension, faceDimension) => dimension <= 4 && faceDimension <= dimension - 2,
    degree: () => 2,
    plan: planTwoZero,
  },
  twoOne: {
    title: () => "2-1 move",
    applies: atEdgeInThree,
    degree: () => 1,
    variants: ["first end", "second end"],
    plan: planTwoOne,
  },
  collapseEdge: {
    title: () => "Collapse edge",
    applies: (dimension, faceDimension) => dimension <= 4 && faceDimension === 1,
    plan: planCollapse,
  },
  shell: {
    title: () => "Shell boundary",
    applies: (dimension, faceDimension) => dimension <= 4 && faceDimension === dimension,
    plan: planShell,
  },
  openBook: {
    title: () => "Open book",
    applies: (dimension, faceDimension) =>
      (dimension === 3 || dimension === 4) && faceDimension === dimension - 1,
    plan: planOpenBook,
  },
  closeBook: { title: () => "Close book", applies: atEdgeInThree, plan: planCloseBook },
};

/** Exactly the legal moves at a face, or at a simplex if `faceDimension` is the triangulation's own. */
export function movesAt(triangulation: Triangulation, faceDimension: number, face: number): OfferedMove[] {
  const { dimension } = triangulation;
  const editor =
    dimension > 4 ? new Editor(triangulation) : new SkeletalEditor(triangulation, linksOf(triangulation));
  return (Object.keys(RULES) as MoveKind[]).flatMap((kind) => {
    const { applies, title, variants } = RULES[kind];
    if (!applies(dimension, faceDimension)) return [];
    const name = title(dimension, faceDimension);
    const move = { kind, faceDimension, face };
    const offers = variants?.map((which, variant) => ({
      move: { ...move, variant },
      title: `${name}, ${which}`,
    }));
    return (offers ?? [{ move, title: name }]).filter(
      (offer) => typeof planMove(editor, offer.move) !== "string",
    );
  });
}

/** The simplices that stay keep their order, and the new ones follow them. */
export function applyMove(triangulation: Triangulation, move: Move): Edited {
  const { dimension } = triangulation;
  const { kind, faceDimension, face, variant = 0 } = move;
  if (!Object.hasOwn(RULES, kind)) throw new InputError(`There is no move ${quoted(kind)}.`);
  const { applies, title, variants } = RULES[kind];
  const name = title(dimension, faceDimension);
  if (!identity(variants?.length ?? 1).includes(variant))
    throw new InputError(`“${name}” has no variant ${variant}.`);
  const place = `${faceDimension === dimension ? simplexWord(dimension) : faceWord(faceDimension)} ${face}`;
  const refusal = (reason: string): Error =>
    new PreconditionError(`“${name}” is not possible at ${place}: ${reason}.`);
  if (!applies(dimension, faceDimension))
    throw refusal(`in dimension ${dimension} there is no such move on ${faceWord(faceDimension, 2)}`);
  const editor =
    kind === "pachner"
      ? new Editor(triangulation)
      : new SkeletalEditor(triangulation, linksOf(triangulation));
  const plan = planMove(editor, move);
  if (typeof plan === "string") throw refusal(plan);
  plan();
  return editor.finish();
}

function planMove(editor: Editor, { kind, faceDimension, face, variant = 0 }: Move): Plan {
  const { source, dimension } = editor;
  const rule = RULES[kind];
  const planAt = (simplex: number, mapping: readonly number[], choice: number): Plan =>
    rule.plan && editor instanceof SkeletalEditor
      ? rule.plan(editor, simplex, maskOf(mapping.slice(0, faceDimension + 1)), choice)
      : planLabelledPachner(editor, simplex, faceDimension, mapping);
  if (faceDimension === dimension) {
    checkPlace(source, face);
    return planAt(face, identity(dimension + 1), variant);
  }
  const faces = facesOf(source, faceDimension);
  if (!Number.isInteger(face) || face < 0 || face >= faces.count)
    throw new InputError(`There is no ${faceWord(faceDimension)} ${face}.`);
  const needed = rule.degree?.(dimension, faceDimension);
  if (needed && inBoundaryFacet(faces, face)) return IN_THE_BOUNDARY;
  if (needed && degree(faces, face) !== needed) return `it has degree ${degree(faces, face)}, not ${needed}`;
  const { simplex, mapping } = frontEmbedding(source, faces, face);
  // The editor counts axes by the simplex's own vertex numbers, and Regina by the way round the edge.
  const reversed = kind === "fourFour" && mapping[2] > mapping[3];
  return planAt(simplex, mapping, reversed ? 1 - variant : variant);
}

/** The embedding from which Regina labels a move's new simplices, as seen from its results in dimensions 2 to 4. */
function frontEmbedding(source: Triangulation, faces: FaceTable, face: number): FaceEmbedding {
  const { dimension } = source;
  const first = firstEmbedding(faces, face);
  if (faces.faceDimension === 0) {
    const [vertex] = first.mapping;
    const after = (step: number): number =>
      dimension === 3 ? vertex ^ step : (vertex + step) % (dimension + 1);
    return { ...first, mapping: identity(dimension + 1).map(after) };
  }
  const isAgainstOrientation =
    faces.faceDimension === dimension - 1 &&
    sign(first.mapping) !== componentsOf(source).orientations[first.simplex];
  return isAgainstOrientation ? embeddingsOf(faces, face).at(-1)! : first;
}
