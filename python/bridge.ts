/** The one function through which Python reaches the engine. Its other end is `python/regina/engine.py`. */
import { FacetryError, messageOf } from "../engine/errors.ts";
import { catalogueCalls } from "./calls/catalogue.ts";
import { decompositionCalls } from "./calls/decompositions.ts";
import { groupCalls } from "./calls/groups.ts";
import { hyperbolicCalls } from "./calls/hyperbolic.ts";
import { linkCalls } from "./calls/links.ts";
import { manifoldCalls } from "./calls/manifolds.ts";
import { packetCalls } from "./calls/packets.ts";
import { skeletonCalls } from "./calls/skeleton.ts";
import { surfaceCalls } from "./calls/surfaces.ts";
import { triangulationCalls } from "./calls/triangulations.ts";
import type { Calls, Context } from "./context.ts";
import type { Wire } from "./wire.ts";

/** Takes `[name, parameters, handles that Python has dropped]`, and gives `[null, result]` or `[kind of error, message]`. */
export type Bridge = (request: string) => string;

const SUBJECTS = [
  decompositionCalls,
  groupCalls,
  hyperbolicCalls,
  linkCalls,
  manifoldCalls,
  packetCalls,
  skeletonCalls,
  surfaceCalls,
  triangulationCalls,
];

export async function createBridge(context: Context, wire: Wire): Promise<Bridge> {
  const subjects: Calls[] = [await catalogueCalls(context), ...SUBJECTS.map((callsOf) => callsOf(context))];
  const calls = new Map(subjects.flatMap((subject) => Object.entries(subject)));
  return (request) => {
    try {
      const [name, parameters, dropped] = wire.decode(request) as [string, never[], number[]];
      wire.release(dropped);
      return wire.encode([null, calls.get(name)!(...parameters)]);
    } catch (error) {
      return wire.encode([error instanceof FacetryError ? error.kind : "bug", messageOf(error)]);
    }
  };
}
