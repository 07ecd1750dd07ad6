/** Mapping classes of punctured surfaces. */
import { computation, together } from "./operation.ts";

const classes = () => import("../mapping-class/named-class.ts");

/** On the punctured torus, this class acts on homology by a matrix of trace 3. */
const ANOSOV = "S_1_1 a.B";

export const classify = computation({
  title: "Classifying the word",
  summary: "The Nielsen–Thurston type, with the order or the dilatation, in exact arithmetic.",
  subject: "mapping class",
  load: () => together(classes(), import("../mapping-class/classify.ts")),
  run: ({ classOf, classify }, subject, { progress }) => classify(classOf(subject), progress),
  example: {
    of: ANOSOV,
    value: { type: "pseudo-Anosov", dilatation: 2.618034 },
    source: "The dilatation is the larger root of x² − 3x + 1",
  },
});

export const mappingTorus = computation({
  title: "Making the mapping torus",
  summary:
    "An ideal triangulation of the mapping torus, simplified, with a cusp for each cycle of punctures.",
  subject: "mapping class",
  load: () => together(classes(), import("../mapping-class/mapping-torus.ts")),
  run: ({ classOf, mappingTorus }, subject, { progress }) => mappingTorus(classOf(subject), progress),
  example: {
    of: ANOSOV,
    gives: { isometrySig: "cPcbbbiht" },
    source: "It is the figure-eight knot's monodromy",
  },
});
