/** The jobs that one module holds, each as a function that loads it. */
function jobsIn<Module, Name extends keyof Module>(
  load: () => Promise<Module>,
  names: readonly Name[],
): { [Key in Name]: () => Promise<Module[Key]> } {
  return Object.fromEntries(names.map((name) => [name, async () => (await load())[name]])) as never;
}

/**
 * All that the page can ask of the pool. A job is `(subject, options, progress) => result`, loaded on first use. The
 * first four reach the engine's operations, and the others make models to draw.
 */
export const jobs = {
  ...jobsIn(() => import("./operations.ts"), ["operate", "readProperty", "tabulate", "edit"]),
  ...jobsIn(() => import("./group.ts"), ["describeGroup"]),
  ...jobsIn(
    () => import("./curves.ts"),
    ["curvesModel", "describeLamination", "nameLamination", "flipWithCurves"],
  ),
  ...jobsIn(() => import("./mapping-classes.ts"), ["randomWord", "traceWord", "listWords", "mergeWords"]),
  ...jobsIn(() => import("./geometry.ts"), ["describeGeometry"]),
  ...jobsIn(() => import("./isometry.ts"), ["isometryClass"]),
  ...jobsIn(() => import("./moves.ts"), ["listMoves"]),
  ...jobsIn(() => import("./summary.ts"), ["summarise"]),
  ...jobsIn(() => import("./solid-files.ts"), ["pictureSvg", "pictureTikz", "drawingGlb", "solidsStl"]),
  ...jobsIn(() => import("./stage-model.ts"), ["stageModel", "settledSolid", "settledGraph"]),
  ...jobsIn(() => import("./gluing-preview.ts"), ["previewGluings"]),
  ...jobsIn(() => import("./skeleton.ts"), ["listFaces", "listParts", "buildInside"]),
  ...jobsIn(
    () => import("./structure.ts"),
    ["findStructure", "searchForName", "constructNamed", "previewDesign"],
  ),
  ...jobsIn(
    () => import("./treewidth.ts"),
    ["explore", "improveBounds", "spellDecomposition", "placeVertices"],
  ),
  ...jobsIn(() => import("../layout/along-tree.ts"), ["layOutAlongTree"]),
  ...jobsIn(() => import("./link.ts"), ["drawDiagram", "measureSpatialLink"]),
  ...jobsIn(
    () => import("./surfaces.ts"),
    ["enumerateSurfaces", "readSurfaces", "readHypersurfaces", "readAngles", "discShapes"],
  ),
  ...jobsIn(() => import("./decisions.ts"), ["decide"]),
};

export type JobName = keyof typeof jobs;

type Job<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;

export type SubjectOf<Name extends JobName> = Parameters<Job<Name>>[0];
export type OptionsOf<Name extends JobName> = [...Parameters<Job<Name>>, null][1];
export type ResultOf<Name extends JobName> = Awaited<ReturnType<Job<Name>>>;
