/** All that the page shows of a fundamental group, as data that can be sent from a worker. */
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { componentsOf } from "../triangulation/components.ts";
import { facetAt, portOf } from "../triangulation/dual-graph.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import {
  fundamentalGroup,
  rawFundamentalGroup,
  recogniseFundamentalGroup,
  type RawPresentation,
} from "./fundamental-group.ts";
import type { GroupFactor } from "./presentation/recognise-group.ts";
import type { Simplified } from "./presentation/tietze-editor.ts";
import { lettersIn, type Word } from "./presentation/word.ts";

export interface GroupReport {
  readonly raw: RawPresentation;
  readonly simplified: Simplified & {
    /** By generator: the ports through which its loop from simplex 0 leaves, each once, in the order first met. */
    readonly ports: readonly (readonly number[])[];
  };
  /** The factors are null where the group is not recognised. */
  readonly factors: readonly GroupFactor[] | null;
}

export function groupReport(triangulation: Triangulation, progress?: ProgressTracker): GroupReport {
  const raw = rawFundamentalGroup(triangulation, progress);
  const simplified = fundamentalGroup(triangulation, progress);
  const factors = recogniseFundamentalGroup(triangulation, progress);
  const ports = simplified.definitions.map((word) => {
    progress?.poll();
    return portsCrossed(triangulation, raw.ports, word);
  });
  return {
    raw,
    simplified: { ...simplified, ports },
    factors,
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
