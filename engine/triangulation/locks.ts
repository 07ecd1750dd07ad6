/** A locked simplex or facet is one that edits and moves may not change. */
import { checkPlace } from "./builder.ts";
import { inPlace, type Edited } from "./edit.ts";
import { BOUNDARY, Triangulation } from "./triangulation.ts";

export function lockSimplex(source: Triangulation, simplex: number, locked = true): Edited {
  checkPlace(source, simplex);
  return changeLocks(source, (locks) => setBit(locks, simplex, source.dimension + 1, locked));
}

/** Both sides of a glued facet change together. */
export function lockFacet(source: Triangulation, simplex: number, facet: number, locked = true): Edited {
  checkPlace(source, simplex, facet);
  return changeLocks(source, (locks) => {
    setBit(locks, simplex, facet, locked);
    const partner = source.partner(simplex, facet);
    if (partner) setBit(locks, partner.simplex, partner.facet, locked);
  });
}

export function lockBoundary(source: Triangulation): Edited {
  const corners = source.dimension + 1;
  return changeLocks(source, (locks) =>
    source.neighbours.forEach((neighbour, port) => {
      if (neighbour === BOUNDARY) setBit(locks, Math.floor(port / corners), port % corners, true);
    }),
  );
}

export function unlockAll(source: Triangulation): Edited {
  return changeLocks(source, (locks) => locks.fill(0));
}

function setBit(locks: Uint32Array, simplex: number, bit: number, locked: boolean): void {
  locks[simplex] = locked ? locks[simplex] | (1 << bit) : locks[simplex] & ~(1 << bit);
}

/** If nothing changes, the result holds the very same value. */
function changeLocks(source: Triangulation, change: (locks: Uint32Array) => void): Edited {
  const locks = source.locks?.slice() ?? new Uint32Array(source.size);
  change(locks);
  if (locks.every((mask, simplex) => mask === source.lockMask(simplex))) return inPlace(source, source);
  const { dimension, neighbours, gluings, descriptions } = source;
  const data = {
    dimension,
    neighbours,
    gluings,
    descriptions,
    locks: locks.some(Boolean) ? locks : undefined,
  };
  return inPlace(source, new Triangulation(data));
}
