import { expect, test } from "vitest";
import { COLUMNS, filterEntries, sortEntries, toCsv } from "./table.ts";

const entries = ["=1+1", "L(10,3)", "L(9,2)"].map((label, id) => ({ id, label }));
const columns = COLUMNS.filter(({ property }) => property === "homology");
const values = new Map([
  [
    "homology",
    new Map([
      [0, { value: null, remark: "The packet is damaged." }],
      [1, { value: "Z_10", text: "Z₁₀", remark: null }],
      [2, { value: "Z_9", text: "Z₉", remark: null }],
    ]),
  ],
]);
const ids = (rows) => rows.map(({ id }) => id);

test("rows sort by value, with the unknown last either way", () => {
  expect(ids(sortEntries(entries, values, { column: "homology", direction: "ascending" }))).toEqual([
    2, 1, 0,
  ]);
  expect(ids(sortEntries(entries, values, { column: "homology", direction: "descending" }))).toEqual([
    1, 2, 0,
  ]);
});

test("the filter takes a group as it is shown or as it is typed", () => {
  expect(["Z₉", "z_9"].map((filter) => ids(filterEntries(entries, columns, values, filter)))).toEqual([
    [2],
    [2],
  ]);
});

test("in CSV a label never becomes a formula, and a missing value has its reason", () => {
  expect(toCsv(entries.slice(0, 2), columns, values)).toBe(
    '\ufefflabel,homology,remarks\r\n\'=1+1,,homology: The packet is damaged.\r\n"L(10,3)",Z_10,\r\n',
  );
  expect(toCsv(entries.slice(1, 2), columns, values)).toBe('\ufefflabel,homology\r\n"L(10,3)",Z_10\r\n');
});
