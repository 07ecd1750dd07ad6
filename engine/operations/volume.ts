/** What the volumes of triangulations and of links have in common. */
import { roundedTo } from "../hyperbolic/places.ts";
import type { Structure } from "../hyperbolic/volume.ts";
import type { Unknown } from "../unknown.ts";
import * as json from "./json.ts";

export const NO_STRUCTURE: Unknown = {
  unknown:
    "No hyperbolic structure was found, on this triangulation or others. That does not prove that there is none.",
};

export function nongeometricRemark({ solution }: Structure): string | false {
  return (
    solution.type === "nongeometric" &&
    "Likely but not established, since it rests on nongeometric solutions."
  );
}

export const VOLUME = {
  title: "Volume",
  type: json.orNull(json.number),
  project: ({ solution }: Structure): number => roundedTo(solution.volume, solution.precision),
  remark: nongeometricRemark,
};
