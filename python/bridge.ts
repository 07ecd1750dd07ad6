/** Python reaches the engine through this one function, whose other end is `python/regina/engine.py`. */
import { FacetryError, messageOf } from "../engine/errors.ts";
import { operations, type OperationName } from "../engine/operations/operations.ts";
import { load } from "../engine/operations/run.ts";
import { decompositionCalls } from "./calls/decompositions.ts";
import { groupCalls } from "./calls/groups.ts";
import { hyperbolicCalls } from "./calls/hyperbolic.ts";
import { linkCalls } from "./calls/links.ts";
import { manifoldCalls } from "./calls/manifolds.ts";
import { operationCalls } from "./calls/operations.ts";
import { packetCalls } from "./calls/packets.ts";
import { skeletonCalls } from "./calls/skeleton.ts";
import { surfaceCalls } from "./calls/surfaces.ts";
import { triangulationCalls } from "./calls/triangulations.ts";
import type { Calls, Context, Run } from "./context.ts";
import type { Wire } from "./wire.ts";

/** A request is `[name, parameters, dropped handles]`, and its answer is `[null, result]` or `[error kind, message]`. */
export type Bridge = (request: string) => string;

const SUBJECTS: ((context: Context, run: Run) => Calls)[] = [
  decompositionCalls,
  groupCalls,
  hyperbolicCalls,
  linkCalls,
  manifoldCalls,
  operationCalls,
  packetCalls,
  skeletonCalls,
  surfaceCalls,
  triangulationCalls,
];

async function loadAll(context: Context): Promise<Run> {
  const names = Object.keys(operations) as OperationName[];
  const loaded = new Map(await Promise.all(names.map(async (name) => [name, await load(name)] as const)));
  return (name, subject, parameters) => loaded.get(name)!(parameters)(subject, context.progress) as never;
}

export async function createBridge(context: Context, wire: Wire): Promise<Bridge> {
  const run = await loadAll(context);
  const calls = new Map(SUBJECTS.flatMap((callsOf) => Object.entries(callsOf(context, run))));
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
