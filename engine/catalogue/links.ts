/** The computations on link diagrams. These names are the JSON keys of `compute --links`. */
import type { LinkDiagram } from "../link/diagram.ts";
import type { Laurent } from "../maths/laurent.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { findProperty } from "./computations.ts";
import { graphComputations } from "./graphs.ts";
import * as hyperbolic from "./hyperbolic.ts";
import { using, type Computation, type Json, type Remark } from "./record.ts";

export type LinkComputation<Value extends Json = Json> = Computation<Value, LinkDiagram>;

function count(
  title: string,
  summary: string,
  load: LinkComputation<number>["load"],
): LinkComputation<number> {
  return { title, summary, survives: "relabelling", cell: "number", load };
}

function code(
  title: string,
  summary: string,
  load: LinkComputation<string>["load"],
): LinkComputation<string> {
  return { title, summary, survives: "nothing", cell: "code", load };
}

function polynomial(
  title: string,
  summary: string,
  load: () => Promise<(diagram: LinkDiagram, progress?: ProgressTracker) => Laurent>,
): LinkComputation<string> {
  return {
    title,
    summary,
    survives: "relabelling",
    cell: "text",
    load: using(
      () => Promise.all([load(), import("../notation/polynomial.ts")]),
      ([compute, { spellLaurent }]) =>
        (diagram, _, progress) =>
          spellLaurent(compute(diagram, progress)),
    ),
  };
}

export const linkComputations = {
  size: count(
    "Crossings",
    "The number of crossings.",
    async () =>
      ({ signs }) =>
        signs.length,
  ),
  components: count(
    "Components",
    "The number of components.",
    async () =>
      ({ starts }) =>
        starts.length,
  ),
  writhe: count(
    "Writhe",
    "The sum of the signs of the crossings.",
    async () => (await import("../link/diagram.ts")).writhe,
  ),
  pd: code(
    "PD code",
    "The planar diagram code, which leaves out components without crossings.",
    using(
      () => Promise.all([import("../formats/link/planar-diagram.ts"), import("../link/diagram.ts")]),
      ([{ planarDiagramCode }, { countLoneCircles }]) =>
        (diagram, _, __, onRemark) => {
          if (countLoneCircles(diagram) > 0)
            onRemark?.("The code leaves out the components without crossings.");
          return planarDiagramCode(diagram);
        },
    ),
  ),
  gauss: code(
    "Gauss code",
    "A knot's Gauss code.",
    async () => (await import("../formats/link/gauss.ts")).gaussCode,
  ),
  orientedGauss: code(
    "Oriented Gauss code",
    "A knot's Gauss code, with the side that each other strand comes from.",
    async () => (await import("../formats/link/gauss.ts")).orientedGaussCode,
  ),
  dt: code(
    "DT code",
    "A knot's Dowker–Thistlethwaite code.",
    async () => (await import("../formats/link/dowker.ts")).dowkerCode,
  ),
  knotSig: code(
    "Knot signature",
    "A knot diagram's signature, which is also that of its reflection and its reverse.",
    async () => (await import("../formats/link/knot-signature.ts")).knotSignature,
  ),
  jones: polynomial(
    "Jones polynomial",
    "The Jones polynomial, in x = √t.",
    async () => (await import("../quantum/jones.ts")).jones,
  ),
  homfly: polynomial(
    "HOMFLY-PT polynomial",
    "The HOMFLY-PT polynomial, in x = α and y = z.",
    async () => (await import("../quantum/homfly.ts")).homfly,
  ),
  volume: {
    title: "Volume",
    summary: "The hyperbolic volume of the complement.",
    survives: "relabelling",
    cell: "number",
    whyUnknown: hyperbolic.volume.whyUnknown,
    load: using(
      () => Promise.all([import("../link/complement.ts"), import("../hyperbolic/volume.ts")]),
      ([{ complement }, { volume }]) =>
        (diagram, _, progress, onRemark) =>
          volume(complement(diagram, progress), progress, onRemark),
    ),
  } satisfies LinkComputation<number | null>,
  ...graphComputations("diagram", async () => (await import("../treewidth/graph.ts")).diagramGraph),
} satisfies Record<string, LinkComputation>;

export type LinkComputationName = keyof typeof linkComputations;

export function parseLinkProperty(property: string): {
  computation: LinkComputation;
  argument: string | undefined;
} {
  return findProperty<LinkDiagram>(linkComputations, property);
}

/** The function for a property. It throws `PreconditionError` for a diagram that it does not apply to. */
export async function loadLinkProperty(
  property: string,
): Promise<(diagram: LinkDiagram, progress?: ProgressTracker, onRemark?: Remark) => Json> {
  const { computation, argument } = parseLinkProperty(property);
  const run = await computation.load(argument);
  return (diagram, progress, onRemark) => run(diagram, argument, progress, onRemark);
}
