import { StepBack, StepForward } from "lucide-react";
import type { ReactNode } from "react";
import type { Element } from "../../../workers/jobs/structure-model.ts";
import { IconButton } from "../../components/Button.tsx";
import type { Exploration } from "./use-exploration.ts";

/** Takes the layers off a layered solid torus one by one, down to its base. */
export function Peeler({ torus, exploration }: { torus: Element; exploration: Exploration }): ReactNode {
  const { peeled, peel } = exploration;
  const most = torus.weights.length - 1;
  const weights = `(${torus.weights[most - peeled]})`;
  return (
    <div className="peeler" role="group" aria-label="Peeling">
      {most > 0 && (
        <div className="row">
          <span className="quiet">Peel</span>
          <IconButton
            icon={StepBack}
            label="Put a layer back"
            disabled={peeled === 0}
            onClick={() => peel(peeled - 1)}
          />
          <input
            type="range"
            className="spacer"
            aria-label="Layers peeled off"
            aria-valuetext={`${peeled} of ${most}`}
            min={0}
            max={most}
            value={peeled}
            onChange={({ target }) => peel(target.valueAsNumber)}
          />
          <IconButton
            icon={StepForward}
            label="Peel a layer off"
            disabled={peeled === most}
            onClick={() => peel(peeled + 1)}
          />
        </div>
      )}
      <p role="status" title="How often the meridian crosses each edge of the boundary">
        <span className="quiet">Edge weights </span>
        <span className="peeler-weights">{weights}</span>
      </p>
    </div>
  );
}
