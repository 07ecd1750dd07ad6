import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { addPacket, triangulationPacket } from "../../state/changes.ts";
import { useView } from "../../state/view.ts";

export function showInStructureLens(label: string, triangulation: Triangulation): Promise<void> {
  useView.setState({ lens: "Structure" });
  return addPacket(triangulationPacket(label, triangulation));
}
