/**
 * What was asked for by a click. The work goes on while other lenses and packets are open, and its result is kept until
 * the packet's triangulation changes.
 */
import { create } from "zustand";
import type { DescribedAngles } from "../../../engine/normal/reports.ts";
import type { DecisionName, DecisionReport } from "../../../workers/jobs/decisions.ts";
import type { DescribedSurfaces } from "../../../workers/jobs/surfaces.ts";
import { openDocument } from "../../state/changes.ts";
import { useDocument, type DocumentState } from "../../state/document.ts";
import { attempt, dismissAll } from "../../state/notices.ts";

interface FindingValues extends Record<DecisionName, DecisionReport> {
  readonly surfaces: DescribedSurfaces;
  readonly angles: DescribedAngles;
}

export interface Finding<Value> {
  readonly busy: boolean;
  /** The value is that of the last work to finish. */
  readonly value?: Value;
  /** The round counts the values so far, so that a table can start afresh with each. */
  readonly round: number;
}

interface PacketFindings {
  readonly revision: number;
  found: { readonly [Key in keyof FindingValues]?: Finding<FindingValues[Key]> };
}

const NOTHING = { busy: false, round: 0 };
/** Findings are kept by the document's connection, and then by the packet's id. */
const documents = new WeakMap<object, Map<number, PacketFindings>>();
const useChanges = create(() => ({}));

function findingsOnShow({ connection, shown }: DocumentState): PacketFindings | null {
  if (!shown) return null;
  const packets = documents.get(connection) ?? documents.set(connection, new Map()).get(connection)!;
  if (packets.get(shown.id)?.revision !== shown.revision)
    packets.set(shown.id, { revision: shown.revision, found: {} });
  return packets.get(shown.id)!;
}

/** Gives what has been found under a key for the triangulation on show. */
export function useFinding<Key extends keyof FindingValues>(key: Key): Finding<FindingValues[Key]> {
  const findings = useDocument(findingsOnShow);
  return useChanges(() => findings?.found[key] ?? NOTHING);
}

/** Records work's result for the triangulation on show. If it is refused or cancelled, the last value stays. */
export function startFinding<Key extends keyof FindingValues>(
  key: Key,
  work: Promise<FindingValues[Key]>,
): void {
  const findings = findingsOnShow(openDocument())!;
  const before: Finding<FindingValues[Key]> = findings.found[key] ?? NOTHING;
  const record = (finding: Finding<FindingValues[Key]>): void => {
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
