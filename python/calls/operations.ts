/** Any property, edit or construction, by its name. */
import { checkChoice } from "../../engine/checks.ts";
import { isRefusal } from "../../engine/errors.ts";
import type { LinkDiagram } from "../../engine/link/diagram.ts";
import type { Json } from "../../engine/operations/json.ts";
import type { Subjects } from "../../engine/operations/operation.ts";
import { namesOf, operations, recordOf } from "../../engine/operations/operations.ts";
import { readParameter } from "../../engine/operations/parameters.ts";
import { findProperty, readerOf, type Owner } from "../../engine/operations/properties.ts";
import type { Move } from "../../engine/triangulation/moves/moves.ts";
import type { Calls, Context, Run } from "../context.ts";
import { Draft, type Skeleton } from "../draft.ts";
import { held } from "../wire.ts";

export function operationCalls(_: Context, run: Run): Calls {
  const [edits, constructions] = [namesOf("edit"), namesOf("construction")];

  function compute<Of extends Owner>(owner: Of, subject: Subjects[Of], asked: string): Json {
    const property = findProperty(owner, asked);
    return readerOf(property, (value, parameters) => run(property.operation, value, parameters))(subject)
      .value;
  }

  return {
    compute: ({ value }: Draft, asked: string) => compute("triangulation", value, asked),
    computePlain: ({ plain }: Draft, asked: string) => compute("triangulation", plain, asked),
    computeOfLink: (diagram: LinkDiagram, asked: string) => compute("link", diagram, asked),
    /** Says whether anything changed, and where the simplices went that the script holds. */
    edit(draft: Draft, asked: string, given: { other?: unknown }, watched: readonly number[]) {
      const name = checkChoice("The edit", asked, edits);
      const before = draft.plain;
      const parameters = given.other instanceof Draft ? { ...given, other: given.other.plain } : given;
      const { triangulation, destinations } = run(name, before, parameters);
      draft.replace(triangulation, operations[name].preserves === "gluings");
      return [triangulation !== before, watched.map((simplex) => destinations[simplex] ?? -1)];
    },
    /** Gives null if the move is not legal. */
    afterMove(skeleton: Skeleton, move: Move) {
      try {
        return held(run("move", skeleton().withPeripheral(undefined), move));
      } catch (error) {
        if (isRefusal(error, "precondition")) return null;
        throw error;
      }
    },
    /** The parameters come as text, since an integer may have any size. */
    construct(asked: string, given: Record<string, string>) {
      const name = checkChoice("The construction", asked, constructions);
      const schema = recordOf(name).parameters ?? {};
      const values = Object.entries(given).map(([key, text]): [string, unknown] => [
        key,
        Object.hasOwn(schema, key) ? readParameter(schema[key], text) : text,
      ]);
      const built = run(name, null, Object.fromEntries(values));
      return [built.dimension, held(new Draft(built))];
    },
  };
}
