/** Layered torus bundles: a thin I-bundle whose two boundaries are joined, perhaps through layers. */
import type { Annulus } from "../manifold/blocks/annulus.ts";
import { NO_FRAME, turn, vertexOf, type Frame } from "../manifold/blocks/frame.ts";
import { torusBundle } from "../manifold/torus-bundle.ts";
import { typesetThinBundle, withParameters } from "../notation/standard-name.ts";
import { separated } from "../notation/typeset.ts";
import { findBridge, landing } from "./bridge.ts";
import { SWAP_ENDS, type Explorer } from "./explorer.ts";
import type { Recognised } from "./recognised.ts";

export function recogniseTorusBundle(explorer: Explorer): Recognised | null {
  for (let tetrahedron = 0; tetrahedron < explorer.size; tetrahedron++)
    if (explorer.isFolded(tetrahedron)) return null;
  return explorer.findFrame("unfolded", (first) => {
    // One labelling of each triangle will do.
    if (vertexOf(first, 0) > vertexOf(first, 1) || vertexOf(first, 1) > vertexOf(first, 2)) return null;
    for (const torus of toriThrough(explorer, first)) {
      const found = asBundle(explorer, torus);
      if (found) return found;
    }
    return null;
  });
}

function toriThrough(explorer: Explorer, first: Frame): Annulus[] {
  const tori: Annulus[] = [];
  for (
    let frame = explorer.roundEdge(first);
    frame !== first && frame !== NO_FRAME;
    frame = explorer.roundEdge(frame)
  ) {
    const annulus = { first, second: explorer.across(turn(frame, SWAP_ENDS)) };
    if (explorer.isTorus(annulus)) tori.push(annulus);
  }
  return tori;
}

function asBundle(explorer: Explorer, torus: Annulus): Recognised | null {
  return findBridge(explorer, torus, (bridge): Recognised | null => {
    const cores = bridge.parts.filter((part) => part.kind === "thin-bundle");
    // Layers alone leave the tori pinched together at their vertex. The bundle is read from the foot of a core.
    const monodromy =
      cores.length > 0 && cores[0] === bridge.parts[0] && explorer.isComplete
        ? landing(explorer, bridge, explorer.outside(torus))
        : null;
    if (!monodromy) return null;
    return {
      family: "layered torus bundle",
      name() {
        const [a, b, c, d] = torusBundle(monodromy).monodromy;
        const names = cores.map((core) => typesetThinBundle(core.tetrahedra.length));
        return withParameters("B", [separated(names, ", "), ` | ${a},${b} | ${c},${d}`]);
      },
      manifold: { kind: "torus-bundle", monodromy },
      regions: [],
      parts: bridge.parts,
    };
  });
}
