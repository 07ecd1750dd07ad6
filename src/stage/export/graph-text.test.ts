import { expect, test } from "vitest";
import { graphDot, graphTikz } from "./graph-text.ts";

const curve = [
  [0, 0],
  [10, 0],
  [30, 40],
  [40, 40],
];
const title = 'a"]\n\\input{x}';
const drawing = {
  nodes: [
    { label: "50% & $_1", at: [0, 0], colour: "#0072b2" },
    { label: "\\N", at: [40, 140] },
  ],
  edges: [
    { from: 0, to: 1, curve, labels: ["2", "3"] },
    { from: 1, to: null, curve },
  ],
};

const pointsIn = (tikz, lines) =>
  Array.from(`${tikz.match(lines)}`.matchAll(/\((-?[\d.]+),(-?[\d.]+)\)/g), ([, x, y]) => [+x, +y]);

test("DOT has each edge and stub, and quotes its words", () => {
  const dot = graphDot(drawing, title);
  expect(dot).toContain('graph "a\\"] \\\\input{x}" {');
  expect(dot).toContain('n1 [label="\\\\N", pos="40.0,-140.0"];');
  expect(dot).toContain('n0 -- n1 [taillabel="2", headlabel="3"];');
  expect(dot).toContain("n1 -- stub1 [style=dashed];");
});

test("TikZ has y upwards, and no word becomes a command", () => {
  const tikz = graphTikz(drawing, title);
  const [first, second] = pointsIn(tikz, /\\node.*/g);
  expect(second[0]).toBeGreaterThan(first[0]);
  expect(second[1]).toBeLessThan(first[1]);
  expect(tikz).toContain("{50\\% \\& \\$\\_1};");
  expect(tikz).toContain("\\definecolor{colour0}{HTML}{0072B2}");
  expect(tikz).not.toContain("\\input");
});

test.each([
  [3, 3, false, true],
  [12, 12, false, true],
  [60, 60, false, false],
  [1, 300, false, false],
  [30, 2, true, true],
  [300, 2, true, false],
])(
  "TikZ of a grid of %i by %i fits an article's text, with no label under 5 pt",
  (wide, high, boxes, labelled) => {
    const nodes = Array.from({ length: wide * high }, (_, node) => ({
      label: boxes ? `${node} 11 12 13 14` : `${node}`,
      at: [5000 + 130 * (node % wide), 130 * Math.floor(node / wide)],
    }));
    const tikz = graphTikz({ nodes, edges: [], boxes }, "Grid");
    const points = pointsIn(tikz, /\\(node|fill|useasboundingbox).*/g);
    expect(points).toHaveLength(nodes.length + 2);
    expect(points.filter(([x, y]) => !(x >= 0 && x <= 330 && y <= 0 && y >= -550))).toEqual([]);
    expect(/fontsize\{[5-9]\}/.test(tikz)).toBe(labelled);
    expect(tikz.includes("\\node")).toBe(labelled);
  },
);
