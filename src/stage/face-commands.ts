import { operations } from "../../engine/operations/operations.ts";
import type { OfferedMove } from "../../engine/triangulation/moves/moves.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import type { Target } from "../../workers/shared/target.ts";
import type { Command } from "../commands/command.ts";
import { applyEdit, whyNotEditable } from "../state/edits.ts";
import { chooseWay } from "../state/gluing.ts";

const whyNot: Command["whyNot"] = (document) => whyNotEditable(document);

/** Locks keep moves away from a simplex or a facet. */
export function lockCommands(
  triangulation: Triangulation,
  { facet, faceDimension, cells }: Target,
): Command[] {
  if (facet) {
    const locked = !triangulation.isFacetLocked(facet.simplex, facet.facet);
    const title = `${locked ? "Lock" : "Unlock"} facet`;
    return [{ title, whyNot, run: () => applyEdit("lockFacet", { ...facet, locked }, title) }];
  }
  if (faceDimension !== triangulation.dimension) return [];
  const { simplex } = cells[0];
  const locked = !triangulation.isSimplexLocked(simplex);
  const title = `${locked ? "Lock" : "Unlock"} simplex`;
  return [{ title, whyNot, run: () => applyEdit("lockSimplex", { simplex, locked }, title) }];
}

export function moveCommands(offers: readonly OfferedMove[]): Command[] {
  if (offers.length === 0)
    return [{ title: "No move is legal here", whyNot: () => "No move is legal here.", run: () => null }];
  return offers.map(({ move, title }) => ({ title, whyNot, run: () => applyEdit("move", move, title) }));
}

/** What can be done to a simplex or a facet, other than moves. */
export function gluingCommands(
  triangulation: Triangulation,
  { facet, faceDimension, cells }: Target,
): Command[] {
  const partner = facet && triangulation.partner(facet.simplex, facet.facet);
  if (partner) {
    return [
      { title: "Change gluing…", whyNot, run: () => chooseWay(facet, partner) },
      { title: operations.unjoin.title, whyNot, run: () => applyEdit("unjoin", facet) },
    ];
  }
  if (faceDimension !== triangulation.dimension) return [];
  const { simplex } = cells[0];
  return (["isolateSimplex", "removeSimplex"] as const).map((name) => ({
    title: operations[name].title,
    whyNot,
    run: () => applyEdit(name, { simplex }),
  }));
}
