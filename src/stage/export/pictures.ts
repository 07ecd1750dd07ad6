/** Pictures on the page as files that stand alone. */
import { PreconditionError } from "../../../engine/errors.ts";

const SVG = "http://www.w3.org/2000/svg";
const MARGIN = 24;
/** A PNG is enlarged so that it prints sharply, but its longest side is bounded, since canvases are. */
const [PNG_SCALE, LONGEST_PNG_SIDE] = [3, 6000];

/** The inherited properties that a style sheet may have set and that other programs understand. */
const INHERITED = (
  "fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-dasharray stroke-linecap stroke-linejoin " +
  "font-family font-size font-style font-weight text-anchor paint-order visibility"
).split(" ");
/** The properties that are not inherited, each with its default, which need not be written. */
const OWN = { opacity: "1", "vector-effect": "none", "dominant-baseline": "auto", "baseline-shift": "0px" };

interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** What is in view of any SVG element on the page, with its styles written in. */
export function svgText(svg: SVGSVGElement, title: string): string {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  copyStyles(svg, copy, null);
  const box = boxOf(svg);
  const { x, y, width, height } = box;
  const scale = svg.getScreenCTM()?.a ?? 1;
  setAttributes(copy, {
    viewBox: `${x} ${y} ${width} ${height}`,
    width: Math.round(width * scale),
    height: Math.round(height * scale),
  });
  const [name, background] = ["title", "rect"].map((tag) => document.createElementNS(SVG, tag));
  // XML has no way to write a control character.
  name.textContent = title.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
  setAttributes(background, { x, y, width, height, fill: backgroundOf(svg), stroke: "none" });
  copy.prepend(name, background);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(copy)}\n`;
}

export async function svgPng(svg: SVGSVGElement): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svgText(svg, "")], { type: "image/svg+xml" }));
  try {
    await image.decode();
    const scale = Math.min(PNG_SCALE, LONGEST_PNG_SIDE / Math.max(image.width, image.height));
    return await layersPng([image], image.width * scale, image.height * scale, backgroundOf(svg));
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** The canvases inside an element, one over another. A WebGL canvas must have been drawn in this very frame. */
export function canvasesPng(holder: Element): Promise<Blob> {
  const canvases = [...holder.querySelectorAll("canvas")];
  return layersPng(canvases, canvases[0].width, canvases[0].height, backgroundOf(holder));
}

function layersPng(
  layers: readonly CanvasImageSource[],
  width: number,
  height: number,
  background: string,
): Promise<Blob> {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d")!;
  context.fillStyle = background;
  context.fillRect(0, 0, width, height);
  for (const layer of layers) context.drawImage(layer, 0, 0, width, height);
  return new Promise((resolve, reject) => {
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new PreconditionError("There is no picture to export.")),
    );
  });
}

function copyStyles(source: Element, copy: Element, parent: CSSStyleDeclaration | null): void {
  const style = getComputedStyle(source);
  if (style.display === "none") return copy.remove();
  for (const name of copy.getAttributeNames())
    if (/^(class|style|role|tabindex|aria-.*|data-.*)$/.test(name) || INHERITED.includes(name))
      copy.removeAttribute(name);
  for (const [name, usual] of [
    ...INHERITED.map((own) => [own, parent?.getPropertyValue(own)]),
    ...Object.entries(OWN),
  ]) {
    const value = style.getPropertyValue(name!);
    if (value && value !== usual) copy.setAttribute(name!, value);
  }
  const copies = [...copy.children];
  [...source.children].forEach((child, at) => copyStyles(child, copies[at], style));
}

/** The part to export: the picture's own box, or else its pane less what is empty. */
function boxOf(svg: SVGSVGElement): Box {
  if (svg.hasAttribute("viewBox")) return svg.viewBox.baseVal;
  const drawn = svg.getBBox();
  const [x, y] = [drawn.x, drawn.y].map((start) => Math.max(0, Math.floor(start - MARGIN)));
  const width = Math.min(svg.clientWidth, Math.ceil(drawn.x + drawn.width + MARGIN)) - x;
  const height = Math.min(svg.clientHeight, Math.ceil(drawn.y + drawn.height + MARGIN)) - y;
  if (width > 0 && height > 0) return { x, y, width, height };
  throw new PreconditionError("Nothing of the picture is in view.");
}

function backgroundOf(element: Element | null): string {
  if (!element) return "white";
  const colour = getComputedStyle(element).backgroundColor;
  return colour === "rgba(0, 0, 0, 0)" ? backgroundOf(element.parentElement) : colour;
}

function setAttributes(element: Element, attributes: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
}
