import { probe, type Workload } from "./workload.ts";

const ROUNDS = 3;

function best(size: number): { seconds: number; megabytes: number } {
  const runs = Array.from({ length: ROUNDS }, () => probe("skeleton", `${size}`));
  return runs.reduce((quickest, other) => (other.seconds < quickest.seconds ? other : quickest));
}

export const skeleton: Workload = () => {
  const [small, large] = [best(60_000), best(600_000)];
  return [
    { title: "Skeleton of 600,000 tetrahedra", value: large.seconds, unit: "s" },
    { title: "  peak memory", value: large.megabytes, unit: "MB", atMost: 600 },
    { title: "  against 60,000 tetrahedra", value: large.seconds / small.seconds, unit: "times", atMost: 15 },
  ];
};
