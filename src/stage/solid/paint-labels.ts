import type { StageTheme } from "../colours.ts";
import type { PlacedLabel } from "./labels.ts";

const FAMILY = 'system-ui, "Segoe UI", "Noto Sans", "Liberation Sans", sans-serif';
const FONTS = {
  simplex: `700 13px ${FAMILY}`,
  corner: `500 12px ${FAMILY}`,
  mark: `italic 700 13px ${FAMILY}`,
  count: `700 12px ${FAMILY}`,
  match: `700 11px ${FAMILY}`,
  sign: `600 14px ${FAMILY}`,
  handle: "",
};
export const BADGE_RADIUS = 10;
const MATCH_RADIUS = 8;

/** Paints the labels on a flat canvas over the picture, where text stays sharp and needs no font to be fetched. */
export function paintLabels(
  canvas: HTMLCanvasElement,
  labels: readonly PlacedLabel[],
  size: { width: number; height: number },
  theme: StageTheme,
): void {
  canvas.width = size.width * devicePixelRatio;
  canvas.height = size.height * devicePixelRatio;
  const context = canvas.getContext("2d")!;
  context.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(context, {
    textAlign: "center",
    textBaseline: "middle",
    lineJoin: "round",
    lineWidth: 3,
    strokeStyle: `${theme.background}c0`,
  });
  for (const { kind, text, x, y, colour } of labels) {
    if (kind === "handle") continue;
    context.font = FONTS[kind];
    context.fillStyle = colour ?? theme.ink;
    if (kind === "simplex" || kind === "match") {
      const radius = kind === "simplex" ? BADGE_RADIUS : MATCH_RADIUS;
      const half = Math.max(radius, context.measureText(text).width / 2 + 0.4 * radius);
      context.beginPath();
      context.roundRect(x - half, y - radius, 2 * half, 2 * radius, radius);
      context.fill();
      context.fillStyle = theme.background;
    } else context.strokeText(text, x, y + 0.5);
    context.fillText(text, x, y + 0.5);
  }
}
