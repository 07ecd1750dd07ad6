/** The palette's commands that come straight from the records, so that a new operation needs no code on the page. */
import { properties, type Owner, type PropertyRecord } from "../../engine/operations/properties.ts";
import type { Subjects } from "../../engine/operations/operation.ts";
import { typedEdits } from "../../engine/operations/typed-edits.ts";
import { FormDialog } from "../components/Dialog.tsx";
import { ParameterFields, readFields } from "../components/ParameterFields.tsx";
import { PropertyDialog } from "../dialogs/PropertyDialog.tsx";
import { shownTriangulation, type DocumentState } from "../state/document.ts";
import { applyEdit } from "../state/edits.ts";
import { openDialog } from "../state/view.ts";
import type { Command } from "./command.ts";
import { editCommand } from "./triangulation.tsx";

/** A command for each property of the packet on show, and for each edit that no other command has the title of. */
export function operationCommands(document: DocumentState | null, others: readonly Command[]): Command[] {
  const view = document?.shown?.view;
  if (view?.type === "link")
    return byTitle(properties.link).map((property) => propertyCommand("link", view.diagram, property));
  const triangulation = shownTriangulation(document);
  if (!triangulation) return [];
  const titles = new Set(others.map(({ title }) => title.replace(/…$/, "")));
  return [
    ...byTitle(properties.triangulation).map((property) =>
      propertyCommand("triangulation", triangulation, property),
    ),
    ...typedEdits.filter(({ record }) => !titles.has(record.title)).map(editInForm),
  ];
}

function byTitle(list: readonly PropertyRecord[]): PropertyRecord[] {
  return list.toSorted((first, second) => first.title.localeCompare(second.title, "en"));
}

function propertyCommand(owner: Owner, subject: Subjects[Owner], property: PropertyRecord): Command {
  return {
    title: `Compute: ${property.title}`,
    about: property.name,
    whyNot: () => property.computation.whyNot?.(subject) ?? null,
    run: () => openDialog(<PropertyDialog owner={owner} subject={subject} property={property} />),
  };
}

function editInForm({ name, record: { title, summary, parameters } }: (typeof typedEdits)[number]): Command {
  if (!parameters) return editCommand(name);
  const form = (
    <FormDialog
      title={title}
      action="Apply"
      onSubmit={(fields) => applyEdit(name, readFields(parameters, fields))}
    >
      <p className="quiet">{summary}</p>
      <ParameterFields schema={parameters} autoFocus />
    </FormDialog>
  );
  return { ...editCommand(name), title: `${title}…`, run: () => openDialog(form) };
}
