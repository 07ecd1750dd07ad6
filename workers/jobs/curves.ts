/** The Curves lens's view of a surface packet, and the edits that it makes to the named curves and arcs. */
import { FacetryError, InputError } from "../../engine/errors.ts";
import { automaticName, EquippedSurface } from "../../engine/mapping-class/equipped.ts";
import { flipEdge, surfaceOf } from "../../engine/mapping-class/from-triangulation.ts";
import {
  componentsOf,
  intersection,
  isMultiCurve,
  type Component,
} from "../../engine/mapping-class/lamination.ts";
import { applyMoves, type Move } from "../../engine/mapping-class/moves.ts";
import { boundaryOf, connectsDistinctPunctures } from "../../engine/mapping-class/multiarc.ts";
import {
  flipperSurface,
  letteringsDiffer,
  MAX_STANDARD_EDGES,
  standardSurface,
  type Lettering,
} from "../../engine/mapping-class/standard-surfaces.ts";
import { letteringOf, readSurfaceFile, writeSurfaceFile } from "../../engine/mapping-class/surface-file.ts";
import {
  edgeCount,
  genusOf,
  isomorphism,
  puncturesOf,
  type Surface,
} from "../../engine/mapping-class/surface.ts";
import {
  edgeArc,
  isEmpty,
  noWeights,
  withoutPeripheral,
  type Weights,
} from "../../engine/mapping-class/weights.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { quoted, uncapitalised } from "../../engine/words.ts";

/** A surface with its named curves and arcs, as plain data that can be sent to a worker. */
export interface NamedLaminations extends Pick<EquippedSurface, "surface" | "laminations"> {
  /** Whose letters these are, on a surface where Facetry's and flipper's differ. */
  readonly lettering: Lettering | null;
}

type Laminations = Omit<NamedLaminations, "lettering">;

export interface CurvesModel extends NamedLaminations {
  readonly genus: number;
  readonly punctures: number;
  /** For each side of the surface, its port in the triangulation. */
  readonly ports: readonly number[];
  readonly origin: "saved" | "standard" | "edges";
  /** Why the saved text must be left as it is. */
  readonly notice: string | null;
  /** The text to save in order to change to the other lettering; null if that would lose a curve or a flip. */
  readonly relettered: string | null;
  readonly curveNames: ReadonlySet<string>;
  readonly freeName: string;
}

export const equip = ({ surface, laminations }: Laminations): EquippedSurface =>
  new EquippedSurface(surface, laminations);

export function curvesModel(triangulation: Triangulation, savedText: string | null): CurvesModel {
  const { surface, ports } = surfaceOf(triangulation);
  const [genus, punctures] = [genusOf(surface), puncturesOf(surface).length];
  const { saved, notice } =
    savedText === null ? { saved: null, notice: null } : readSaved(savedText, surface);
  const standard =
    saved || edgeCount(surface) > MAX_STANDARD_EDGES
      ? null
      : carried(standardSurface(genus, punctures), surface);
  const laminations = saved ?? standard ?? besideEdges(surface);
  const stated = saved ? letteringOf(savedText!) : standard && "Facetry";
  const lettering = letteringsDiffer(genus, punctures) ? stated : null;
  const names = [...laminations.keys()];
  let free = 0;
  while (names.some((name) => name.toLowerCase() === automaticName(free))) free++;
  return {
    surface,
    laminations,
    genus,
    punctures,
    ports,
    origin: saved ? "saved" : standard ? "standard" : "edges",
    notice,
    lettering,
    relettered: notice ? null : relettered({ surface, laminations, lettering }, genus, punctures),
    curveNames: new Set(names.filter((name) => isMultiCurve(surface, laminations.get(name)!))),
    freeName: automaticName(free),
  };
}

function relettered(
  { surface, laminations, lettering }: NamedLaminations,
  genus: number,
  punctures: number,
): string | null {
  if (!lettering || edgeCount(surface) > MAX_STANDARD_EDGES) return null;
  const textIn = (letters: Lettering): string | null => {
    const named = carried(
      (letters === "flipper" ? flipperSurface : standardSurface)(genus, punctures),
      surface,
    );
    return named && writeSurfaceFile(equip({ surface, laminations: named }), letters);
  };
  const isUntouched = textIn(lettering) === writeSurfaceFile(equip({ surface, laminations }), lettering);
  return isUntouched ? textIn(lettering === "flipper" ? "Facetry" : "flipper") : null;
}

function readSaved(
  text: string,
  surface: Surface,
): { saved: Map<string, Weights> | null; notice: string | null } {
  try {
    const file = readSurfaceFile(text);
    const saved = carried(file, surface);
    if (!saved)
      return { saved, notice: "The saved curves were drawn on another triangulation, and are not shown." };
    return {
      saved,
      notice: file.classes.size > 0 ? "Named classes are for the command line, and are not shown." : null,
    };
  } catch (error) {
    if (!(error instanceof FacetryError)) throw error;
    return { saved: null, notice: `The saved curves cannot be read: ${uncapitalised(error.message)}` };
  }
}

function moved({ laminations }: Laminations, moves: readonly Move[]): Map<string, Weights> {
  return new Map([...laminations].map(([name, weights]) => [name, applyMoves(moves, weights)]));
}

/** Carries laminations to another labelling of their triangulation, by the identity if the labels agree. */
function carried(named: Laminations, target: Surface): Map<string, Weights> | null {
  for (const side of target.next.keys()) {
    const images = isomorphism(named.surface, 0, target, side);
    if (images) return moved(named, [{ kind: "relabel", images }]);
  }
  return null;
}

const MOST_SUGGESTED = 12;

/** Suggests names for any triangulation: the edges between two punctures, and the curves beside the other edges. */
function besideEdges(surface: Surface): Map<string, Weights> {
  const edges = noWeights(surface).map((_, edge) => edgeArc(surface, edge));
  const arcs = edges.filter((arc) => connectsDistinctPunctures(surface, arc));
  const curves = edges
    .filter((arc) => !arcs.includes(arc))
    .slice(0, MOST_SUGGESTED)
    .map((loop) => withoutPeripheral(surface, boundaryOf(surface, loop)))
    .flatMap((boundary) => (isEmpty(boundary) ? [] : [componentsOf(surface, boundary)[0].weights]));
  const distinct = [...new Map(curves.map((curve) => [curve.join(), curve])).values()];
  return new Map([
    ...distinct.map((curve, at) => [automaticName(at), curve] as const),
    ...arcs.slice(0, MOST_SUGGESTED).map((arc, at) => [`s_${at}`, arc] as const),
  ]);
}

export interface LaminationFacts {
  readonly components: readonly Pick<Component, "kind" | "multiplicity">[];
  /** Each named lamination that this one meets is listed with their intersection number. */
  readonly intersections: readonly (readonly [string, bigint])[];
}

export function describeLamination(
  named: NamedLaminations,
  text: string,
  progress?: ProgressTracker,
): LaminationFacts {
  const weights = equip(named).lamination(text);
  return {
    components: componentsOf(named.surface, weights, progress),
    intersections: [...named.laminations]
      .map(([name, other]) => [name, intersection(named.surface, other, weights, progress)] as const)
      .filter(([, count]) => count > 0n),
  };
}

/** Gives the text to save once a name is added, or removed if the weights are null. */
export function nameLamination(
  named: NamedLaminations,
  { name, weights }: { name: string; weights: string | null },
): string {
  const laminations = new Map(named.laminations);
  if (weights === null) laminations.delete(name);
  else if (laminations.has(name)) throw new InputError(`The name ${quoted(name)} is taken.`);
  else laminations.set(name, equip(named).lamination(weights));
  // A letter that is removed may come back as another curve, so the names are then the user's own.
  return writeSurfaceFile(equip({ ...named, laminations }), weights === null ? null : named.lettering);
}

export function flipWithCurves(
  source: Triangulation,
  { named, edge }: { named: NamedLaminations; edge: number },
): { triangulation: Triangulation; text: string } {
  const { triangulation, moves } = flipEdge(source, edge);
  const { surface } = surfaceOf(triangulation);
  return {
    triangulation,
    text: writeSurfaceFile(equip({ surface, laminations: moved(named, moves) }), named.lettering),
  };
}
