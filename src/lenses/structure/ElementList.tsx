import { Focus } from "lucide-react";
import type { ReactNode } from "react";
import { countSimplices } from "../../../engine/words.ts";
import type { Element } from "../../../workers/jobs/structure-model.ts";
import { regionTarget, simplexKey, type Target } from "../../../workers/shared/target.ts";
import { Button } from "../../components/Button.tsx";
import { colourOf } from "../../stage/colours.ts";
import { hover, useEmphasis } from "../../state/selection.ts";
import {
  annulusColour,
  annulusKey,
  annulusTarget,
  isLayered,
  KINDS,
  layerColour,
  titleOf,
} from "./elements.ts";
import { ManifoldName } from "./ManifoldName.tsx";
import { Peeler } from "./Peeler.tsx";
import type { Exploration } from "./use-exploration.ts";

/** A list shows at most this many items, and then says how many more there are. */
const MOST_LISTED = 120;

export function ElementList({
  elements,
  exploration,
}: {
  elements: readonly Element[];
  exploration: Exploration;
}): ReactNode {
  const listed = elements.filter((element, at) => at < MOST_LISTED || element === exploration.opened);
  return (
    <ul className="elements">
      {listed.map((element) => {
        const { emphasis, ...handlers } = exploration.behaviourOf(element);
        const isOpen = element === exploration.opened;
        return (
          <li key={element.index} data-open={isOpen}>
            <Button
              className="plain element-row"
              aria-expanded={isOpen}
              data-emphasis={emphasis === "hovered" ? emphasis : undefined}
              {...handlers}
            >
              <span className="swatch" style={{ background: colourOf(element.index) }} />
              <strong className="truncated">{element.name}</strong>
              <span className="quiet truncated spacer">
                {KINDS[element.kind].title !== element.name.toLowerCase() && KINDS[element.kind].title}
              </span>
              {element.share && <ManifoldName name={element.share} />}
            </Button>
            {isOpen && <Details element={element} exploration={exploration} />}
          </li>
        );
      })}
      {elements.length > listed.length && (
        <li className="quiet">and {elements.length - listed.length} more</li>
      )}
    </ul>
  );
}

function Details({ element, exploration }: { element: Element; exploration: Exploration }): ReactNode {
  const { tetrahedra, annuli, weights, kind } = element;
  const { isolated, toggleIsolated } = exploration;
  return (
    <section className="element-details stack" aria-label={titleOf(element)}>
      <p className="quiet">{KINDS[kind].about}</p>
      {weights.length > 0 && <Peeler torus={element} exploration={exploration} />}
      {tetrahedra.length > 0 && (
        <div className="row wrapping">
          <span className="quiet">
            {isLayered(element) ? "Layers in order" : countSimplices(3, tetrahedra.length)}
          </span>
          {tetrahedra.slice(0, MOST_LISTED).map((simplex, layer) => (
            <Chip
              key={simplex}
              id={simplexKey(simplex)}
              isGone={layer >= tetrahedra.length - exploration.peeled}
              colour={isLayered(element) ? layerColour(element, layer) : undefined}
              target={() => regionTarget(3, simplexKey(simplex), `Tetrahedron ${simplex}`, [simplex])}
            >
              {simplex}
              {weights[layer] && <span className="quiet truncated">({weights[layer]})</span>}
            </Chip>
          ))}
          {tetrahedra.length > MOST_LISTED && "…"}
        </div>
      )}
      <div className="row wrapping">
        {annuli.slice(0, MOST_LISTED).map((_, at) => (
          <Chip
            key={at}
            id={annulusKey(element, at)}
            colour={annulusColour(element, at)}
            target={() => annulusTarget(element, at)}
          >
            Annulus {at + 1}
          </Chip>
        ))}
        <span className="spacer" />
        <Button aria-pressed={isolated} onClick={toggleIsolated}>
          <Focus aria-hidden /> Isolate
        </Button>
      </div>
      {isolated && (
        <p className="quiet">
          Drag the 3-D view to turn it.{annuli.length > 0 && " The arrows run along the fibres."}
        </p>
      )}
    </section>
  );
}

function Chip({
  id,
  colour,
  isGone,
  target,
  children,
}: {
  id: string;
  colour?: string;
  isGone?: boolean;
  target: () => Target;
  children: ReactNode;
}): ReactNode {
  const [point, leave] = [() => hover(target()), () => hover(null)];
  return (
    <Button
      className="element-chip"
      data-emphasis={useEmphasis(id)}
      data-gone={isGone}
      onPointerEnter={point}
      onFocus={point}
      onPointerLeave={leave}
      onBlur={leave}
    >
      {colour && <span className="swatch" style={{ background: colour }} />}
      {children}
    </Button>
  );
}
