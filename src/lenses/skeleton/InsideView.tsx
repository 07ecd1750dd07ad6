import { PackagePlus } from "lucide-react";
import type { ReactNode } from "react";
import { maskOf } from "../../../engine/triangulation/skeleton/face-numbering.ts";
import { countSimplices, uncapitalised } from "../../../engine/words.ts";
import type { BuiltInside, Inside } from "../../../workers/jobs/skeleton.ts";
import type { Target } from "../../../workers/shared/target.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { Button } from "../../components/Button.tsx";
import { Exportable } from "../../stage/export/Exportable.tsx";
import { useJob } from "../../state/answers.ts";
import { addDerived } from "../../state/changes.ts";
import type { LensProps } from "../lens-props.ts";
import { NetPicture } from "./NetPicture.tsx";

/** A link or a boundary component: what it is, its net if it is a surface, and a way to make it a packet. */
export function InsideView({
  title,
  inside,
  triangulation,
  packetId,
}: LensProps & { title: string; inside: Inside }): ReactNode {
  const answer = useJob(title, "buildInside", triangulation, inside);
  const extract = ({ triangulation }: BuiltInside): Promise<void> =>
    addDerived(packetId, uncapitalised(title), { type: "triangulation", triangulation });
  return (
    <div className="lens-section">
      <Awaited answer={answer}>
        {(built) => (
          <>
            <div className="row">
              <div className="spacer">
                <h3>{title}</h3>
                <p className="quiet">
                  {built.name && `${built.name}, `}
                  {countSimplices(built.triangulation.dimension, built.triangulation.size)}
                </p>
              </div>
              <Button onClick={() => extract(built)}>
                <PackagePlus aria-hidden />
                Extract as packet
              </Button>
            </div>
            {built.net && (
              <Exportable name="net">
                <NetPicture
                  label={`Net: ${title}`}
                  surface={built.triangulation}
                  net={built.net}
                  targetOf={(piece) => pieceTarget(built, inside, piece)}
                />
              </Exportable>
            )}
          </>
        )}
      </Awaited>
    </div>
  );
}

/** A triangle of the boundary is a facet; one of a link cuts off the face that it links, in one simplex. */
function pieceTarget({ inclusion, triangulation }: BuiltInside, inside: Inside, piece: number): Target {
  const { simplex, vertices } = inclusion[piece];
  const mask = maskOf("boundary" in inside ? vertices.slice(0, 3) : vertices.slice(3));
  return {
    key: `piece ${piece}`,
    label: `Triangle ${piece} of the net lies at ${triangulation.description(piece)}`,
    cells: [{ simplex, mask }],
  };
}
