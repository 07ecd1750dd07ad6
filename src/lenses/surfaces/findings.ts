/**
 * What was asked for by a click. The work goes on while other lenses and packets are open, and its result is kept until
 * the packet's triangulation changes.
 */
import { create } from "zustand";
import type { DescribedAngles } from "../../../engine/normal/reports.ts";
import type { Question, Verdict } from "../../../workers/jobs/decisions.ts";
import type { DescribedSurfaces } from "../../../workers/jobs/surfaces.ts";
import { openDocument } from "../../state/changes.ts";
import { useDocument, type DocumentState } from "../../state/document.ts";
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

interface Findings {
  readonly revision: number;
  found: { readonly [Key in keyof Results]?: Finding<Results[Key]> };
}

const NOTHING = { busy: false, round: 0 };
/** By document, then by packet. */
const documents = new WeakMap<object, Map<number, Findings>>();
const useChanges = create(() => ({}));

function findingsOnShow({ connection, shown }: DocumentState): Findings | null {
  if (!shown) return null;
  const packets = documents.get(connection) ?? documents.set(connection, new Map()).get(connection)!;
  if (packets.get(shown.id)?.revision !== shown.revision)
    packets.set(shown.id, { revision: shown.revision, found: {} });
  return packets.get(shown.id)!;
}

/** Of the triangulation on show. */
export function useFinding<Key extends keyof Results>(key: Key): Finding<Results[Key]> {
  const findings = useDocument(findingsOnShow);
  return useChanges(() => findings?.found[key] ?? NOTHING);
}

/** If the work is refused or cancelled, the last value stays. */
export function find<Key extends keyof Results>(key: Key, work: Promise<Results[Key]>): void {
  const findings = findingsOnShow(openDocument())!;
  const before: Finding<Results[Key]> = findings.found[key] ?? NOTHING;
  const record = (finding: Finding<Results[Key]>): void => {
    findings.found = { ...findings.found, [key]: finding };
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
