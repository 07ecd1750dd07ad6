/** Runs one piece of the engine, and prints its time and this process's peak memory. */
import { boundaryComponents, isValid } from "../engine/topology/manifold-conditions.ts";
import { classify } from "../engine/mapping-class/classify.ts";
import { standardSurface } from "../engine/mapping-class/standard-surfaces.ts";
import { triangulationContent } from "../engine/packet/content.ts";
import { Packet } from "../engine/packet/packet.ts";
import { unjoin } from "../engine/triangulation/edit.ts";
import { pairingGraph } from "../engine/treewidth/graph.ts";
import { greedyDecomposition } from "../engine/treewidth/greedy.ts";
import { fVector } from "../engine/triangulation/skeleton/skeleton.ts";
import { OpenDocument } from "../workers/document/open-document.ts";
import { subdividedLens, thousandTetrahedra } from "./inputs.ts";

/** Each probe builds its input, and returns the work to be timed. */
const probes: Record<string, (argument: string) => () => unknown> = {
  skeleton(size) {
    const triangulation = subdividedLens(Math.ceil(Number(size) / 24 ** 2), 2);
    return () => [fVector(triangulation), isValid(triangulation), boundaryComponents(triangulation)];
  },
  classify: (count) => () => {
    const surface = standardSurface(2, 1);
    for (let seed = 1; seed <= Number(count); seed++)
      classify(surface.mappingClass(surface.randomWord(20, { seed })));
  },
  /** The document worker's own code gets a new triangulation at each step, as the page would send it. */
  undo(steps) {
    const start = thousandTetrahedra();
    const document = new OpenDocument(new Packet("", triangulationContent(start)), false);
    return () => {
      for (let step = 0; step < Number(steps); step++) {
        const details = {
          type: "triangulation",
          triangulation: structuredClone(unjoin(start, step, 0).triangulation),
        };
        document.change({ title: "Unglue", name: "setContent", id: document.idOf(document.root), details });
      }
    };
  },
  decomposition(size) {
    const triangulation = subdividedLens(Math.ceil(Number(size) / 24 ** 3), 3);
    return () => greedyDecomposition(pairingGraph(triangulation));
  },
};

const [name, argument] = process.argv.slice(2);
const work = probes[name](argument);
const started = performance.now();
work();
console.log(
  JSON.stringify({
    seconds: (performance.now() - started) / 1000,
    megabytes: process.resourceUsage().maxRSS / 1000,
  }),
);
