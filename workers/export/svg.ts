/** A figure as SVG, with one element for each face, edge and label, and no background. */
import { escapeText } from "../../engine/formats/xml/text.ts";
import { oneLine } from "../shared/page-text.ts";
import type { Lettering } from "../shared/solid-picture.ts";
import { halfSizeOf, rounded, SEAM_WIDTH, type Figure, type FlatShape } from "./figure.ts";
import type { Ink } from "./pieces.ts";

/** The baseline is this share of the type's size below its middle. Many programs ignore `dominant-baseline`. */
const BASELINE = 0.36;

export function figureSvg({ width, height, shapes, labels }: Figure, title: string): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}">`,
    `<title>${escapeText(oneLine(title))}</title>`,
    `<g id="shapes" fill="none" stroke-width="${SEAM_WIDTH}" stroke-linecap="round" stroke-linejoin="round">`,
    ...shapes.map(shapeElement),
    "</g>",
    '<g id="labels" font-family="Helvetica, Arial, sans-serif" text-anchor="middle">',
    ...labels.flatMap(labelElements),
    "</g>",
    "</svg>\n",
  ].join("\n");
}

function shaded({ colour, shade }: Ink): string {
  return colour.replace(/\w\w/g, (digits) =>
    Math.round((parseInt(digits, 16) * shade) / 100)
      .toString(16)
      .padStart(2, "0"),
  );
}

function shapeElement({ kind, points, ink, radius }: FlatShape): string {
  const colour = shaded(ink);
  const [[x, y]] = points;
  const opacity =
    ink.opacity < 1 ? ` ${kind === "line" ? "stroke" : "fill"}-opacity="${rounded(ink.opacity, 3)}"` : "";
  if (kind === "dot")
    return `<circle cx="${rounded(x)}" cy="${rounded(y)}" r="${rounded(radius)}" fill="${colour}"${opacity}/>`;
  const path = `M${points.map((point) => point.map((length) => rounded(length)).join(",")).join(" ")}`;
  if (kind === "line")
    return `<path d="${path}" stroke="${colour}" stroke-width="${rounded(2 * radius)}"${opacity}/>`;
  return `<path d="${path}Z" fill="${colour}"${opacity || ` stroke="${colour}"`}/>`;
}

function labelElements(label: Lettering): string[] {
  const { text, x, y, size, colour, isBold, isItalic, badge } = label;
  const font = `font-size="${size}"${isBold ? ' font-weight="bold"' : ""}${isItalic ? ' font-style="italic"' : ""}`;
  const words = (paint: string): string =>
    `<text x="${rounded(x)}" y="${rounded(y + BASELINE * size)}" ${font} ${paint}>${escapeText(oneLine(text))}</text>`;
  if (!badge)
    // Not every program knows `paint-order`, and one that does not would paint the halo over the words.
    return [
      words('fill="none" stroke="#ffffff" stroke-opacity="0.75" stroke-width="3" stroke-linejoin="round"'),
      words(`fill="${colour}"`),
    ];
  const [across, down] = halfSizeOf(label);
  const [left, top, width, height] = [x - across, y - down, 2 * across, 2 * down].map((length) =>
    rounded(length),
  );
  return [
    `<rect x="${left}" y="${top}" width="${width}" height="${height}" rx="${rounded(down)}" fill="${badge}"/>`,
    words(`fill="${colour}"`),
  ];
}
