import type { ReactNode } from "react";
import type { NamingStep } from "../../../engine/recognition/naming-steps.ts";
import { ManifoldName } from "./ManifoldName.tsx";

export function Steps({ steps }: { steps: readonly NamingStep[] }): ReactNode {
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
