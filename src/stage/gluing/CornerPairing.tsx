import { useEffect, useState, type ReactNode } from "react";
import { spell } from "../../../engine/maths/permutation.ts";
import { facetVertices, gluingOnto, spellFace } from "../../../engine/triangulation/facet-names.ts";
import { Button } from "../../components/Button.tsx";
import { useJob } from "../../state/answers.ts";
import { commitGluing, useGluing } from "../../state/gluing.ts";
import { Consequences, CornerMatches } from "./Consequences.tsx";
import { matchesOf, type ChoiceProps } from "./ways.ts";

/** From dimension 4 there are too many ways to list, so the corners are paired one at a time. */
export function CornerPairing({ triangulation, from, to }: ChoiceProps): ReactNode {
  const { dimension } = triangulation;
  const [images, setImages] = useState<readonly number[]>([]);
  const [candidate, setCandidate] = useState<number | null>(null);
  const left = facetVertices(dimension, to.facet).filter((corner) => !images.includes(corner));
  const gluing = left.length === 0 ? gluingOnto(from.facet, images) : null;
  const ways = { from, neighbour: to.simplex, gluings: gluing ? [gluing] : [] };
  const preview = useJob("Previewing the gluing", "previewGluings", gluing && triangulation, ways).value?.[0];
  useEffect(() => {
    const matches = matchesOf(dimension, from, candidate === null ? images : [...images, candidate]);
    useGluing.setState({ preview: { matches, edges: preview?.edges ?? null } });
  }, [dimension, from, images, candidate, preview]);

  function choose(chosen: readonly number[]): void {
    const rest = facetVertices(dimension, to.facet).filter((corner) => !chosen.includes(corner));
    setImages(rest.length === 1 ? [...chosen, ...rest] : chosen);
    setCandidate(null);
  }
  const corner = spell(facetVertices(dimension, from.facet).slice(images.length, images.length + 1));
  return (
    <div className="stack scrolling">
      <CornerMatches matches={matchesOf(dimension, from, images)} />
      {gluing ? (
        <Consequences preview={preview} />
      ) : (
        <p>
          Corner <strong>{corner}</strong> meets which corner of simplex {to.simplex}?
        </p>
      )}
      <div key={images.length} className="row wrapping">
        {left.map((image, at) => (
          <Button
            key={image}
            aria-label={`Corner ${corner} to corner ${spell([image])}`}
            autoFocus={at === 0}
            onPointerEnter={() => setCandidate(image)}
            onFocus={() => setCandidate(image)}
            onClick={() => choose([...images, image])}
          >
            {spell([image])}
          </Button>
        ))}
        {gluing && (
          <Button className="primary" autoFocus onClick={() => commitGluing(from, to.simplex, gluing)}>
            Glue to {spellFace(to.simplex, images)}
          </Button>
        )}
      </div>
      <div className="row">
        {!gluing && <Button onClick={() => choose([...images, ...left])}>The rest in order</Button>}
        {images.length > 0 && <Button onClick={() => choose(images.slice(0, gluing ? -2 : -1))}>Back</Button>}
      </div>
    </div>
  );
}
