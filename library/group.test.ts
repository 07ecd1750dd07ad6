import { expect, test } from "vitest";
import { compute, construct, edit, withGroup } from "./index.ts";

const cyclic = (order) => ({ generators: 1, relations: [[[0, order]]] });

test("a wrong group is refused with the invariant that shows it", async () => {
  const [lens, poincare] = [await construct("lens", { p: 8, q: 3 }), await construct("poincare")];
  expect(() => withGroup(lens, cyclic(4))).toThrow("its abelianisation is Z_4, not Z_8");
  expect(() => withGroup(poincare, { generators: 0, relations: [] })).toThrow("its order is 1, not 120");
});

test("a wrong group that passes the checks reaches no other answer", async () => {
  const torus = await construct("layeredSolidTorus", { a: 1, b: 2 });
  // The (7,11) torus knot group has only cyclic images in the symmetric groups on up to five points.
  const wrong = {
    generators: 2,
    relations: [
      [
        [0, 7],
        [1, 11],
      ],
    ],
  };
  const told = withGroup(torus, wrong);
  expect([await compute(told, "group"), await compute(told, "groupName")]).toEqual([wrong, "Z"]);
  for (const other of [torus, (await edit(told, "reflect")).triangulation])
    expect(await compute(other, "group")).toEqual({ generators: 1, relations: [] });
});

test("an exponent past 2⁵³ goes in and comes out exactly", async () => {
  let [q, p] = [1n, 2n];
  while (p < 2n ** 60n) [q, p] = [p, p + q];
  const lens = await construct("lens", { p, q });
  for (const order of [p, `${p}`])
    expect(await compute(withGroup(lens, cyclic(order)), "group")).toEqual(cyclic(`${p}`));
});
