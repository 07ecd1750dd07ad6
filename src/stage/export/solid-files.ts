/** The 3-D view as a file. It is drawn again in the light theme, since paper is white, and a worker writes it. */
import { Vector3 } from "three";
import { add } from "../../../engine/maths/point.ts";
import type { Lettering, SolidPicture } from "../../../workers/shared/solid-picture.ts";
import { runJob } from "../../state/tasks.ts";
import { stageTheme, type StageTheme } from "../colours.ts";
import { drawHighlights } from "../solid/draw-highlights.ts";
import { drawSimplices } from "../solid/draw-simplices.ts";
import { facesOfTetrahedron } from "../solid/draw-tetrahedron.ts";
import type { PlacedLabel } from "../solid/labels.ts";
import { BEHIND_OPACITY, LAMP, lightStrengths } from "../solid/lighting.ts";
import { FONTS } from "../solid/paint-labels.ts";
import type { Snapshot } from "../solid/snapshot.ts";
import { plainDrawing } from "./plain-drawing.ts";

export type SolidFormat = "svg" | "tex" | "glb" | "stl";

const TASK = "Exporting the 3-D view";
const PAPER = stageTheme(false);

export function solidFile(format: SolidFormat, snapshot: Snapshot, title: string): Promise<BlobPart> {
  const { sketch } = snapshot;
  switch (format) {
    case "svg":
      return runJob(TASK, "pictureSvg", pictureOf(snapshot), title);
    case "tex":
      return runJob(TASK, "pictureTikz", pictureOf(snapshot), title);
    case "glb":
      return runJob(TASK, "drawingGlb", plainDrawing(drawSimplices({ ...sketch, theme: PAPER })), title);
    case "stl":
      return runJob(
        TASK,
        "solidsStl",
        sketch.simplices.map((simplex) => facesOfTetrahedron(sketch, simplex)),
        null,
      );
  }
}

/** The light theme's colour in place of one of the screen's theme. Any other colour is kept. */
function onPaper(colour: string, theme: StageTheme): string {
  const role = (Object.keys(theme) as (keyof StageTheme)[]).find((name) => theme[name] === colour);
  return role ? PAPER[role] : colour;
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
  const light = { ...sketch, theme: PAPER };
  const lit = highlights.map((highlight) => ({
    ...highlight,
    colour: onPaper(highlight.colour, sketch.theme),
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
    labels: labels.flatMap((label) => letteringOf(label, sketch.theme)),
  };
}

/** A handle is a button, and no part of the picture. */
function letteringOf({ kind, text, x, y, colour }: PlacedLabel, theme: StageTheme): Lettering[] {
  if (kind === "handle") return [];
  const { size, weight, isItalic = false, badgeRadius } = FONTS[kind];
  const ink = onPaper(colour ?? theme.ink, theme);
  const paint = badgeRadius ? { colour: "#ffffff", badge: ink } : { colour: ink };
  return [{ text, x, y, size, isBold: weight >= 600, isItalic, ...paint }];
}
