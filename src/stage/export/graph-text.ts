/** A drawn graph as Graphviz DOT and as TikZ. Its words stay words in both. */
import type { Spot } from "../../../workers/shared/geometry.ts";
import { memoryWarning, oneLine, texText } from "../../../workers/shared/page-text.ts";
import type { GraphDrawing } from "./graph-drawing.ts";
import { fitToPage } from "./page-fit.ts";

/** Graphviz reads backslashes and HTML entities even inside quotation marks. */
function dotString(text: string): string {
  return `"${oneLine(text).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")}"`;
}

/** A graph in Graphviz's language. `neato -n` keeps its positions; any other layout finds its own. */
export function graphDot({ nodes, edges, boxes }: GraphDrawing, title: string): string {
  const position = ([x, y]: Spot): string => `pos="${x.toFixed(1)},${(-y).toFixed(1)}"`;
  const list = (...attributes: (string | undefined)[]): string =>
    `[${attributes.filter(Boolean).join(", ")}]`;
  const edgeLines = edges.flatMap(({ from, to, curve, labels = [], colour }, at) => {
    const ends = labels.map((label, end) => `${end === 0 ? "tail" : "head"}label=${dotString(label)}`);
    if (to !== null) return [`  n${from} -- n${to} ${list(...ends, colour && `color="${colour}"`)};`];
    return [
      `  stub${at} ${list("shape=point", "width=0.06", position(curve[3]))};`,
      `  n${from} -- stub${at} ${list(...ends, "style=dashed")};`,
    ];
  });
  return [
    `graph ${dotString(title)} {`,
    `  node [${boxes ? "shape=box, height=0.3" : "shape=circle, fixedsize=true"}, width=0.36, fontsize=11];`,
    "  edge [fontsize=8];",
    ...nodes.map(
      ({ label, at, colour }, node) =>
        `  n${node} ${list(`label=${dotString(label)}`, position(at), colour && `color="${colour}"`)};`,
    ),
    ...edgeLines,
    "}\n",
  ].join("\n");
}

/** A `tikzpicture` that needs no library, and fits the text of a page. */
export function graphTikz(drawing: GraphDrawing, title: string): string {
  const { nodes, edges, boxes } = drawing;
  const { place, size, text } = fitToPage(drawing);
  const point = (spot: Spot): string => `(${spot.map((length) => length.toFixed(1)).join(",")})`;
  const colours = [...new Set([...nodes, ...edges].flatMap(({ colour }) => colour ?? []))];
  const pen = (colour?: string, key = "draw"): string =>
    colour ? `, ${key}=colour${colours.indexOf(colour)}` : "";
  // Lines and dots get finer as the nodes crowd together.
  const lineWidth = text ? text.fontSize / 12 : Math.min(0.4, 8 / Math.sqrt(nodes.length));
  return [
    `% ${texText(title)}`,
    ...(text ? [] : ["% The labels would not be legible on one page, so each is a comment beside its dot."]),
    ...memoryWarning(nodes.length + edges.length),
    `\\begin{tikzpicture}[x=1pt, y=1pt, line width=${lineWidth.toFixed(2)}pt,`,
    `  vertex/.style={${text ? labelledStyle(text.fontSize, boxes) : `radius=${(4 * lineWidth).toFixed(2)}`}},`,
    "  link/.style={}, stub/.style={densely dotted}]",
    `  \\useasboundingbox (0,0) rectangle ${point(size)};`,
    ...colours.map((colour, at) => `  \\definecolor{colour${at}}{HTML}{${colour.slice(1, 7).toUpperCase()}}`),
    ...edges.map(({ to, curve, colour }) => {
      const [start, first, second, end] = curve.map(place).map(point);
      return `  \\draw[${to === null ? "stub" : "link"}${pen(colour)}] ${start} .. controls ${first} and ${second} .. ${end};`;
    }),
    ...nodes.map(({ label, at, colour }, node) =>
      text
        ? `  \\node[vertex${pen(colour)}] (n${node}) at ${point(place(at))} {${text.labels[node].map(texText).join("\\\\")}};`
        : `  \\fill[vertex${pen(colour, "fill")}] ${point(place(at))} circle; % ${texText(label)}`,
    ),
    "\\end{tikzpicture}\n",
  ].join("\n");
}

function labelledStyle(fontSize: number, isBox = false): string {
  const shape = isBox
    ? `rounded corners=2pt, inner sep=${fontSize / 4}pt, align=center, minimum size=${fontSize}pt`
    : `circle, inner sep=0.5pt, minimum size=${(1.5 * fontSize).toFixed(1)}pt`;
  return `${shape}, draw, fill=white, font=\\fontsize{${fontSize}}{${fontSize}}\\selectfont`;
}
