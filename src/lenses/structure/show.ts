import { useState } from "react";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import type { Answer } from "../../state/answers.ts";
import { addPacket, triangulationPacket } from "../../state/changes.ts";
import { useView } from "../../state/view.ts";

export function showInStructureLens(label: string, triangulation: Triangulation): Promise<void> {
  useView.setState({ lens: "Structure" });
  return addPacket(triangulationPacket(label, triangulation));
}

/** Keeps the last answer on show while the next is coming, so that a preview does not flicker. */
export function useSteady<Value>(answer: Answer<Value>): Answer<Value> {
  const [steady, setSteady] = useState(answer);
  if (answer.status !== "waiting" && answer !== steady) setSteady(answer);
  return answer.status === "waiting" ? steady : answer;
}
