/** What was asked for by a click. The work goes on while other lenses are open, and is kept with its triangulation. */
import { create } from "zustand";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import type { Question, Verdict } from "../../../workers/jobs/decisions.ts";
import type { DescribedAngles, DescribedSurfaces } from "../../../workers/jobs/surfaces.ts";
import { attempt, dismissAll } from "../../state/notices.ts";

interface Results extends Record<Question, Verdict> {
  readonly surfaces: DescribedSurfaces;
  readonly angles: DescribedAngles;
}

export interface Finding<Value> {
  readonly busy: boolean;
  /** The last that was finished. */
  readonly value?: Value;
  /** Counts the values so far. */
  readonly round: number;
}

type Findings = { readonly [Key in keyof Results]?: Finding<Results[Key]> };

const NOTHING = { busy: false, round: 0 };
const findings = new WeakMap<Triangulation, Findings>();
const useChanges = create(() => ({}));

export function useFinding<Key extends keyof Results>(
  triangulation: Triangulation,
  key: Key,
): Finding<Results[Key]> {
  return useChanges(() => findings.get(triangulation)?.[key] ?? NOTHING);
}

/** If the work is refused or cancelled, the last value stays. */
export function find<Key extends keyof Results>(
  triangulation: Triangulation,
  key: Key,
  work: Promise<Results[Key]>,
): void {
  const before: Finding<Results[Key]> = findings.get(triangulation)?.[key] ?? NOTHING;
  const record = (finding: Finding<Results[Key]>): void => {
    findings.set(triangulation, { ...findings.get(triangulation), [key]: finding });
    useChanges.setState({});
  };
  dismissAll("refusal");
  record({ ...before, busy: true });
  attempt(
    work.then(
      (value) => record({ busy: false, value, round: before.round + 1 }),
      (error: unknown) => {
        record(before);
        throw error;
      },
    ),
  );
}
