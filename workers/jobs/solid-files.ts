/** The files that the 3-D view is exported as. */
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { figureOf } from "../export/figure.ts";
import { figureSvg } from "../export/svg.ts";
import { figureTikz } from "../export/tikz.ts";
import type { SolidPicture } from "../shared/solid-picture.ts";

export { drawingGlb } from "../export/gltf.ts";
export { solidsStl } from "../export/stl.ts";

export function pictureSvg(picture: SolidPicture, title: string, progress: ProgressTracker): string {
  return figureSvg(figureOf(picture, progress), title);
}

export function pictureTikz(picture: SolidPicture, title: string, progress: ProgressTracker): string {
  return figureTikz(figureOf(picture, progress), title);
}
