import { probe, type Workload } from "./workload.ts";

/** The input is a lens space of two tetrahedra, subdivided three times. */
export const treewidth: Workload = () => {
  const { seconds, megabytes } = probe("decomposition", "27000");
  return [
    { title: "Greedy decomposition of 27,648 tetrahedra", value: seconds, unit: "s" },
    { title: "  peak memory", value: megabytes, unit: "MB", atMost: 1000 },
  ];
};
