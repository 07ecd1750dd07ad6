import "./list-review.css";
import { useState, type ReactNode } from "react";
import { isRefusal } from "../../engine/errors.ts";
import type { Layout } from "../../engine/formats/list/layout.ts";
import type { ListPreview } from "../../engine/formats/list/preview.ts";
import { SEPARATORS } from "../../engine/formats/list/separators.ts";
import { MAX_DIMENSION, MIN_DIMENSION } from "../../engine/limits.ts";
import { identity } from "../../engine/maths/permutation.ts";
import { counted } from "../../engine/words.ts";
import type { OpenedList } from "../../workers/document.worker.ts";
import type { Choices } from "../../workers/document/read-files.ts";
import { Alert } from "../components/Alert.tsx";
import { Button } from "../components/Button.tsx";
import { ChoiceField, type Option } from "../components/Choice.tsx";
import { readListAgain } from "../state/files.ts";
import { replaceList } from "../state/lists.ts";
import { describeError } from "../state/notices.ts";

const NOTATIONS: readonly Option<Layout["notation"]>[] = [
  ...identity(MAX_DIMENSION + 1)
    .slice(MIN_DIMENSION)
    .map((dimension) => [dimension, `${dimension}`] as const),
  ["dehydration", "3, dehydrated"],
];
const ENCODINGS: readonly Option<string>[] = [
  ["", "Automatic"],
  ["windows-1252", "Western"],
  ["macintosh", "Mac Roman"],
  ["windows-1250", "Central European"],
  ["windows-1251", "Cyrillic"],
  ["shift_jis", "Japanese"],
  ["gb18030", "Chinese"],
  ["euc-kr", "Korean"],
];

/** A list opens at once by a guess. This shows the guess, and reads the list again at each correction. */
export default function ListReview({ list }: { list: OpenedList }): ReactNode {
  const [choices, setChoices] = useState<Choices>({});
  const [refusal, setRefusal] = useState<string | null>(null);
  const { id, file, preview, count, faultCount } = list;
  function choose(change: Choices): void {
    setChoices({ ...choices, ...change });
    readListAgain(list, { ...choices, ...change }).then(
      () => setRefusal(null),
      (error: unknown) =>
        setRefusal(isRefusal(error, "cancelled") ? "The list is as it was." : describeError(error)),
    );
  }
  return (
    <section className="list-review stack" aria-label="How the list was read">
      <div className="row">
        <h2 className="truncated">{file.name}</h2>
        <span className="quiet">
          {counted(count, "triangulation")}
          {faultCount > 0 && <span className="bad">; {counted(faultCount, "line")} could not be read</span>}
        </span>
        <span className="spacer" />
        <Button className="primary" onClick={() => replaceList(id, null)}>
          Done
        </Button>
      </div>
      <Controls preview={preview} choices={choices} choose={choose} />
      <Alert reason={refusal} />
      {preview.doubts.map((doubt) => (
        <p key={doubt}>{doubt}</p>
      ))}
      <Rows preview={preview} />
    </section>
  );
}

interface ControlsProps {
  readonly preview: ListPreview;
  readonly choices: Choices;
  readonly choose: (change: Choices) => void;
}

function Controls({ preview, choices, choose }: ControlsProps): ReactNode {
  const shown = { ...preview.layout, ...choices };
  const columns = columnsOf(preview).map((at): Option<number> => [
    at,
    `${at + 1}${preview.layout.headings[at] ? `: ${preview.layout.headings[at]}` : ""}`,
  ]);
  return (
    <div className="list-choices">
      <ChoiceField
        label="Dimension"
        value={shown.notation}
        options={NOTATIONS}
        onChange={(notation) => choose({ notation })}
      />
      <ChoiceField
        label="Signature column"
        value={shown.column}
        options={columns}
        onChange={(column) => choose({ column })}
      />
      <ChoiceField
        label="Label column"
        value={shown.labelColumn ?? ("" as const)}
        options={[["", "None"], ...columns]}
        onChange={(value) => choose({ labelColumn: value === "" ? null : value })}
      />
      <label className="field">
        Skipped lines
        <input
          type="number"
          min={0}
          value={shown.skip}
          onChange={({ target }) => choose({ skip: Math.max(0, Math.floor(Number(target.value))) })}
        />
      </label>
      <ChoiceField
        label="Separator"
        value={shown.separator}
        options={SEPARATORS.map((name) => [name, name === "json" ? "JSON" : name.replace("-", " ")])}
        onChange={(separator) => choose({ separator })}
      />
      <ChoiceField
        label="Encoding"
        value={choices.encoding ?? ""}
        options={ENCODINGS}
        onChange={(value) => choose({ encoding: value || undefined })}
      />
    </div>
  );
}

function columnsOf({ rows }: ListPreview): number[] {
  return identity(Math.max(0, ...rows.map(({ cells }) => cells.length)));
}

function purposeOf(at: number, { column, labelColumn }: Layout): string | undefined {
  return at === column ? "signature" : at === labelColumn ? "label" : undefined;
}

function Rows({ preview }: { preview: ListPreview }): ReactNode {
  const { layout, rows } = preview;
  const columns = columnsOf(preview);
  return (
    // A wide table scrolls, and so must take the keyboard.
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex
    <div className="list-rows framed" role="group" aria-label="The first lines" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th>Line</th>
            {columns.map((at) => (
              <th key={at} data-use={purposeOf(at, layout)}>
                {at + 1} {purposeOf(at, layout)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ line, cells, isSkipped, fault }) => (
            <tr
              key={line}
              className={isSkipped ? "quiet" : fault ? "bad" : undefined}
              title={fault ?? undefined}
            >
              <th scope="row">
                {line} {isSkipped ? "skipped" : fault && "not read"}
              </th>
              {cells.map((cell, at) => (
                <td
                  key={at}
                  colSpan={cells.length === 1 ? columns.length : 1}
                  data-use={isSkipped ? undefined : purposeOf(at, layout)}
                >
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
