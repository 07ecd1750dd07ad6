import { useState, type ReactNode } from "react";
import { identity } from "../../../engine/maths/permutation.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { withMinus } from "../../../engine/words.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { Toggles } from "../../components/Choice.tsx";
import { CopyButtons } from "../../components/CopyButtons.tsx";
import { useProperty } from "../../state/operations.ts";
import { useSimplexLink } from "../../state/selection.ts";
import { matrixAsTex } from "./notation.ts";

/** The matrix is dense, so it is shown, and even computed for copying, only up to these numbers of tetrahedra. */
const LARGEST_SHOWN = 30;
const LARGEST_COPIED = 400;

const KINDS = {
  gluingEquations: {
    title: "Gluing",
    columns: ["z", "z′", "z″"],
    note: "Coefficients of log z, log z′ and log z″, at edges 01, 02 and 03. An edge sums to 2πi, and a curve to its holonomy. Unless the triangulation is oriented, this holds for the imaginary parts alone.",
  },
  slopeEquations: {
    title: "Slope",
    columns: ["q", "q′", "q″"],
    note: "Coefficients of the quadrilaterals 01/23, 02/13 and 03/12. A row gives the intersection number of its curve with the boundary of a spun-normal surface.",
  },
};
type EquationKind = keyof typeof KINDS;
const TITLES = Object.entries(KINDS).map(([kind, { title }]) => [kind as EquationKind, title] as const);

export function Equations({
  triangulation,
  cusps,
}: {
  triangulation: Triangulation;
  cusps: number;
}): ReactNode {
  const [kind, setKind] = useState<EquationKind>("gluingEquations");
  const { size } = triangulation;
  const answer = useProperty(size <= LARGEST_COPIED ? triangulation : null, kind);
  return (
    <section className="lens-section" aria-label="Equations">
      <div className="row">
        <h3 className="spacer">Equations</h3>
        <Toggles value={kind} options={TITLES} onChange={setKind} />
        {answer.value && (
          <CopyButtons
            what="the matrix"
            text={JSON.stringify(answer.value)}
            tex={matrixAsTex(answer.value)}
          />
        )}
      </div>
      {size > LARGEST_COPIED ? (
        <p>
          The matrix is too large for the page. Use <code>facetry compute {kind}</code>.
        </p>
      ) : (
        <Awaited answer={answer}>
          {(rows) =>
            size > LARGEST_SHOWN ? (
              <p>
                The matrix is {rows.length} × {3 * size}: too large to show, but it can be copied.
              </p>
            ) : (
              <Matrix triangulation={triangulation} kind={kind} rows={rows} edges={rows.length - 2 * cusps} />
            )
          }
        </Awaited>
      )}
      <p className="quiet">{KINDS[kind].note}</p>
    </section>
  );
}

interface MatrixProps {
  readonly triangulation: Triangulation;
  readonly kind: EquationKind;
  readonly rows: readonly (readonly number[])[];
  readonly edges: number;
}

function Matrix({ triangulation, kind, rows, edges }: MatrixProps): ReactNode {
  const nameOf = (row: number): string =>
    row < edges ? `Edge ${row}` : `${(row - edges) % 2 ? "Longitude" : "Meridian"} ${(row - edges) >> 1}`;
  return (
    <section className="scrolling" tabIndex={0} aria-label={`${KINDS[kind].title} matrix`}>
      <table className="geometry-matrix">
        <thead>
          <tr>
            <th scope="col">Row</th>
            {identity(3 * triangulation.size).map((column) => (
              <ColumnHead
                key={column}
                triangulation={triangulation}
                tetrahedron={Math.floor(column / 3)}
                name={KINDS[kind].columns[column % 3]}
              />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((entries, row) => (
            <tr key={row}>
              <th scope="row">{nameOf(row)}</th>
              {entries.map((entry, column) => (
                <td key={column} className={entry === 0 ? "quiet" : "geometry-entry"}>
                  {withMinus(entry)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

function ColumnHead({
  triangulation,
  tetrahedron,
  name,
}: {
  triangulation: Triangulation;
  tetrahedron: number;
  name: string;
}): ReactNode {
  return (
    <th scope="col" className="maths" {...useSimplexLink(triangulation, tetrahedron)}>
      <i>{name}</i>
      <sub>{tetrahedron}</sub>
    </th>
  );
}
