import "./chooser.css";
import { X } from "lucide-react";
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { nameFacet, spellDestination, spellFacet } from "../../../engine/triangulation/facet-names.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { Button, IconButton } from "../../components/Button.tsx";
import { useJob } from "../../state/answers.ts";
import { backOut, commitGluing, useGluing } from "../../state/gluing.ts";
import { useScreen } from "../../state/screen.ts";
import { Consequences, CornerMatches } from "./Consequences.tsx";
import { CornerPairing } from "./CornerPairing.tsx";
import { imagesOf, matchesOf, waysToGlue, type ChoiceProps } from "./ways.ts";

/** Offers the ways to match two picked facets. It lies over the lens, so that both views stay in sight. */
export function Chooser({ triangulation }: { triangulation: Triangulation }): ReactNode {
  const from = useGluing((state) => state.first);
  const to = useGluing((state) => state.second);
  if (!from || !to) return null;
  const { dimension } = triangulation;
  const title = `Glue ${nameFacet(dimension, from)} to ${spellFacet(dimension, to)}`;
  const Choice = dimension <= 3 ? WayList : CornerPairing;
  return (
    <section className="chooser stack" aria-label={title}>
      <div className="row">
        <h3 className="spacer">{title}</h3>
        <IconButton icon={X} label="Back out" onClick={backOut} />
      </div>
      <Choice key={title} triangulation={triangulation} from={from} to={to} />
    </section>
  );
}

function WayList({ triangulation, from, to }: ChoiceProps): ReactNode {
  const { dimension } = triangulation;
  const gluings = useMemo(() => waysToGlue(dimension, from, to), [dimension, from, to]);
  const previews = useJob("Previewing gluings", "previewGluings", triangulation, {
    from,
    neighbour: to.simplex,
    gluings,
  }).value;
  const present =
    triangulation.partner(from.simplex, from.facet) &&
    Array.from(triangulation.gluing(from.simplex, from.facet)).join();
  const [active, setActive] = useState(() =>
    Math.max(
      0,
      gluings.findIndex((gluing) => gluing.join() === present),
    ),
  );
  const { small, touch } = useScreen();
  // A finger cannot hover, so its tap only previews a way, and a button glues.
  const [byFinger, setByFinger] = useState(touch);
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    list.current
      ?.querySelectorAll("button")
      [active]?.focus({ preventScroll: list.current.matches(":hover") });
    useGluing.setState({
      preview: {
        matches: matchesOf(dimension, from, imagesOf(from, gluings[active])),
        edges: previews?.[active].edges ?? null,
      },
    });
  }, [dimension, from, gluings, active, previews]);

  function onKeyDown(event: KeyboardEvent): void {
    setByFinger(false);
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    event.preventDefault();
    setActive((active + (event.key === "ArrowDown" ? 1 : gluings.length - 1)) % gluings.length);
  }
  return (
    <>
      <div ref={list} className="ways stack scrolling">
        {gluings.map((gluing, way) => (
          <Button
            key={way}
            className="way"
            data-active={way === active}
            onPointerDown={({ pointerType }) => setByFinger(pointerType !== "mouse")}
            onPointerMove={({ currentTarget, pointerType }) =>
              pointerType === "mouse" && currentTarget.focus({ preventScroll: true })
            }
            onFocus={() => setActive(way)}
            onKeyDown={onKeyDown}
            onClick={() => (byFinger ? setActive(way) : commitGluing(from, to.simplex, gluing))}
          >
            <span className="way-spelling row">
              <strong className="code">{spellDestination(from.facet, to.simplex, gluing)}</strong>
              <CornerMatches matches={matchesOf(dimension, from, imagesOf(from, gluing))} />
            </span>
            <Consequences preview={previews?.[way]} isPresent={gluing.join() === present} />
          </Button>
        ))}
      </div>
      <div className="way-foot row">
        {small ? (
          <Consequences preview={previews?.[active]} isPresent={gluings[active].join() === present} />
        ) : (
          <p className="quiet">
            {byFinger
              ? "Tap a way to preview it."
              : "Hover to preview. Click or Enter glues; Escape backs out."}
          </p>
        )}
        {byFinger && (
          <Button className="primary" onClick={() => commitGluing(from, to.simplex, gluings[active])}>
            Glue to {spellDestination(from.facet, to.simplex, gluings[active])}
          </Button>
        )}
      </div>
    </>
  );
}
