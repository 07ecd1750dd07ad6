import type { ReactNode } from "react";
import { capitalised } from "../../../engine/words.ts";
import type { Piece, Structure } from "../../../workers/jobs/structure.ts";
import { Button } from "../../components/Button.tsx";
import { Exportable } from "../../stage/export/Exportable.tsx";
import { pointsAt, useSelection } from "../../state/selection.ts";
import { annulusKey, annulusTarget } from "./elements.ts";
import { ManifoldName } from "./ManifoldName.tsx";
import { Orbifold } from "./Orbifold.tsx";
import type { Exploration } from "./use-exploration.ts";

const MOST_PIECES_DRAWN = 6;

/** The base orbifold of each region, and the tori that join them. */
export function Pieces({
  structure,
  exploration,
}: {
  structure: Structure;
  exploration: Exploration;
}): ReactNode {
  const { pieces, tori } = structure;
  const drawn = pieces.filter(({ layout }) => layout).slice(0, MOST_PIECES_DRAWN);
  return (
    <>
      <div className="pieces" data-count={drawn.length}>
        {drawn.map((piece) => (
          <PieceFigure
            key={piece.blocks[0].index}
            piece={piece}
            named={tori.length > 0}
            exploration={exploration}
          />
        ))}
      </div>
      {tori.map(({ letter, matrix, parts }) => (
        <p key={letter} className="joining-torus row">
          <ManifoldName name={matrix} />
          <span className="quiet">
            {parts.length === 0 ? "as the pieces are glued" : "as they are glued, through"}
            {parts.map((part) => {
              const { emphasis, ...handlers } = exploration.behaviourOf(part);
              return (
                <Button key={part.index} className="element-chip" data-emphasis={emphasis} {...handlers}>
                  {part.name}
                </Button>
              );
            })}
          </span>
        </p>
      ))}
      <p className="quiet orbifold-key">
        {drawn.length < pieces.length && "Some regions are too large or too many to draw. "}
        Each side is an annulus; a dot is an exceptional fibre; unmarked rim shrinks to a point.
        {drawn.some(({ layout }) => layout?.sides.some(({ state }) => state === "paired")) &&
          " Sides with one letter are glued along their arrows, and ⇅ reverses the fibres."}
        {pieces.some((piece) => piece.blocks.some((block) => block.kind === "reflector")) &&
          " A heavy side is a mirror, whose two ends are one point."}
      </p>
    </>
  );
}

interface PieceProps {
  readonly piece: Piece;
  readonly named: boolean;
  readonly exploration: Exploration;
}

function PieceFigure({ piece, named, exploration }: PieceProps): ReactNode {
  const hovered = useSelection((state) => state.hovered?.key);
  const selected = useSelection((state) => state.selected?.key);
  const { space, blocks } = piece;
  return (
    <figure>
      <Exportable name="base orbifold">
        <Orbifold
          region={piece}
          label="Base orbifold"
          block={exploration.behaviourOf}
          side={({ block, annulus }) => {
            const key = annulusKey(blocks[block], annulus);
            return {
              ...pointsAt(() => annulusTarget(blocks[block], annulus)),
              emphasis: key === selected ? "selected" : key === hovered ? "hovered" : undefined,
            };
          }}
        />
      </Exportable>
      {space && (
        <figcaption>
          {named ? (
            <ManifoldName name={space.name} />
          ) : (
            <span className="quiet">{capitalised(space.base)}</span>
          )}
        </figcaption>
      )}
    </figure>
  );
}
