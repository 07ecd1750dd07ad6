import { using, type Computation } from "./record.ts";

const groups = () => import("../algebra/fundamental-group.ts");

export const group: Computation<{ generators: number; relations: [number, number | string][][] }> = {
  title: "Fundamental group",
  summary:
    "A simplified presentation, with each relation as [generator, exponent] pairs; past 2⁵³ an exponent is text.",
  survives: "nothing",
  load: using(groups, ({ fundamentalGroup }) => (triangulation, _, progress) => {
    const { generators, relations } = fundamentalGroup(triangulation, progress);
    return {
      generators,
      relations: relations.map((word) =>
        word.map(([generator, exponent]) => [
          generator,
          typeof exponent === "bigint" ? String(exponent) : exponent,
        ]),
      ),
    };
  }),
};

export const groupName: Computation<string | null> = {
  title: "Group name",
  summary: "The name of the fundamental group, where its simplified presentation gives it away.",
  // Whether a name is found can depend on the labelling.
  survives: "nothing",
  cell: "text",
  whyUnknown: "The simplified presentation is not that of a group that Facetry can name.",
  load: using(
    () => Promise.all([groups(), import("../notation/group-name.ts")]),
    ([{ recogniseFundamentalGroup }, { spellFactors }]) =>
      (triangulation, _, progress) => {
        const factors = recogniseFundamentalGroup(triangulation, progress);
        return factors && spellFactors(factors);
      },
  ),
};
