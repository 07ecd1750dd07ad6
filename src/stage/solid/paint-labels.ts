import type { StageTheme } from "../colours.ts";
import type { PlacedLabel } from "./labels.ts";

const FAMILY = 'system-ui, "Segoe UI", "Noto Sans", "Liberation Sans", sans-serif';
export const BADGE_RADIUS = 10;

interface Font {
  readonly size: number;
  readonly weight: number;
  readonly isItalic?: boolean;
  /** Words with this stand on a badge. */
  readonly badgeRadius?: number;
}

export const FONTS: Readonly<Record<Exclude<PlacedLabel["kind"], "handle">, Font>> = {
  simplex: { size: 13, weight: 700, badgeRadius: BADGE_RADIUS },
  corner: { size: 12, weight: 500 },
  mark: { size: 13, weight: 700, isItalic: true },
  count: { size: 12, weight: 700 },
  match: { size: 11, weight: 700, badgeRadius: 8 },
  sign: { size: 14, weight: 600 },
  banner: { size: 19, weight: 700 },
};

/** The canvases that have words on them now. */
const written = new WeakSet<HTMLCanvasElement>();

/** Paints the labels on a flat canvas over the picture, where text stays sharp and needs no font to be fetched. */
export function paintLabels(
  canvas: HTMLCanvasElement,
  labels: readonly PlacedLabel[],
  size: { width: number; height: number },
  theme: StageTheme,
): void {
  const [width, height] = [size.width, size.height].map((length) => Math.floor(length * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  // A large solid has no words, and a canvas that is left alone costs a frame nothing.
  if (labels.length === 0 && !written.delete(canvas)) return;
  if (labels.length > 0) written.add(canvas);
  const context = canvas.getContext("2d")!;
  context.resetTransform();
  context.clearRect(0, 0, width, height);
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
    const { size: fontSize, weight, isItalic, badgeRadius: radius } = FONTS[kind];
    context.font = `${isItalic ? "italic " : ""}${weight} ${fontSize}px ${FAMILY}`;
    context.fillStyle = colour ?? theme.ink;
    if (radius) {
      const half = Math.max(radius, context.measureText(text).width / 2 + 0.4 * radius);
      context.beginPath();
      context.roundRect(x - half, y - radius, 2 * half, 2 * radius, radius);
      context.fill();
      context.fillStyle = theme.background;
    } else context.strokeText(text, x, y + 0.5);
    context.fillText(text, x, y + 0.5);
  }
}
