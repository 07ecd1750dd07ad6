import { Search } from "lucide-react";
import type { ReactNode } from "react";
import { asRegina, asTex, type Typeset } from "../../../engine/notation/typeset.ts";
import { countSimplices } from "../../../engine/words.ts";
import type { Structure } from "../../../workers/jobs/structure.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { Button } from "../../components/Button.tsx";
import { CopyButtons } from "../../components/CopyButtons.tsx";
import { addDerived } from "../../state/changes.ts";
import type { LensProps } from "../lens-props.ts";
import { isLong, ManifoldName } from "./ManifoldName.tsx";
import { searchThoroughly, useNameSearch } from "./use-name.ts";

function Headline({ name }: { name: Typeset }): ReactNode {
  return (
    <div className="row headline" data-long={isLong(name)}>
      <span className="spacer">
        <ManifoldName name={name} />
      </span>
      <CopyButtons what="the name" text={asRegina(name)} tex={asTex(name)} />
    </div>
  );
}

/** The manifold's name, and how it is known. */
export function Naming({
  structure: { whole, obstacle },
  ...lens
}: LensProps & { structure: Structure }): ReactNode {
  return (
    <section className="lens-section" aria-label="Manifold">
      {whole ? (
        <>
          <Headline name={whole.name} />
          {whole.invariants && <ManifoldName name={whole.invariants} />}
          <p className="quiet">
            The triangulation is {/^[aeiou]/.test(whole.family) ? "an" : "a"} {whole.family}
            {whole.triangulation && (
              <>
                , <code>{whole.triangulation}</code>
              </>
            )}
            .
          </p>
        </>
      ) : obstacle ? (
        <NotRecognised>{obstacle}</NotRecognised>
      ) : (
        <Searching {...lens} />
      )}
    </section>
  );
}

function NotRecognised({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <h3 className="headline">Not recognised</h3>
      <p className="quiet">{children}</p>
    </>
  );
}

function Searching({ triangulation, packetId }: LensProps): ReactNode {
  const { answer, thorough } = useNameSearch(triangulation);
  const { name, evidence } = answer?.value ?? {};
  if (name && evidence)
    return (
      <>
        <Headline name={name} />
        <p className="quiet">
          This triangulation is in no known family, but moves lead from it to one that is, with{" "}
          {countSimplices(3, evidence.size)}.
        </p>
        <div className="row">
          <Button
            className="primary"
            onClick={() =>
              addDerived(packetId, "recognised", { type: "triangulation", triangulation: evidence })
            }
          >
            Open that triangulation
          </Button>
        </div>
      </>
    );
  if (answer?.status === "waiting")
    return (
      <>
        <h3 className="headline">Searching…</h3>
        <p className="quiet">This triangulation is in no known family, but moves may lead to one that is.</p>
      </>
    );
  if (answer && answer.status !== "done")
    return (
      <NotRecognised>
        <Awaited answer={answer} />
      </NotRecognised>
    );
  return (
    <>
      <NotRecognised>
        This triangulation is in no known family
        {answer && `, and ${thorough ? "the longer" : "a quick"} search by moves led to none`}. Facetry names
        lens spaces, Seifert fibred spaces, torus bundles and graph manifolds; of the hyperbolic manifolds,
        only six small cusped ones.
      </NotRecognised>
      {!thorough && (
        <div className="row">
          <Button onClick={() => searchThoroughly(triangulation)}>
            <Search aria-hidden /> Search further
          </Button>
        </div>
      )}
    </>
  );
}
