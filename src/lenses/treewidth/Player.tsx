import { Pause, Play, Square, StepBack, StepForward } from "lucide-react";
import { useEffect, useMemo, type ReactNode } from "react";
import { useStore } from "zustand";
import type { Exploration } from "../../../workers/jobs/treewidth.ts";
import { Button, IconButton } from "../../components/Button.tsx";
import { goToStep, type ExplorerStore } from "./explorer-state.ts";

/** The time in which a long elimination is played. It goes faster to fit, and then several steps at a time. */
const WHOLE_MILLISECONDS = 30_000;
const SLOWEST_MILLISECONDS = 1400;
const QUICKEST_MILLISECONDS = 200;

/** Steps through the elimination. Behind the slider is the size of the bag at each step. */
export function Player({ store }: { store: ExplorerStore }): ReactNode {
  const exploration = useStore(store, (state) => state.exploration);
  const step = useStore(store, (state) => state.step);
  const playing = useStore(store, (state) => state.playing);
  const count = exploration.order.length;
  const profile = useMemo(() => profilePath(exploration), [exploration]);
  useEffect(() => {
    if (!playing) return undefined;
    const pause = Math.max(QUICKEST_MILLISECONDS, Math.min(SLOWEST_MILLISECONDS, WHOLE_MILLISECONDS / count));
    const stride = Math.max(1, Math.round((count * pause) / WHOLE_MILLISECONDS));
    const timer = setTimeout(() => goToStep(store, step + stride, true), pause);
    return () => clearTimeout(timer);
  }, [store, playing, step, count]);
  if (!exploration.fill) return <p className="lens-foot">There are too many fill edges to step through.</p>;
  return (
    <div className="player" role="group" aria-label="Elimination">
      <Button
        className="play"
        title="Watch the bags being made, by eliminating one vertex at a time"
        onClick={() => goToStep(store, playing ? step : (step % count) + 1, !playing)}
      >
        {playing ? <Pause aria-hidden /> : <Play aria-hidden />}
        {playing ? "Pause" : "Play"}
      </Button>
      <IconButton
        icon={StepBack}
        label="Previous step"
        disabled={step === 0}
        onClick={() => goToStep(store, step - 1)}
      />
      <IconButton
        icon={StepForward}
        label="Next step"
        disabled={step === count}
        onClick={() => goToStep(store, step + 1)}
      />
      <IconButton
        icon={Square}
        label="Leave the player"
        disabled={step === 0}
        onClick={() => goToStep(store, 0)}
      />
      <div className="scrubber">
        <svg viewBox={`0 0 ${count} ${exploration.upper + 1}`} preserveAspectRatio="none" aria-hidden>
          <path d={profile} />
        </svg>
        <input
          type="range"
          aria-label="Step"
          min={0}
          max={count}
          value={step}
          onChange={({ target }) => goToStep(store, target.valueAsNumber)}
        />
      </div>
      <span className="quiet step-count" style={{ minWidth: `${2 * `${count}`.length + 2}ch` }}>
        {step} / {count}
      </span>
    </div>
  );
}

function profilePath({ order, tops, decomposition: { bags }, upper }: Exploration): string {
  const steps = order.map((vertex) => `V${upper + 1 - bags[tops[vertex]].length}h1`);
  return `M0 ${upper + 1}${steps.join("")}V${upper + 1}z`;
}
