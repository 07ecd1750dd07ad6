import { useState, type FormEvent, type ReactNode } from "react";
import type { Classification } from "../../../engine/mapping-class/classify.ts";
import type { Equivalence } from "../../../engine/mapping-class/word-list.ts";
import { counted } from "../../../engine/words.ts";
import type { CurvesModel } from "../../../workers/jobs/curves.ts";
import type { ListedWord, WordQuery } from "../../../workers/jobs/mapping-classes.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { Cell, Row, VirtualTable } from "../../components/VirtualTable.tsx";
import { useAnswer } from "../../state/answers.ts";
import { runJob } from "../../state/tasks.ts";
import { spellType } from "./notation.ts";

const COLUMNS = [
  { title: "Word", width: "minmax(70px, 1fr)" },
  { title: "Type", width: "minmax(110px, 1.2fr)" },
  { title: "Dilatation", width: "86px" },
];

interface WordRequest extends WordQuery {
  readonly cores: number;
}

function requestOf(form: HTMLFormElement): WordRequest {
  const data = new FormData(form);
  return {
    length: Number(data.get("size")),
    equivalence: data.get("equivalence") as Equivalence,
    type: (data.get("type") || null) as Classification["type"] | null,
    prefix: data.get("start") as string,
    exact: data.has("exact"),
    cores: Number(data.get("cores")),
  };
}

async function listInWorkers(
  model: CurvesModel,
  { cores, ...query }: WordRequest,
  controller: AbortController,
): Promise<ListedWord[]> {
  const shares = Array.from({ length: cores }, (_, index) =>
    runJob("Listing words", "listWords", model, { ...query, share: { index, cores } }, controller),
  );
  return cores === 1
    ? shares[0]
    : runJob("Listing words", "mergeWords", model, await Promise.all(shares), controller);
}

export function WordList({
  model,
  onPick,
}: {
  model: CurvesModel;
  onPick: (word: string) => void;
}): ReactNode {
  const [request, setRequest] = useState<WordRequest | null>(null);
  const answer = useAnswer(request && model, `words ${JSON.stringify(request)}`, (controller) =>
    listInWorkers(model, request!, controller),
  );
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    setRequest(requestOf(event.currentTarget));
  };
  return (
    <section className="lens-section" aria-label="All words">
      <h3>All words</h3>
      <form className="curves-query" onSubmit={submit}>
        <label className="field">
          Up to length
          <input name="size" type="number" required min={0} max={100} defaultValue={3} />
        </label>
        <label className="field">
          Pruned by
          <select name="equivalence">
            <option value="bundle">Bundle</option>
            <option value="conjugacy">Conjugacy</option>
            <option value="group">Equality</option>
            <option value="none">Nothing</option>
          </select>
        </label>
        <label className="field">
          Type
          <select name="type">
            <option value="">Any</option>
            <option value="pseudo-Anosov">Pseudo-Anosov</option>
            <option value="reducible">Reducible</option>
            <option value="periodic">Periodic</option>
          </select>
        </label>
        <label className="field">
          Starting with
          <input name="start" className="code" spellCheck={false} autoCapitalize="off" />
        </label>
        <label className="field">
          Cores
          <input
            name="cores"
            type="number"
            required
            min={1}
            max={navigator.hardwareConcurrency}
            defaultValue={1}
          />
        </label>
        <label className="row">
          <input name="exact" type="checkbox" /> Full length
        </label>
        <button type="submit">List words</button>
      </form>
      {request && <Awaited answer={answer}>{(words) => <Words words={words} onPick={onPick} />}</Awaited>}
    </section>
  );
}

function Words({
  words,
  onPick,
}: {
  words: readonly ListedWord[];
  onPick: (word: string) => void;
}): ReactNode {
  const row = (index: number): ReactNode => {
    const { word, classification } = words[index];
    return (
      <Row index={index} onClick={() => onPick(word)}>
        <Cell className="code">{word || "(empty)"}</Cell>
        <Cell>{spellType(classification)}</Cell>
        <Cell>{classification.type === "pseudo-Anosov" ? classification.dilatation.toPrecision(7) : ""}</Cell>
      </Row>
    );
  };
  return (
    <>
      <p className="quiet">{counted(words.length, "word")}</p>
      {words.length > 0 && (
        <div className="curves-words framed">
          <VirtualTable label="Words" columns={COLUMNS} count={words.length} row={row} />
        </div>
      )}
    </>
  );
}
