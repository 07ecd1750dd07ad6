import { probe, type Workload } from "./workload.ts";

export const mappingClasses: Workload = () => {
  const { seconds, megabytes } = probe("classify", "20");
  return [
    { title: "Classifying 20 words of length 20 on S_2_1", value: seconds, unit: "s", atMost: 1 },
    { title: "  peak memory", value: megabytes, unit: "MB", atMost: 300 },
  ];
};
