import fc from "fast-check";
import { expect, test } from "vitest";
import { randoms, triangulations } from "../../testing/arbitraries.ts";
import { scrambled } from "../../testing/moves.ts";
import { faceNumbering } from "../skeleton/face-numbering.ts";
import { degree, inBoundaryFacet, isSelfIdentified } from "../skeleton/face-table.ts";
import { facesOf } from "../skeleton/skeleton.ts";
import { vertexLinks } from "../skeleton/vertex-links.ts";
import { RandomWalk } from "./random-walk.ts";
import { linksOf } from "./simplify.ts";
import { SkeletalEditor } from "./skeletal-editor.ts";

test("the editor's faces are those of the skeleton", () => {
  const holds = (triangulation) => {
    const { dimension } = triangulation;
    const editor = new SkeletalEditor(triangulation, linksOf(triangulation));
    for (let faceDimension = 0; faceDimension < dimension; faceDimension++) {
      const table = facesOf(triangulation, faceDimension);
      const { masks } = faceNumbering(dimension, faceDimension);
      const faces = Array.from(table.faceAt, (face, slot) => {
        const place = [Math.floor(slot / masks.length), masks[slot % masks.length]];
        const found = editor.face(...place);
        const expected = [degree(table, face), inBoundaryFacet(table, face), isSelfIdentified(table, face)];
        expect([found.places.length, found.boundary, found.selfIdentified]).toEqual(expected);
        expect(editor.smallDegree(...place, 4)).toBe(expected[1] || expected[0] > 4 ? 0 : expected[0]);
        return found;
      });
      expect(new Set(faces).size).toBe(table.count);
    }
  };
  fc.assert(fc.property(triangulations(), holds));
});

/** For each corner, sorted: its vertex's degree, whether that is on the boundary, and whether it is regular. */
function survey(vertices, describe) {
  return vertices
    .map((vertex) => [vertices.filter((other) => other === vertex).length, ...describe(vertex)].join())
    .sort();
}

test("its vertices stay right through long runs of moves", () => {
  const holds = (start, random) => {
    const source = scrambled(random, start, 6);
    const editor = new SkeletalEditor(source, linksOf(source));
    const walk = new RandomWalk(editor, random);
    for (let step = 0; step < 6; step++) {
      walk.kick(4, 3);
      const { triangulation } = editor.finish();
      const table = facesOf(triangulation, 0);
      const isRegular = (vertex) =>
        source.dimension !== 3 || /sphere|disc/.test(vertexLinks(triangulation)[vertex].type);
      const kept = editor.simplices.flatMap((simplex) =>
        Array.from({ length: editor.corners }, (_, corner) => editor.vertex(simplex, corner)),
      );
      expect(
        survey(kept, (vertex) => [vertex.boundary, source.dimension !== 3 || vertex.isRegular()]),
      ).toEqual(survey([...table.faceAt], (vertex) => [inBoundaryFacet(table, vertex), isRegular(vertex)]));
    }
  };
  fc.assert(fc.property(triangulations([2, 3, 3, 4], 4), randoms, holds));
});
