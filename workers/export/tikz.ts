/** A figure as a `tikzpicture` that needs no library and fits the text of a page. Lengths are TeX's points. */
import type { Spot } from "../shared/geometry.ts";
import { memoryWarning, PAGE, texText } from "../shared/page-text.ts";
import type { Lettering } from "../shared/solid-picture.ts";
import { rounded, SEAM_WIDTH, type Figure, type FlatShape } from "./figure.ts";
import { texLabel } from "./tex-label.ts";

/** At this scale the figure is as large on paper as on the screen. */
const MOST_POINTS_PER_PIXEL = 0.75;
/** The size of LaTeX's `\tiny`. */
const LEAST_FONT_SIZE = 5;

/** Each name is for the hues, in degrees, up to its number. */
const HUES = { red: 15, orange: 46, yellow: 70, green: 170, blue: 245, purple: 290, pink: 345 };

interface Page {
  readonly scale: number;
  readonly point: (spot: Spot) => string;
  readonly names: ReadonlyMap<string, string>;
}

export function figureTikz({ width, height, shapes, labels }: Figure, title: string): string {
  const scale = Math.min(MOST_POINTS_PER_PIXEL, PAGE[0] / width, PAGE[1] / height);
  const page: Page = {
    scale,
    point: ([x, y]) => `(${rounded(scale * x)},${rounded(scale * (height - y))})`,
    names: colourNames([
      ...shapes.map(({ ink }) => ink.colour),
      ...labels.flatMap(({ colour, badge }) => (badge ? [colour, badge] : [colour])),
    ]),
  };
  return [
    `% ${texText(title)}`,
    "% The shapes are painted from the back to the front, so their order matters.",
    ...memoryWarning(shapes.length + labels.length),
    `\\begin{tikzpicture}[x=1pt, y=1pt, line cap=round, line join=round, line width=${rounded(scale * SEAM_WIDTH)}pt,`,
    "  type/.style={font=\\fontsize{#1}{#1}\\selectfont},",
    "  words/.style={type=#1, inner sep=0.4pt, rounded corners=1.5pt, fill=white, fill opacity=0.6, text opacity=1},",
    "  badge/.style={type=#1, inner sep=0.25*#1pt, minimum size=1.55*#1pt, rounded corners=0.75*#1pt}]",
    ...Array.from(
      page.names,
      ([colour, name]) => `  \\definecolor{${name}}{HTML}{${colour.slice(1).toUpperCase()}}`,
    ),
    `  \\useasboundingbox (0,0) rectangle ${page.point([width, 0])};`,
    "  \\begin{scope}",
    `  \\clip (0,0) rectangle ${page.point([width, 0])};`,
    ...shapes.map((shape) => `  ${shapeCommand(shape, page)};`),
    "  \\end{scope}",
    ...labels.map((label) => `  ${labelCommand(label, page)};`),
    "\\end{tikzpicture}\n",
  ].join("\n");
}

/** Names such as "blue2", by which a person can find a colour and change it everywhere. */
function colourNames(colours: readonly string[]): Map<string, string> {
  const counts = new Map<string, number>();
  return new Map(
    Array.from(new Set(colours), (colour) => {
      const hue = hueName(colour);
      counts.set(hue, (counts.get(hue) ?? 0) + 1);
      return [colour, `${hue}${counts.get(hue)}`];
    }),
  );
}

function hueName(colour: string): string {
  const [red, green, blue] = colour.match(/\w\w/g)!.map((digits) => parseInt(digits, 16));
  if (Math.max(red, green, blue) - Math.min(red, green, blue) < 32) return "grey";
  const degrees = (Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI;
  return Object.entries(HUES).find(([, end]) => (degrees + 360) % 360 < end)?.[0] ?? "red";
}

function shapeCommand({ kind, points, ink, radius }: FlatShape, { scale, point, names }: Page): string {
  const colour = `${names.get(ink.colour)}${ink.shade < 100 ? `!${ink.shade}!black` : ""}`;
  const path = points.map(point).join(" -- ");
  const opacity = ink.opacity < 1 ? `, opacity=${rounded(ink.opacity, 3)}` : "";
  if (kind === "dot") return `\\fill[${colour}${opacity}] ${path} circle[radius=${rounded(scale * radius)}]`;
  if (kind === "line")
    return `\\draw[${colour}, line width=${rounded(2 * scale * radius)}pt${opacity}] ${path}`;
  return `${kind === "face" && !opacity ? "\\filldraw" : "\\fill"}[${colour}${opacity}] ${path} -- cycle`;
}

function labelCommand(label: Lettering, { scale, point, names }: Page): string {
  const { text, x, y, size, colour, isBold, isItalic, badge } = label;
  const type = Math.max(LEAST_FONT_SIZE, Math.min(10, Math.round(scale * size)));
  const style = badge ? `badge=${type}, fill=${names.get(badge)}` : `words=${type}`;
  const font = `${isBold ? "\\bfseries " : ""}${isItalic ? "\\itshape " : ""}`;
  return `\\node[${style}, text=${names.get(colour)}] at ${point([x, y])} {${font}${texLabel(text)}}`;
}
