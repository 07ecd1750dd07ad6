import "./gluings.css";
import { useState, type ReactNode } from "react";
import { identity, spell } from "../../../engine/maths/permutation.ts";
import { facetVertices, spellFace } from "../../../engine/triangulation/facet-names.ts";
import { capitalised, facetWord, simplexWord } from "../../../engine/words.ts";
import { Row, VirtualTable, type Column } from "../../components/VirtualTable.tsx";
import { useSceneStore } from "../../stage/use-scene.ts";
import { useScreen } from "../../state/screen.ts";
import { useSelection } from "../../state/selection.ts";
import type { LensProps } from "../lens-props.ts";
import { FacetCell, facetContents, SimplexCell } from "./cells.tsx";
import type { CellPlace } from "./EditableCell.tsx";

export default function GluingsLens({ triangulation, editable }: LensProps): ReactNode {
  const { dimension, size } = triangulation;
  const [wanted, setCursor] = useState<CellPlace>({ simplex: 0, column: 0 });
  const cursor = {
    simplex: Math.max(0, Math.min(size - 1, wanted.simplex)),
    column: Math.max(0, Math.min(dimension + 1, wanted.column)),
  };
  const selectedRow = useSelection(({ selected }) =>
    (selected?.faceDimension ?? 0) >= dimension - 1 ? selected!.cells[0].simplex : null,
  );
  const facets = identity(dimension + 1).reverse();

  const cellProps = (simplex: number, column: number) => ({
    dimension,
    simplex,
    column,
    editable,
    isCursor: cursor.simplex === simplex && cursor.column === column,
    onCursor: setCursor,
  });
  const touch = useScreen((screen) => screen.touch);
  const scene = useSceneStore((state) => state.scene);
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
            <SimplexCell
              {...cellProps(simplex, 0)}
              description={triangulation.description(simplex)}
              isLocked={triangulation.isSimplexLocked(simplex)}
            />
            {facets.map((facet, at) => (
              <FacetCell
                key={facet}
                {...cellProps(simplex, at + 1)}
                {...facetContents(triangulation, { simplex, facet }, scene)}
              />
            ))}
          </Row>
        )}
      />
      <p className="lens-foot">
        {editable ? (
          <>
            {touch ? "Tap a cell twice to type a gluing" : "Type into a cell to glue"}, like{" "}
            <code>{spellFace(0, facetVertices(dimension, 1))}</code>
            {touch ? "." : "; Delete frees it. The first column takes a description."}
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
