/** The edits by which a triangulation is built by hand, and the locks that guard it. */
import { edit } from "./operation.ts";
import { flag, integer, listOf, text } from "./parameters.ts";

const edits = () => import("../triangulation/edit.ts");
const locks = () => import("../triangulation/locks.ts");

const simplex = integer("Simplex");
const facet = integer("Vertex opposite the facet");
const locked = flag("Locked", true);

export const addSimplex = edit({
  title: "Add simplex",
  summary: "Adds a simplex that is glued to nothing.",
  preserves: "numbers",
  load: edits,
  run: ({ addSimplices }, source) => addSimplices(source),
  example: {
    of: "baa",
    gives: { fVector: [8, 12, 8, 2] },
    source: "These are the faces of two loose tetrahedra",
  },
});

export const removeSimplex = edit({
  title: "Remove simplex",
  summary: "Removes a simplex; those after it move down by one.",
  preserves: "nothing",
  parameters: { simplex },
  load: edits,
  run: ({ removeSimplices }, source, { simplex }) => removeSimplices(source, [simplex]),
  example: { of: "cPcbbbiht", with: { simplex: 0 }, gives: { isoSig: "baa" }, source: "Regina" },
});

export const isolateSimplex = edit({
  title: "Unglue simplex",
  summary: "Frees every facet of a simplex.",
  preserves: "numbers",
  parameters: { simplex },
  load: edits,
  run: ({ isolate }, source, { simplex }) => isolate(source, simplex),
  example: { of: "cPcbbbiht", with: { simplex: 0 }, gives: { isoSig: "baabaa" }, source: "Regina" },
});

export const describeSimplex = edit({
  title: "Describe simplex",
  summary: "Sets the note that is kept with a simplex.",
  preserves: "gluings",
  parameters: { simplex, text: text("Description") },
  load: edits,
  run: ({ describeSimplex }, source, { simplex, text }) => describeSimplex(source, simplex, text),
  example: {
    of: "baa",
    with: { simplex: 0, text: "apex" },
    value: { triangulation: { descriptions: [[0, "apex"]] } },
    source: "The definition",
  },
});

export const join = edit({
  title: "Glue",
  summary:
    "Glues a facet to a free one, in place of any gluing that it had. Vertex v meets vertex images[v].",
  preserves: "numbers",
  parameters: {
    simplex,
    facet,
    neighbour: integer("Neighbour"),
    images: listOf("Images", integer("An image")),
  },
  load: edits,
  run: ({ join }, source, { simplex, facet, neighbour, images }) =>
    join(source, simplex, facet, neighbour, images),
  example: {
    of: "baa",
    with: { simplex: 0, facet: 2, neighbour: 0, images: [1, 2, 3, 0] },
    gives: { isoSig: "bGaj" },
    source: "Regina",
  },
});

export const unjoin = edit({
  title: "Unglue",
  summary: "Frees a facet and its partner.",
  preserves: "numbers",
  parameters: { simplex, facet },
  load: edits,
  run: ({ unjoin }, source, { simplex, facet }) => unjoin(source, simplex, facet),
  example: { of: "bGaj", with: { simplex: 0, facet: 2 }, gives: { isoSig: "baa" }, source: "Regina" },
});

const LOCK_BITS = "The lock on facet f counts 2ᶠ, and that on the tetrahedron 16";

export const lockSimplex = edit({
  title: "Lock simplex",
  summary: "Sets whether a simplex is kept from being changed or removed.",
  preserves: "gluings",
  parameters: { simplex, locked },
  load: locks,
  run: ({ lockSimplex }, source, { simplex, locked }) => lockSimplex(source, simplex, locked),
  example: {
    of: "baa",
    with: { simplex: 0, locked: true },
    value: { triangulation: { locks: [16] } },
    source: LOCK_BITS,
  },
});

export const lockFacet = edit({
  title: "Lock facet",
  summary: "Sets whether a facet is kept from being changed or removed.",
  preserves: "gluings",
  parameters: { simplex, facet, locked },
  load: locks,
  run: ({ lockFacet }, source, { simplex, facet, locked }) => lockFacet(source, simplex, facet, locked),
  example: {
    of: "bGaj",
    with: { simplex: 0, facet: 2, locked: true },
    value: { triangulation: { locks: [4 + 8] } },
    source: LOCK_BITS,
  },
});

export const lockBoundary = edit({
  title: "Lock boundary",
  summary: "Locks every boundary facet, so that moves leave the boundary as it is.",
  preserves: "gluings",
  load: locks,
  run: ({ lockBoundary }, source) => lockBoundary(source),
  example: { of: "bGaj", value: { triangulation: { locks: [1 + 2] } }, source: LOCK_BITS },
});

export const unlockAll = edit({
  title: "Unlock all",
  summary: "Removes every lock from simplices and facets.",
  preserves: "gluings",
  load: locks,
  run: ({ unlockAll }, source) => unlockAll(source),
  example: {
    of: "bGaj lockBoundary",
    value: { triangulation: { locks: undefined } },
    source: "The definition",
  },
});
