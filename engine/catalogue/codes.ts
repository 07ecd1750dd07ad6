import { using, type Computation } from "./record.ts";

export const dehydration: Computation<string> = {
  title: "Dehydration",
  summary: "The dehydration of a connected triangulation of up to 25 tetrahedra without boundary faces.",
  survives: "nothing",
  cell: "code",
  whyNot: ({ dimension, size }) =>
    dimension === 3 && size <= 25 ? null : "This needs a triangulation of at most 25 tetrahedra.",
  load: using(
    () => import("../formats/triangulation/dehydration.ts"),
    ({ dehydrate }) => dehydrate,
  ),
};
