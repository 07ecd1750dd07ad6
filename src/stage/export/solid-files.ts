/** The 3-D view as a file. It is drawn again in the light theme, since paper is white, and a worker writes it. */
import { Vector3 } from "three";
import { add } from "../../../engine/maths/point.ts";
import type { Lettering, SolidPicture } from "../../../workers/shared/solid-picture.ts";
import { runJob } from "../../state/tasks.ts";
import { drawHighlights } from "../solid/draw-highlights.ts";
import { drawSimplices } from "../solid/draw-simplices.ts";
import { facesOfTetrahedron } from "../solid/draw-tetrahedron.ts";
import type { PlacedLabel } from "../solid/labels.ts";
import { BEHIND_OPACITY, LAMP, lightStrengths } from "../solid/lighting.ts";
import { FONTS } from "../solid/paint-labels.ts";
import type { Snapshot } from "../solid/snapshot.ts";
import { onPaper, toPaper } from "./on-paper.ts";
import { plainDrawing } from "./plain-drawing.ts";

export type SolidFormat = "svg" | "tex" | "glb" | "stl";

const TASK = "Exporting the 3-D view";

export function solidFile(format: SolidFormat, snapshot: Snapshot, title: string): Promise<BlobPart> {
  const { sketch } = snapshot;
  switch (format) {
    case "svg":
      return runJob(TASK, "pictureSvg", pictureOf(snapshot), title);
    case "tex":
      return runJob(TASK, "pictureTikz", pictureOf(snapshot), title);
    case "glb":
      return runJob(TASK, "drawingGlb", plainDrawing(drawSimplices(onPaper(sketch))), title);
    case "stl":
      return runJob(
        TASK,
        "solidsStl",
        sketch.simplices.map((simplex) => facesOfTetrahedron(sketch, simplex)),
        null,
      );
  }
}

function pictureOf({
  sketch,
  highlights,
  scale,
  threads,
  labels,
  camera,
  toView,
  size,
}: Snapshot): SolidPicture {
  const light = onPaper(sketch);
  const change = toPaper(sketch.theme);
  const lit = highlights.map((highlight) => ({
    ...highlight,
    colour: change(highlight.colour),
  }));
  const { ambient, direct } = lightStrengths(sketch.scene.triangulation.dimension !== 3);
  const origin = new Vector3().applyMatrix4(camera.matrixWorldInverse).toArray();
  return {
    body: plainDrawing(drawSimplices(light)),
    overlays: [drawHighlights(light, lit, scale), ...(threads ? [threads] : [])].map(plainDrawing),
    behindOpacity: BEHIND_OPACITY,
    toView: toView.toArray(),
    projection: camera.projectionMatrix.toArray(),
    size: { width: size.width, height: size.height },
    lighting: { ambient: ambient / Math.PI, direct: direct / Math.PI, towards: add(LAMP, origin, -1) },
    labels: labels.flatMap((label) => letteringOf(label, change(label.colour ?? sketch.theme.ink))),
  };
}

/** A handle is a button, and no part of the picture. */
function letteringOf({ kind, text, x, y }: PlacedLabel, ink: string): Lettering[] {
  if (kind === "handle") return [];
  const { size, weight, isItalic = false, badgeRadius } = FONTS[kind];
  const paint = badgeRadius ? { colour: "#ffffff", badge: ink } : { colour: ink };
  return [{ text, x, y, size, isBold: weight >= 600, isItalic, ...paint }];
}
