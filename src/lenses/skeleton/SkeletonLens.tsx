import "./skeleton.css";
import { useState, type ReactNode } from "react";
import { identity } from "../../../engine/maths/permutation.ts";
import { capitalised, faceWord } from "../../../engine/words.ts";
import { Button } from "../../components/Button.tsx";
import { useProperty } from "../../state/operations.ts";
import { useSelection } from "../../state/selection.ts";
import type { LensProps } from "../lens-props.ts";
import { Faces } from "./Faces.tsx";
import { Parts } from "./Parts.tsx";

/** What the lens lists: the faces of one dimension, or one kind of component. */
type Listing = number | "components" | "boundary";

export default function SkeletonLens(props: LensProps): ReactNode {
  const { triangulation } = props;
  const { dimension } = triangulation;
  const [listing, setListing] = useListing(dimension);
  const counts = useProperty(triangulation, "fVector").value;
  const euler = counts?.reduce((sum, count, at) => (at % 2 ? sum - count : sum + count), 0);
  const choices = [
    ...identity(dimension).map((at) => ({
      listing: at,
      title: capitalised(faceWord(at, 2)),
      count: counts?.[at],
    })),
    { listing: "components", title: "Components", count: useProperty(triangulation, "components").value },
    { listing: "boundary", title: "Boundary", count: useProperty(triangulation, "boundaryComponents").value },
  ] as const;
  return (
    <>
      <div className="toolbar listings">
        {choices.map((choice) => (
          <Button
            key={choice.listing}
            aria-pressed={choice.listing === listing}
            onClick={() => setListing(choice.listing)}
          >
            {choice.title} <span className="quiet">{choice.count?.toLocaleString("en")}</span>
          </Button>
        ))}
      </div>
      {typeof listing === "number" ? (
        <Faces key={listing} faceDimension={listing} {...props} />
      ) : (
        <Parts key={listing} which={listing} {...props} />
      )}
      <p className="lens-foot">
        {counts
          ? `f-vector (${counts.join(", ")}) · Euler characteristic ${euler}`.replace(/-(?=\d)/, "−")
          : "…"}
      </p>
    </>
  );
}

/** Selecting a face on the stage turns to the faces of its dimension. */
function useListing(dimension: number): [Listing, (listing: Listing) => void] {
  const selected = useSelection((state) => state.selected);
  const [state, setState] = useState<{ listing: Listing; seen: typeof selected }>({ listing: 0, seen: null });
  if (state.seen !== selected) {
    const isFace = selected?.faceDimension !== undefined && selected.faceDimension < dimension;
    setState({ listing: isFace ? selected.faceDimension : state.listing, seen: selected });
  }
  return [state.listing, (listing) => setState({ listing, seen: selected })];
}
