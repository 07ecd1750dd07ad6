function job<Module, Name extends keyof Module>(
  load: () => Promise<Module>,
  name: Name,
): () => Promise<Module[Name]> {
  return async () => (await load())[name];
}

/**
 * All that the page can ask of the pool. A job is `(subject, options, progress) => result`, loaded on first use. The
 * first four reach the engine's operations, and the others make models to draw.
 */
export const jobs = {
  operate: job(() => import("./operations.ts"), "operate"),
  readProperty: job(() => import("./operations.ts"), "readProperty"),
  tabulate: job(() => import("./operations.ts"), "tabulate"),
  edit: job(() => import("./operations.ts"), "edit"),
  describeGroup: job(() => import("./group.ts"), "describeGroup"),
  curvesModel: job(() => import("./curves.ts"), "curvesModel"),
  describeLamination: job(() => import("./curves.ts"), "describeLamination"),
  nameLamination: job(() => import("./curves.ts"), "nameLamination"),
  flipWithCurves: job(() => import("./curves.ts"), "flipWithCurves"),
  randomWord: job(() => import("./mapping-classes.ts"), "randomWord"),
  traceWord: job(() => import("./mapping-classes.ts"), "traceWord"),
  listWords: job(() => import("./mapping-classes.ts"), "listWords"),
  mergeWords: job(() => import("./mapping-classes.ts"), "mergeWords"),
  describeGeometry: job(() => import("./geometry.ts"), "describeGeometry"),
  isometryClass: job(() => import("./isometry.ts"), "isometryClass"),
  listMoves: job(() => import("./moves.ts"), "listMoves"),
  summarise: job(() => import("./summary.ts"), "summarise"),
  stageModel: job(() => import("./stage-model.ts"), "stageModel"),
  previewGluings: job(() => import("./gluing-preview.ts"), "previewGluings"),
  listFaces: job(() => import("./skeleton.ts"), "listFaces"),
  listParts: job(() => import("./skeleton.ts"), "listParts"),
  buildInside: job(() => import("./skeleton.ts"), "buildInside"),
  findStructure: job(() => import("./structure.ts"), "findStructure"),
  searchForName: job(() => import("./structure.ts"), "searchForName"),
  constructNamed: job(() => import("./structure.ts"), "constructNamed"),
  previewDesign: job(() => import("./structure.ts"), "previewDesign"),
  explore: job(() => import("./treewidth.ts"), "explore"),
  improveBounds: job(() => import("./treewidth.ts"), "improveBounds"),
  spellDecomposition: job(() => import("./treewidth.ts"), "spellDecomposition"),
  placeVertices: job(() => import("./treewidth.ts"), "placeVertices"),
  drawDiagram: job(() => import("./link.ts"), "drawDiagram"),
  measureSpatialLink: job(() => import("./link.ts"), "measureSpatialLink"),
  enumerateSurfaces: job(() => import("./surfaces.ts"), "enumerateSurfaces"),
  readSurfaces: job(() => import("./surfaces.ts"), "readSurfaces"),
  readHypersurfaces: job(() => import("./surfaces.ts"), "readHypersurfaces"),
  readAngles: job(() => import("./surfaces.ts"), "readAngles"),
  discShapes: job(() => import("./surfaces.ts"), "discShapes"),
  decide: job(() => import("./decisions.ts"), "decide"),
};

export type JobName = keyof typeof jobs;

type Job<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;

export type SubjectOf<Name extends JobName> = Parameters<Job<Name>>[0];
export type OptionsOf<Name extends JobName> = [...Parameters<Job<Name>>, null][1];
export type ResultOf<Name extends JobName> = Awaited<ReturnType<Job<Name>>>;
