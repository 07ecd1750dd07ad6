/** The engine's operations and properties, run in the pool under the task bar. */
import { useMemo } from "react";
import type { Json } from "../../engine/operations/json.ts";
import type { Subjects } from "../../engine/operations/operation.ts";
import {
  operations,
  type OperationName,
  type ParametersOf,
  type SubjectOf,
  type ValueOf,
} from "../../engine/operations/operations.ts";
import { findProperty, type Owner, type PropertyValues } from "../../engine/operations/properties.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import type { Known } from "../../engine/unknown.ts";
import type { ShownProperty } from "../../workers/jobs/operations.ts";
import { copyAnswers, useAnswer, type Answer } from "./answers.ts";
import { runJob } from "./tasks.ts";

type Values = PropertyValues<"triangulation">;

interface TaskOptions {
  /** The task bar's words for it, which by default are the operation's title. */
  readonly title?: string;
  readonly controller?: AbortController;
}

export function runOperation<Name extends OperationName>(
  name: Name,
  subject: SubjectOf<Name>,
  parameters: ParametersOf<Name>,
  { title = operations[name].title, controller }: TaskOptions = {},
): Promise<ValueOf<Name>> {
  return runJob(title, "operate", subject, { name, parameters }, controller) as Promise<ValueOf<Name>>;
}

/** An operation's whole value. With no subject it waits. The parameters must be JSON, as they are the key. */
export function useOperation<Name extends OperationName>(
  name: Name,
  subject: (SubjectOf<Name> & object) | null,
  parameters: ParametersOf<Name>,
): Answer<Known<ValueOf<Name>>> {
  return useAnswer(subject, `${name} ${JSON.stringify(parameters)}`, (controller) =>
    runOperation(name, subject as SubjectOf<Name>, parameters, { controller }),
  );
}

function read(
  owner: Owner,
  subject: Subjects[Owner],
  asked: string,
  controller?: AbortController,
): Promise<ShownProperty> {
  return runJob(findProperty(owner, asked).title, "readProperty", subject, { owner, asked }, controller);
}

export async function readProperty<Name extends keyof Values>(
  triangulation: Triangulation,
  name: Name,
): Promise<Values[Name]> {
  return (await read("triangulation", triangulation, name)).value as Values[Name];
}

const PROPERTY_KEY = "property ";

/** A property with its formula and any remark. It is asked for as on the command line: "homology:2". */
export function useShownProperty<Of extends Owner, Value = Json>(
  owner: Of,
  subject: Subjects[Of] | null,
  asked: string,
): Answer<ShownProperty<Value>> {
  const answer = useAnswer(subject, PROPERTY_KEY + asked, (controller) =>
    read(owner, subject!, asked, controller),
  );
  return answer as Answer<ShownProperty<Value>>;
}

/** The bare value of a triangulation's property. */
export function useProperty<Name extends keyof Values>(
  triangulation: Triangulation | null,
  name: Name,
): Answer<Values[Name]> {
  const answer = useShownProperty<"triangulation", Values[Name]>("triangulation", triangulation, name);
  return useMemo(
    () => (answer.status === "done" ? { ...answer, value: answer.value.value } : answer),
    [answer],
  );
}

/** After an edit that preserves the manifold, the invariants that were known still are. */
export function handOnInvariants(before: Triangulation, after: Triangulation): void {
  copyAnswers(
    before,
    after,
    (key, shown) =>
      key.startsWith(PROPERTY_KEY) &&
      (shown as ShownProperty).value !== null &&
      findProperty("triangulation", key.slice(PROPERTY_KEY.length)).survives === "retriangulation",
  );
}
