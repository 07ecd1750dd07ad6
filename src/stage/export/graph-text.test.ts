import { expect, test } from "vitest";
import { graphDot, graphTikz } from "./graph-text.ts";

const curve = [
  [0, 0],
  [10, 0],
  [30, 40],
  [40, 40],
];
const drawing = {
  title: 'a"]\n\\input{x}',
  nodes: [
    { label: "50% & $_1", at: [0, 0], colour: "#0072b2" },
    { label: "\\N", at: [40, 40] },
  ],
  edges: [
    { from: 0, to: 1, curve, labels: ["2", "3"] },
    { from: 1, to: null, curve },
  ],
};

test("DOT has each edge and stub, and quotes its words", () => {
  const dot = graphDot(drawing);
  expect(dot).toContain('graph "a\\"] \\\\input{x}" {');
  expect(dot).toContain('n1 [label="\\\\N", pos="40.0,-40.0"];');
  expect(dot).toContain('n0 -- n1 [taillabel="2", headlabel="3"];');
  expect(dot).toContain("n1 -- stub1 [style=dashed];");
});

test("TikZ has y upwards, and no word becomes a command", () => {
  const tikz = graphTikz(drawing);
  expect(tikz).toContain("(0.00,0.00) .. controls (0.25,0.00) and (0.75,-1.00) .. (1.00,-1.00);");
  expect(tikz).toContain("{50\\% \\& \\$\\_1};");
  expect(tikz).toContain("\\definecolor{colour0}{HTML}{0072B2}");
  expect(tikz).not.toContain("\\input");
});
