import { expect, test } from "vitest";
import { attempt } from "../triangulation/moves/editor.ts";
import { planPachner } from "../triangulation/moves/pachner.ts";
import { fromIsoSig } from "../triangulation/signatures/signature-reader.ts";
import { facetMask } from "../triangulation/skeleton/face-numbering.ts";
import { edgeParameter, lobachevsky } from "./shape.ts";
import { ShapedEditor } from "./shaped-editor.ts";
import { solve } from "./solve.ts";

function signedVolume({ simplices, shapes }) {
  return simplices
    .flatMap((tetrahedron) => [0, 1, 2].map((kind) => edgeParameter(shapes[tetrahedron], kind)))
    .reduce((sum, { re, im }) => sum + lobachevsky(Math.atan2(im, re)), 0);
}

test.each([0, 1, 2, 3])(
  "shapes keep the volume of the knot 5₂ through a 2-3 move on face %i, and back",
  (face) => {
    const knot = fromIsoSig("dLQbcccdero", 3);
    const editor = new ShapedEditor(knot, solve(knot).shapes);
    const [{ simplex, labels }] = planPachner(editor, 0, facetMask(3, face))();
    expect([editor.size, signedVolume(editor)]).toEqual([4, expect.closeTo(2.828122088331, 10)]);
    attempt(planPachner(editor, simplex, (1 << labels.indexOf(face)) | (1 << labels.indexOf(4))));
    expect([editor.size, signedVolume(editor)]).toEqual([3, expect.closeTo(2.828122088331, 10)]);
  },
);
