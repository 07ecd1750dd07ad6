/** Runs one piece of the engine, and prints its time and this process's peak memory. */
import { boundaryComponents, isValid } from "../engine/algebra/manifold-conditions.ts";
import { fVector } from "../engine/triangulation/skeleton.ts";
import { subdividedLens } from "./inputs.ts";

/** Each builds its input, and returns the work to be timed. */
const probes: Record<string, (argument: string) => () => unknown> = {
  skeleton(size) {
    const triangulation = subdividedLens(Math.ceil(Number(size) / 24 ** 2), 2);
    return () => [fVector(triangulation), isValid(triangulation), boundaryComponents(triangulation)];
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
