import type { ReactNode } from "react";
import type { Step } from "../../../engine/manifold/working.ts";
import { ManifoldName } from "./ManifoldName.tsx";

export function Steps({ steps }: { steps: readonly Step[] }): ReactNode {
  return (
    <ol className="steps">
      {steps.map(({ reason, result }) => (
        <li key={reason}>
          <span className="quiet">{reason}</span>
          <ManifoldName name={result} />
        </li>
      ))}
    </ol>
  );
}
