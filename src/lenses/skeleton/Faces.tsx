import type { ReactNode } from "react";
import { maskOf } from "../../../engine/triangulation/skeleton/face-numbering.ts";
import {
  degree,
  embeddingAt,
  slotAt,
  slotsOf,
  type FaceTable,
} from "../../../engine/triangulation/skeleton/face-table.ts";
import { spellFace } from "../../../engine/triangulation/facet-names.ts";
import { capitalised, faceWord } from "../../../engine/words.ts";
import type { FaceList } from "../../../workers/jobs/skeleton.ts";
import { faceKey, faceTarget } from "../../../workers/shared/target.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { Cell, Row, VirtualTable } from "../../components/VirtualTable.tsx";
import { colourOf } from "../../stage/colours.ts";
import { openFaceMenu } from "../../stage/FaceMenu.tsx";
import { useJob } from "../../state/answers.ts";
import { hover, useSelection, useStageLink } from "../../state/selection.ts";
import type { LensProps } from "../lens-props.ts";
import { InsideView } from "./InsideView.tsx";

/** The most appearances of a face that are spelled in its row, and in its panel. A degree may be in the thousands. */
const [MOST_IN_A_ROW, MOST_IN_DETAIL] = [12, 200];

const COLUMNS = [
  { title: "No.", width: "68px" },
  { title: "Kind", width: "minmax(108px, 0.55fr)" },
  { title: "Degree", width: "62px" },
  { title: "Appears as", width: "minmax(90px, 1fr)" },
];

export function Faces({ faceDimension, ...lens }: LensProps & { faceDimension: number }): ReactNode {
  const title = capitalised(faceWord(faceDimension, 2));
  const answer = useJob(title, "listFaces", lens.triangulation, faceDimension);
  const cell = useSelection(({ selected }) =>
    selected?.faceDimension === faceDimension ? selected.cells[0] : null,
  );
  const table = answer.value?.table;
  const selected = table && cell ? table.faceAt[slotAt(table, cell.simplex, cell.mask)] : null;
  return (
    <Awaited answer={answer} panel>
      {(list) => (
        <>
          <VirtualTable
            label={title}
            columns={COLUMNS}
            count={list.table.count}
            reveal={selected}
            row={(face) => <FaceRow list={list} face={face} />}
          />
          {selected !== null && <FaceDetail table={list.table} face={selected} {...lens} />}
        </>
      )}
    </Awaited>
  );
}

function appearances(
  table: FaceTable,
  face: number,
  most: number,
): { simplex: number; vertices: number[] }[] {
  return Array.from(slotsOf(table, face).subarray(0, most), (slot) => {
    const { simplex, mapping } = embeddingAt(table, slot);
    return { simplex, vertices: mapping.slice(0, table.faceDimension + 1) };
  });
}

function FaceRow({ list: { table, kinds }, face }: { list: FaceList; face: number }): ReactNode {
  const target = () => faceTarget(table, face);
  const spelled = appearances(table, face, MOST_IN_A_ROW).map(({ simplex, vertices }) =>
    spellFace(simplex, vertices),
  );
  const hasColour =
    table.faceDimension === 0 ||
    (table.faceDimension === 1 && table.dimension > 2 && degree(table, face) > 1);
  return (
    <Row
      index={face}
      {...useStageLink(faceKey(table, face), target)}
      onContextMenu={(event) => openFaceMenu(event, target())}
    >
      <Cell>
        <span className="swatch" style={{ background: hasColour ? colourOf(face) : undefined }} />
        <strong>{face}</strong>
      </Cell>
      <Cell className={kinds[face] === "invalid" ? "bad" : undefined}>{kinds[face]}</Cell>
      <Cell>{degree(table, face)}</Cell>
      <Cell className="code">{spelled.join(", ") + (degree(table, face) > MOST_IN_A_ROW ? ", …" : "")}</Cell>
    </Row>
  );
}

function FaceDetail({ table, face, ...lens }: LensProps & { table: FaceTable; face: number }): ReactNode {
  const { dimension, faceDimension } = table;
  const name = `${faceWord(faceDimension)} ${face}`;
  return (
    <section className="skeleton-detail scrolling" aria-label={capitalised(name)} tabIndex={0}>
      {dimension - faceDimension >= 3 && (
        <InsideView title={`Link of ${name}`} inside={{ faceDimension, face }} {...lens} />
      )}
      <div className="lens-section">
        <h3>
          {capitalised(name)} appears as{faceDimension === dimension - 2 && ", in order around it"}
        </h3>
        <div className="row wrapping">
          {appearances(table, face, MOST_IN_DETAIL).map(({ simplex, vertices }) => {
            const label = spellFace(simplex, vertices);
            const target = {
              key: label,
              label: `${capitalised(name)} as ${label}`,
              cells: [{ simplex, mask: maskOf(vertices) }],
            };
            return (
              <span
                key={label}
                className="chip code"
                onPointerEnter={() => hover(target)}
                onPointerLeave={() => hover(null)}
              >
                {label}
              </span>
            );
          })}
          {degree(table, face) > MOST_IN_DETAIL && (
            <span className="quiet">and {degree(table, face) - MOST_IN_DETAIL} more</span>
          )}
        </div>
      </div>
    </section>
  );
}
