import "./gluings.css";
import { useState, type KeyboardEvent, type ReactNode } from "react";
import { identity, spell } from "../../../engine/maths/permutation.ts";
import { facetVertices, spellFace } from "../../../engine/triangulation/notation.ts";
import { capitalised, facetWord, simplexWord } from "../../../engine/words.ts";
import { Row, VirtualTable, type Column } from "../../components/VirtualTable.tsx";
import { useSelection } from "../../state/selection.ts";
import type { LensProps } from "../lenses.ts";
import { FacetCell, SimplexCell } from "./cells.tsx";

export interface Place {
  readonly simplex: number;
  /** Column 0 is the simplex itself; then come its facets with their vertices in lexicographic order, as in Regina. */
  readonly column: number;
}

const STEPS: Record<string, readonly [rows: number, columns: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

export default function GluingsLens({ triangulation, editable }: LensProps): ReactNode {
  const { dimension, size } = triangulation;
  const [wanted, setCursor] = useState<Place>({ simplex: 0, column: 0 });
  const clamp = ({ simplex, column }: Place): Place => ({
    simplex: Math.max(0, Math.min(size - 1, simplex)),
    column: Math.max(0, Math.min(dimension + 1, column)),
  });
  const cursor = clamp(wanted);
  const selectedRow = useSelection(({ selected }) =>
    (selected?.faceDimension ?? 0) >= dimension - 1 ? selected!.cells[0].simplex : null,
  );
  const facets = identity(dimension + 1).reverse();

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step || event.altKey) return;
    event.preventDefault();
    setCursor(clamp({ simplex: cursor.simplex + step[0], column: cursor.column + step[1] }));
  }
  const cellProps = (simplex: number, column: number) => ({
    triangulation,
    simplex,
    editable,
    isCursor: cursor.simplex === simplex && cursor.column === column,
    onCursor: () => setCursor({ simplex, column }),
    onKeyDown,
  });
  return (
    <div className="fill gluings">
      <VirtualTable
        label="Gluings"
        columns={columnsOf(dimension, size, facets, triangulation.descriptions !== undefined)}
        count={size}
        reveal={selectedRow}
        cellFocus
        row={(simplex) => (
          <Row index={simplex}>
            <SimplexCell {...cellProps(simplex, 0)} />
            {facets.map((facet, at) => (
              <FacetCell key={facet} facet={facet} {...cellProps(simplex, at + 1)} />
            ))}
          </Row>
        )}
      />
      <p className="lens-foot">
        {editable ? (
          <>
            Type into a cell to glue, like <code>{spellFace(0, facetVertices(dimension, 1))}</code>; Delete
            frees it. The first column takes a description.
          </>
        ) : (
          "A SnapPea packet's gluings cannot be changed."
        )}
      </p>
    </div>
  );
}

function columnsOf(dimension: number, size: number, facets: readonly number[], described: boolean): Column[] {
  const digits = `${size - 1}`.length;
  const width = `minmax(${(dimension + digits + 3) * 7.3 + 17}px, 1fr)`;
  const first = dimension === 3 ? "Tet." : dimension === 2 ? "Tri." : "No.";
  return [
    {
      title: <abbr title={capitalised(simplexWord(dimension))}>{first}</abbr>,
      width: described ? "minmax(110px, 1.4fr)" : `${Math.max(40, digits * 8 + 14)}px`,
    },
    ...facets.map((facet) => ({
      title: `${dimension <= 3 ? `${capitalised(facetWord(dimension))} ` : ""}${spell(facetVertices(dimension, facet))}`,
      width,
    })),
  ];
}
