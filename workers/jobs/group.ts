/** A fundamental group as the page shows it, with the facets and faces that its generators and relations stand for. */
import { rawFundamentalGroup, type RawPresentation } from "../../engine/algebra/fundamental-group.ts";
import type { GroupFactor } from "../../engine/algebra/presentation/recognise-group.ts";
import type { Presentation } from "../../engine/algebra/presentation/presentation.ts";
import { lettersIn, type Word } from "../../engine/algebra/presentation/word.ts";
import { run } from "../../engine/operations/run.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { componentsOf } from "../../engine/triangulation/components.ts";
import { facetAt, portOf } from "../../engine/triangulation/dual-graph.ts";
import type { FaceTable } from "../../engine/triangulation/skeleton/face-table.ts";
import { facesOf } from "../../engine/triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { isUnknown } from "../../engine/unknown.ts";

export interface GroupReport {
  readonly raw: RawPresentation;
  readonly simplified: Presentation & {
    /** Each generator's loop from simplex 0 leaves through these ports, listed once each in the order first met. */
    readonly ports: readonly (readonly number[])[];
  };
  /** The factors are null where the group is not recognised. */
  readonly factors: readonly GroupFactor[] | null;
  /** The faces of codimension two, which the raw relations go around. */
  readonly ridges: FaceTable;
}

export async function describeGroup(
  triangulation: Triangulation,
  _: null,
  progress: ProgressTracker,
): Promise<GroupReport> {
  const raw = rawFundamentalGroup(triangulation, progress);
  const { definitions, ...simplified } = await run("fundamentalGroup", triangulation, {}, progress);
  const factors = await run("groupName", triangulation, {}, progress);
  const ports = definitions.map((word) => {
    progress.poll();
    return portsCrossed(triangulation, raw.ports, word);
  });
  return {
    raw,
    simplified: { ...simplified, ports },
    factors: isUnknown(factors) ? null : factors,
    ridges: facesOf(triangulation, triangulation.dimension - 2),
  };
}

function portsCrossed(triangulation: Triangulation, generatorPorts: readonly number[], word: Word): number[] {
  const crossed = new Set<number>();
  let simplex = 0;
  const walkTo = (goal: number): void => {
    for (const port of treePath(triangulation, simplex, goal)) crossed.add(port);
  };
  for (const syllable of word) {
    const forwards = generatorPorts[syllable[0]];
    const port = syllable[1] > 0 ? forwards : triangulation.partnerPort(forwards);
    // A third time round crosses nothing new.
    for (let round = 0; round < Math.min(2, lettersIn(syllable)); round++) {
      walkTo(facetAt(triangulation, port).simplex);
      crossed.add(port);
      simplex = triangulation.neighbours[port];
    }
  }
  walkTo(0);
  return [...crossed];
}

/** The ports through which the path between two simplices leaves, within the maximal tree. */
function treePath(triangulation: Triangulation, from: number, to: number): number[] {
  const [up, down] = [pathToRoot(triangulation, from), pathToRoot(triangulation, to)];
  while (up.length > 0 && up.at(-1) === down.at(-1)) {
    up.pop();
    down.pop();
  }
  return up.concat(down.reverse().map((port) => triangulation.partnerPort(port)));
}

function pathToRoot(triangulation: Triangulation, from: number): number[] {
  const { parentFacets } = componentsOf(triangulation);
  const ports: number[] = [];
  for (
    let simplex = from;
    parentFacets[simplex] >= 0;
    simplex = triangulation.neighbours[ports[ports.length - 1]]
  )
    ports.push(portOf(triangulation, { simplex, facet: parentFacets[simplex] }));
  return ports;
}
