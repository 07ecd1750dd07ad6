/** A drawn graph as Graphviz DOT and as TikZ. Its words stay words in both. */
type Spot = readonly [x: number, y: number];

/** In pixels, with y downwards. Colours are `#rrggbb`. */
export interface GraphDrawing {
  readonly title: string;
  readonly nodes: readonly { readonly label: string; readonly at: Spot; readonly colour?: string }[];
  readonly edges: readonly DrawnEdge[];
  /** Whether the nodes are boxes that fit their labels, in place of circles. */
  readonly boxes?: boolean;
}

export interface DrawnEdge {
  readonly from: number;
  /** Null for a stub. */
  readonly to: number | null;
  /** A cubic Bézier curve. */
  readonly curve: readonly [Spot, Spot, Spot, Spot];
  /** At the two ends. */
  readonly labels?: readonly string[];
  readonly colour?: string;
}

export function straightEdge(nodes: GraphDrawing["nodes"], from: number, to: number): DrawnEdge {
  return { from, to, curve: [nodes[from].at, nodes[from].at, nodes[to].at, nodes[to].at] };
}

const PIXELS_PER_CENTIMETRE = 40;

function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
}

/** Graphviz reads backslashes and HTML entities even inside quotation marks. */
export function dotString(text: string): string {
  return `"${oneLine(text).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")}"`;
}

const TEX_NAMES: Readonly<Record<string, string>> = {
  "\\": "textbackslash",
  "^": "textasciicircum",
  "~": "textasciitilde",
  "<": "textless",
  ">": "textgreater",
  "|": "textbar",
};

export function texText(text: string): string {
  return oneLine(text).replace(/[\\^~<>|#$%&_{}]/g, (mark) =>
    mark in TEX_NAMES ? `\\${TEX_NAMES[mark]}{}` : `\\${mark}`,
  );
}

/** `neato -n` keeps the positions; any other layout finds its own. */
export function graphDot({ title, nodes, edges, boxes }: GraphDrawing): string {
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

/** A `tikzpicture` that needs no library. */
export function graphTikz({ title, nodes, edges, boxes }: GraphDrawing): string {
  const point = ([x, y]: Spot): string =>
    `(${[x, -y].map((pixels) => (pixels / PIXELS_PER_CENTIMETRE).toFixed(2)).join(",")})`;
  const colours = [...new Set([...nodes, ...edges].flatMap(({ colour }) => colour ?? []))];
  const pen = (colour?: string): string => (colour ? `, draw=colour${colours.indexOf(colour)}` : "");
  return [
    `% ${texText(title)}`,
    "\\begin{tikzpicture}[",
    `  vertex/.style={${boxes ? "rounded corners, inner sep=3pt" : "circle, inner sep=1pt"}, draw, thick, fill=white, minimum size=6.5mm, font=\\small},`,
    "  link/.style={thick}, stub/.style={densely dotted, thick}]",
    ...colours.map((colour, at) => `  \\definecolor{colour${at}}{HTML}{${colour.slice(1, 7).toUpperCase()}}`),
    ...edges.map(({ to, curve, colour }) => {
      const [start, first, second, end] = curve.map(point);
      return `  \\draw[${to === null ? "stub" : "link"}${pen(colour)}] ${start} .. controls ${first} and ${second} .. ${end};`;
    }),
    ...nodes.map(
      ({ label, at, colour }, node) =>
        `  \\node[vertex${pen(colour)}] (n${node}) at ${point(at)} {${texText(label)}};`,
    ),
    "\\end{tikzpicture}\n",
  ].join("\n");
}
