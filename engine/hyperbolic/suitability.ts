import { PreconditionError } from "../errors.ts";
import { componentsOf } from "../triangulation/components.ts";
import { SELF_IDENTIFIED } from "../triangulation/skeleton/face-table.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import { BOUNDARY, type Triangulation } from "../triangulation/triangulation.ts";
import { isCusp, vertexLinks } from "../triangulation/skeleton/vertex-links.ts";

/** Why SnapPea's format cannot hold a triangulation, or null. It can hold a closed one. */
export function whyNotSnapPea(triangulation: Triangulation): string | null {
  if (triangulation.dimension !== 3) return "This needs a triangulation of dimension 3.";
  if (triangulation.size === 0) return "The triangulation is empty.";
  const reversed = facesOf(triangulation, 1).flags.findIndex((flags) => (flags & SELF_IDENTIFIED) !== 0);
  if (reversed >= 0) return `The triangulation is invalid: edge ${reversed} is glued to itself backwards.`;
  const links = vertexLinks(triangulation);
  const invalid = links.findIndex(({ type }) => type === "invalid");
  if (invalid >= 0)
    return `The triangulation is invalid: the link of vertex ${invalid} is bounded but not a disc.`;
  if (triangulation.neighbours.includes(BOUNDARY))
    return "The triangulation has boundary faces. Make it ideal, so that they become cusps.";
  if (componentsOf(triangulation).count > 1)
    return "The triangulation is disconnected. Take one component at a time.";
  const other = links.findIndex(({ type }) => type === "non-standard-cusp");
  return other >= 0 ? `The cusp at vertex ${other} is neither a torus nor a Klein bottle.` : null;
}

/** Why a triangulation has no gluing equations to solve, or null. */
export function whyNotCusped(triangulation: Triangulation): string | null {
  return (
    whyNotSnapPea(triangulation) ??
    (vertexLinks(triangulation).some(isCusp)
      ? null
      : "The triangulation is closed, with no cusp to fill. Give the manifold as a filling of a cusped one.")
  );
}

export function checkCusped(triangulation: Triangulation): void {
  const reason = whyNotCusped(triangulation);
  if (reason) throw new PreconditionError(reason);
}
