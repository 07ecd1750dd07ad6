import { ChevronLeft, ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import { identity } from "../../engine/maths/permutation.ts";
import { spellFace } from "../../engine/triangulation/facet-names.ts";
import type { Comparison } from "../../engine/triangulation/isomorphisms/relation.ts";
import { Awaited } from "../components/Awaited.tsx";
import { CopyButtons } from "../components/CopyButtons.tsx";
import { IconButton } from "../components/Button.tsx";
import { Cell, Row, VirtualTable } from "../components/VirtualTable.tsx";
import { useAnswer } from "../state/answers.ts";
import { runOperation } from "../state/operations.ts";
import { PairDialog, type Pair, type LabelledTriangulation } from "./PairDialog.tsx";

export default function CompareDialog(): ReactNode {
  return <PairDialog verb="Compare" again="Compare with another" Result={Compared} />;
}

function verdict(relation: Comparison["relation"], first: string, second: string): string {
  return {
    identical: "They are identical: the same gluings, with the same numbers.",
    isomorphic: "They are isomorphic: the same gluings, numbered differently.",
    inside: `They are not isomorphic, but ${first} is a subcomplex of ${second}.`,
    contains: `They are not isomorphic, but ${second} is a subcomplex of ${first}.`,
    unrelated:
      "They are not isomorphic, and neither is a subcomplex of the other. They may still be the same manifold.",
  }[relation];
}

function Compared({ first, second }: Pair): ReactNode {
  const answer = useAnswer(second, "comparison", (controller) =>
    runOperation("compare", first.triangulation, { other: second.triangulation }, { controller }),
  );
  return (
    <Awaited answer={answer}>
      {(comparison) => (
        <>
          <p>
            <strong>{verdict(comparison.relation, first.label, second.label)}</strong>
          </p>
          {(first.triangulation.isFilled || second.triangulation.isFilled) && (
            <p className="bad">Only the gluings are compared. The Dehn fillings are ignored.</p>
          )}
          {comparison.maps.length > 0 && (
            <Maps
              comparison={comparison}
              sides={comparison.relation === "contains" ? [second, first] : [first, second]}
            />
          )}
        </>
      )}
    </Awaited>
  );
}

function Maps({
  comparison: { maps, more, relation },
  sides,
}: {
  comparison: Comparison;
  sides: readonly LabelledTriangulation[];
}): ReactNode {
  const [shown, setShown] = useState(0);
  const { simplices, vertices } = maps[shown];
  const corners = identity(sides[0].triangulation.dimension + 1);
  const pair = (simplex: number): string[] => [
    spellFace(simplex, corners),
    spellFace(simplices[simplex], vertices[simplex]),
  ];
  const kind = relation === "inside" || relation === "contains" ? "Embedding" : "Isomorphism";
  return (
    <>
      <div className="row">
        <IconButton
          icon={ChevronLeft}
          label="Previous map"
          disabled={shown === 0}
          onClick={() => setShown(shown - 1)}
        />
        <span>
          {kind} {shown + 1} of {more && "more than "}
          {maps.length.toLocaleString("en")}
        </span>
        <IconButton
          icon={ChevronRight}
          label="Next map"
          disabled={shown === maps.length - 1}
          onClick={() => setShown(shown + 1)}
        />
        <span className="spacer" />
        <CopyButtons
          what="the map"
          text={simplices.map((_, simplex) => pair(simplex).join(" -> ")).join(", ")}
        />
      </div>
      <div className="dialog-table fitted framed">
        <VirtualTable
          label={kind}
          columns={["From", "To"].map((word, at) => ({
            title: (
              <span className="truncated">
                {word} {sides[at].label}
              </span>
            ),
            width: "minmax(0, 1fr)",
          }))}
          count={simplices.length}
          row={(simplex) => (
            <Row index={simplex}>
              {pair(simplex).map((text, side) => (
                <Cell key={side} className="code">
                  {text}
                </Cell>
              ))}
            </Row>
          )}
        />
      </div>
    </>
  );
}
