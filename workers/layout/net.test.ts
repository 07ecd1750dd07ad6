import { expect, test } from "vitest";
import { barycentricSubdivision } from "../../engine/triangulation/constructions/barycentric-subdivision.ts";
import { orientableSurface } from "../../engine/triangulation/examples/surfaces.ts";
import { netOf } from "./net.ts";

test("all the edges of two glued sides have one of the first letters, and every other gluing has its own", () => {
  const surface = barycentricSubdivision(barycentricSubdivision(orientableSurface(2)));
  const net = netOf(surface);
  const { sides, pairs, shape } = net;
  expect(sides.map(({ ports }) => [...new Set(ports.map((port) => pairs[port]))])).toEqual(
    [0, 0, 1, 1, 2, 2, 3, 3].map((pair) => [pair]),
  );
  const inner = pairs.filter((_, port) => shape.stuck[port]);
  expect(new Set([0, 1, 2, 3, ...inner]).size).toBe(4 + inner.length / 2);
  expect(netOf(surface, net).pairs).toEqual(pairs);
});
