/** These calls give Python any operation or property by its name. */
import { checkChoice } from "../../engine/checks.ts";
import { isRefusal } from "../../engine/errors.ts";
import type { LinkDiagram } from "../../engine/link/diagram.ts";
import { identity } from "../../engine/maths/permutation.ts";
import type { Json } from "../../engine/operations/json.ts";
import type { Subjects } from "../../engine/operations/operation.ts";
import { namesOf, operations, type OperationName } from "../../engine/operations/operations.ts";
import { fillingWarning, findProperty, readerOf, type Owner } from "../../engine/operations/properties.ts";
import { areIdentical } from "../../engine/triangulation/isomorphisms/identical.ts";
import type { Move } from "../../engine/triangulation/moves/moves.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import type { Calls, Context, Run } from "../context.ts";
import { Draft, type Skeleton } from "../draft.ts";
import { held } from "../wire.ts";

/** An edit that finds nothing to do may still give a new value, as `orient` does for an oriented triangulation. */
function areAlike(first: Triangulation, second: Triangulation): boolean {
  const isMarkedAlike = (simplex: number): boolean =>
    first.lockMask(simplex) === second.lockMask(simplex) &&
    first.description(simplex) === second.description(simplex);
  return first === second || (areIdentical(first, second) && identity(first.size).every(isMarkedAlike));
}

export function operationCalls(_: Context, run: Run): Calls {
  const [edits, constructions] = [namesOf("edit"), namesOf("construction")];

  /** Gives a property's value, and then what its reader should know about it. */
  function compute(owner: Owner, subject: Subjects[Owner], asked: string): [Json, ...string[]] {
    const property = findProperty(owner, asked);
    const read = readerOf(property, (value) => run(property.operation, value, property.parameters));
    const { value, remark } = read(subject);
    return [value, ...[remark, fillingWarning(property, subject)].filter((note) => note !== null)];
  }

  return {
    run: (name: OperationName, subject: Draft | Subjects["graph"], parameters: object) =>
      run(name, subject instanceof Draft ? subject.value : subject, parameters),
    compute: ({ value }: Draft, asked: string) => compute("triangulation", value, asked),
    computePlain: ({ plain }: Draft, asked: string) => compute("triangulation", plain, asked)[0],
    computeOfLink: (diagram: LinkDiagram, asked: string) => compute("link", diagram, asked),
    /** The answer says whether anything changed, and where the simplices went that the script holds. */
    edit(draft: Draft, asked: string, given: { other?: unknown }, watched: readonly number[]) {
      const name = checkChoice("The edit", asked, edits);
      const before = draft.plain;
      const parameters = given.other instanceof Draft ? { ...given, other: given.other.value } : given;
      const { triangulation, destinations } = run(name, before, parameters);
      draft.replace(triangulation, operations[name].preserves === "gluings");
      return [!areAlike(triangulation, before), watched.map((simplex) => destinations[simplex] ?? -1)];
    },
    /** The answer is null if the move is not legal. */
    afterMove(skeleton: Skeleton, move: Move) {
      try {
        return held(run("move", skeleton().withPeripheral(undefined), move));
      } catch (error) {
        if (isRefusal(error, "precondition")) return null;
        throw error;
      }
    },
    construct(asked: string, parameters: object) {
      const built = run(checkChoice("The construction", asked, constructions), null, parameters);
      return [built.dimension, built];
    },
  };
}
