import { expect, test } from "vitest";
import { openFile } from "../formats/open.ts";
import { writeRga } from "../formats/rga/write.ts";
import {
  closestParameter,
  composeMatrices,
  invertMatrix,
  midpoint,
  pointAlong,
  transformPoint,
  translateSegment,
} from "../maths/space.ts";
import { Packet } from "../packet/packet.ts";
import { boundingBox, componentLength, tubeRadius } from "./spatial-link.ts";

const read = async (text) => (await openFile(new TextEncoder().encode(text))).root.content.read();
const withNodes = (...nodes) =>
  `<regina engine="7.4"><spatiallink radius="0x1p-3"><component>${nodes.map((node) => `<node> ${node} </node>`).join("")}</component></spatiallink></regina>`;
const square = (z) => [
  [0, 0, z],
  [10, 0, z],
  [10, 10, z],
  [0, 10, z],
];

test("hexadecimal and decimal coordinates read alike, and survive saving", async () => {
  const link = await read(withNodes("0x0p+0 0 0", "0x1.8p+1 0 0.0", "0 -0x1p+2 0e0"));
  expect(link).toEqual({
    radius: 0.125,
    components: [
      [
        [0, 0, 0],
        [3, 0, 0],
        [0, -4, 0],
      ],
    ],
  });
  expect(componentLength(link.components[0])).toBe(12);
  expect(await read(writeRga(new Packet("", { type: "spatial-link", read: () => link })))).toEqual(link);
  await expect(read(withNodes("0 0 0", "1 nan 0"))).rejects.toThrow(
    /Node 1 of component 0 must be three numbers/,
  );
});

test("a tube is thin enough to keep strands apart", () => {
  const link = { components: [square(0), square(0.2)] };
  expect(tubeRadius(link)).toBeLessThan(0.1);
  expect(tubeRadius({ components: [square(0)] })).toBeGreaterThan(0.3);
  expect(boundingBox(link)).toEqual([
    [0, 0, 0],
    [10, 10, 0.2],
  ]);
});

test("the closest point of a segment stays between its ends", () => {
  const segment = [
    [0, 0, 0],
    [4, 0, 0],
  ];
  expect(
    [
      [1, 7, 7],
      [-3, 1, 0],
      [9, 0, 0],
    ].map((point) => closestParameter(segment, point)),
  ).toEqual([0.25, 0, 1]);
  expect(
    closestParameter(
      [
        [1, 1, 1],
        [1, 1, 1],
      ],
      [0, 0, 0],
    ),
  ).toBe(0);
  expect([midpoint(translateSegment(segment, [0, 1, 0])), pointAlong(segment, 2)]).toEqual([
    [2, 1, 0],
    [8, 0, 0],
  ]);
});

test("a product applies its right-hand matrix first, and an inverse undoes its matrix", () => {
  const turn = [
    [0, -1, 0],
    [1, 0, 0],
    [0, 0, 1],
  ];
  const shear = [
    [1, 2, 0],
    [0, 1, 0],
    [0, 0, 4],
  ];
  expect(transformPoint(composeMatrices(turn, shear), [0, 1, 1])).toEqual([-1, 2, 4]);
  expect(composeMatrices(shear, invertMatrix(shear)).join(" ")).toBe("1,0,0 0,1,0 0,0,1");
  expect(() =>
    invertMatrix([
      [1, 2, 3],
      [2, 4, 6],
      [0, 0, 1],
    ]),
  ).toThrow(/determinant 0/);
});
