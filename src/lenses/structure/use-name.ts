import { create } from "zustand";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import type { NameSearch } from "../../../workers/jobs/structure.ts";
import { useJob, type Answer } from "../../state/answers.ts";

/** A triangulation with more tetrahedra than this is searched only on request, since the search is slow. */
const LARGEST_UNASKED = 300;

const useRequest = create<{ thorough: WeakRef<Triangulation> | null }>(() => ({ thorough: null }));

export function searchThoroughly(triangulation: Triangulation): void {
  useRequest.setState({ thorough: new WeakRef(triangulation) });
}

/** The search for the manifold's name, which the summary and the lens share. Null if none has been started. */
export function useNameSearch(triangulation: Triangulation): {
  answer: Answer<NameSearch> | null;
  thorough: boolean;
} {
  const thorough = useRequest((request) => request.thorough?.deref() === triangulation);
  const { dimension, size } = triangulation;
  const wanted = dimension === 3 && size > 0 && (thorough || size <= LARGEST_UNASKED);
  const answer = useJob(
    "Naming the manifold",
    "searchForName",
    wanted ? triangulation : null,
    thorough ? "thorough" : "quick",
  );
  return { answer: wanted ? answer : null, thorough };
}
