/** Each verb of `facetry surface` answers one line of input. Weights are strings, as they outgrow JSON's numbers. */
import { InputError } from "../engine/errors.ts";
import { componentsOf, intersection } from "../engine/mapping-class/lamination.ts";
import { act } from "../engine/mapping-class/mapping-class.ts";
import {
  boundaryOf,
  exploreBall,
  isPolygonalisation,
  isTriangulation,
} from "../engine/mapping-class/multiarc.ts";
import { jsonInteger } from "../engine/mapping-class/surface-file.ts";
import type { Weights } from "../engine/mapping-class/weights.ts";
import { loadProperty, type Reading } from "../engine/operations/properties.ts";
import { run } from "../engine/operations/run.ts";
import type { ProgressTracker } from "../engine/progress/progress-tracker.ts";
import { quoted, uncapitalised } from "../engine/words.ts";
import { reportNoteOnce, type Row } from "./output.ts";
import { listWords, type ListOptions, type SurfaceSource } from "./surface-words.ts";

interface VerbContext extends SurfaceSource {
  readonly options: ListOptions & { readonly radius: number };
  readonly progress?: ProgressTracker;
}

interface Verb {
  readonly columns: (options: ListOptions) => readonly string[];
  readonly answer: (line: string, context: VerbContext) => Row | Promise<Row>;
}

export const verbs = new Map<string, Verb>([
  ["act", { columns: () => ["weights"], answer: image }],
  [
    "lamination",
    {
      columns: () => [
        "components",
        "isMultiCurve",
        "isMultiArc",
        "boundary",
        "isPolygonalisation",
        "isTriangulation",
        "ballSizes",
      ],
      answer: lamination,
    },
  ],
  ["intersect", { columns: () => ["intersection"], answer: intersect }],
  [
    "classify",
    { columns: () => ["type", "order", "dilatation", "minimalPolynomial"], answer: classification },
  ],
  [
    "words",
    {
      columns: ({ list }) => (list ? ["count", "words"] : ["count"]),
      answer: (line, context) => listWords(line, context, context.options, context.progress),
    },
  ],
  ["bundle", { columns: () => ["isoSig", "homology", "volume"], answer: bundle }],
]);

/** Parts a line at its last space that is not within a list of weights. */
function twoParts(line: string, wanted: string): [string, string] {
  const parts = /^(.*\S)\s+(\S+)$/.exec(line.replace(/\s*,\s*/g, ","));
  if (!parts) throw new InputError(`Give ${wanted}, with a space between them.`);
  return [parts[1], parts[2]];
}

function image(line: string, { equipped }: VerbContext): Row {
  const [word, weights] = twoParts(line, "a word and a lamination");
  return { weights: act(equipped.mappingClass(word), equipped.lamination(weights)).map(String) };
}

function intersect(line: string, { equipped, progress }: VerbContext): Row {
  const [first, second] = twoParts(line, "two laminations").map((text) => equipped.lamination(text));
  return { intersection: `${intersection(equipped.surface, first, second, progress)}` };
}

function lamination(line: string, context: VerbContext): Row {
  const weights = context.equipped.lamination(line);
  const components = componentsOf(context.equipped.surface, weights, context.progress);
  const arcs = components.filter(({ kind }) => kind === "arc").length;
  const isMultiArc = arcs > 0 && arcs === components.length;
  return {
    components: components.map((each) => [each.weights.map(String), `${each.multiplicity}`]),
    isMultiCurve: arcs === 0 && components.length > 0,
    isMultiArc,
    ...(isMultiArc && multiarc(weights, context)),
  };
}

function multiarc(arcs: Weights, { equipped: { surface }, options, progress }: VerbContext): Row {
  const row = {
    boundary: boundaryOf(surface, arcs, progress).map(String),
    isPolygonalisation: isPolygonalisation(surface, arcs),
    isTriangulation: isTriangulation(surface, arcs),
  };
  if (!row.isTriangulation) return row;
  let size = 0;
  return {
    ...row,
    ballSizes: exploreBall(surface, arcs, options.radius, progress).map(({ length }) => (size += length)),
  };
}

async function classification(word: string, { equipped, progress }: VerbContext): Promise<Row> {
  const found = await run("classify", equipped.mappingClass(word), {}, progress);
  if (found.type !== "pseudo-Anosov") return found;
  const { type, order, dilatation, spelledDilatation, minimalPolynomial } = found;
  const fits = Number.isFinite(dilatation);
  const note =
    "dilatation is null where it is past the range of floating point; minimalPolynomial is still exact.";
  if (!fits) reportNoteOnce(note, `${note} The first such is ${spelledDilatation}.`);
  return {
    type,
    order,
    dilatation: fits ? dilatation : null,
    minimalPolynomial: minimalPolynomial.map(jsonInteger),
  };
}

async function bundle(word: string, { equipped, progress }: VerbContext): Promise<Row> {
  const monodromy = equipped.mappingClass(word);
  const torus = await run("mappingTorus", monodromy, {}, progress);
  const read = async (property: string): Promise<Reading> =>
    (await loadProperty("triangulation", property))(torus, progress);
  const row = {
    isoSig: (await read("isoSig")).value,
    homology: (await read("homology")).value,
    volume: null,
  };
  // By Thurston, no other mapping torus is hyperbolic.
  if ((await run("classify", monodromy, {}, progress)).type !== "pseudo-Anosov") {
    reportNoteOnce(
      "volume is null where the class is periodic or reducible, since the mapping torus is then not hyperbolic.",
    );
    return row;
  }
  const { value, remark } = await read("volume");
  if (value === null)
    reportNoteOnce("volume is null where the mapping torus is hyperbolic, but its structure was not found.");
  else if (remark)
    reportNoteOnce(remark, `volume: ${uncapitalised(remark)} The first such word is ${quoted(word)}.`);
  return { ...row, volume: value };
}
