/** The formats that Facetry writes. The command line and the page both read this table. */
export const OUTPUT_FORMATS = {
  rga: { title: "Regina 7 file", extensions: ["rga"], holds: "Every packet." },
  "rga-older": {
    title: "Regina 6 file",
    extensions: ["rga"],
    holds: "Every packet that Regina 6 and earlier know.",
  },
  snappea: {
    title: "SnapPea file",
    extensions: ["tri"],
    holds: "One valid, connected 3-dimensional triangulation without boundary faces.",
  },
  signatures: {
    title: "List of signatures",
    extensions: ["sig", "txt", "isosig"],
    holds: "A signature on each line, for the triangulations of one dimension.",
  },
  dehydrations: {
    title: "List of dehydrations",
    extensions: ["dehydration", "dehydrations"],
    holds:
      "A dehydration on each line, for connected triangulations of up to 25 tetrahedra without boundary faces.",
  },
  csv: {
    title: "CSV table",
    extensions: ["csv"],
    holds: "The label, dimension, size and signature of each triangulation.",
  },
} as const;

export type OutputFormat = keyof typeof OUTPUT_FORMATS;

export interface Written {
  readonly text: string;
  /** What the format should have held and does not, each with its reason. */
  readonly omissions: readonly string[];
}

export function formatOfExtension(extension: string): OutputFormat | null {
  const formats = Object.keys(OUTPUT_FORMATS) as OutputFormat[];
  return formats.find((format) => OUTPUT_FORMATS[format].extensions.some((own) => own === extension)) ?? null;
}

/** Whether the text is gzipped on its way to a file. */
export function isPacked(format: OutputFormat): boolean {
  return format.startsWith("rga");
}
