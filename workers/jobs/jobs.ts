function job<Module, Name extends keyof Module>(
  load: () => Promise<Module>,
  name: Name,
): () => Promise<Module[Name]> {
  return async () => (await load())[name];
}

/** All that the page can ask of the pool. A job is `(subject, options, progress) => result`, loaded on first use. */
export const jobs = {
  compute: job(() => import("./catalogue.ts"), "compute"),
  tabulate: job(() => import("./catalogue.ts"), "tabulate"),
  edit: job(() => import("./catalogue.ts"), "edit"),
  readSignature: job(() => import("./signature.ts"), "readSignature"),
  construct: job(() => import("./construct.ts"), "construct"),
  looseSimplices: job(() => import("./construct.ts"), "looseSimplices"),
  readGluingList: job(() => import("./gluing-list.ts"), "readGluings"),
  writeGluingList: job(() => import("../../engine/formats/triangulation/gluing-list.ts"), "writeGluingList"),
  splitIntoComponents: job(
    () => import("../../engine/triangulation/constructions/disjoint-union.ts"),
    "splitIntoComponents",
  ),
  compare: job(() => import("./compare.ts"), "compare"),
  describeGroup: job(() => import("./group.ts"), "describeGroup"),
  curvesModel: job(() => import("./curves.ts"), "curvesModel"),
  describeLamination: job(() => import("./curves.ts"), "describeLamination"),
  nameLamination: job(() => import("./curves.ts"), "nameLamination"),
  flipWithCurves: job(() => import("./curves.ts"), "flipWithCurves"),
  classifyWord: job(() => import("./mapping-classes.ts"), "classifyWord"),
  randomWord: job(() => import("./mapping-classes.ts"), "randomWord"),
  traceWord: job(() => import("./mapping-classes.ts"), "traceWord"),
  makeMappingTorus: job(() => import("./mapping-classes.ts"), "makeMappingTorus"),
  listWords: job(() => import("./mapping-classes.ts"), "listWords"),
  mergeWords: job(() => import("./mapping-classes.ts"), "mergeWords"),
  describeGeometry: job(() => import("./geometry.ts"), "describeGeometry"),
  isometryClass: job(() => import("./isometry.ts"), "isometryClass"),
  snapPeaText: job(() => import("./geometry.ts"), "snapPeaText"),
  linkVolume: job(() => import("./geometry.ts"), "linkVolume"),
  complementText: job(() => import("./geometry.ts"), "complementText"),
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
  approximateTuraevViro: job(() => import("./treewidth.ts"), "approximateTuraevViro"),
  placeVertices: job(() => import("./treewidth.ts"), "placeVertices"),
  readLink: job(() => import("./link.ts"), "readLink"),
  spellLinkProperty: job(() => import("./link.ts"), "spellLinkProperty"),
  drawDiagram: job(() => import("./link.ts"), "drawDiagram"),
  measureSpatialLink: job(() => import("./link.ts"), "measureSpatialLink"),
  enumerateSurfaces: job(() => import("./surfaces.ts"), "enumerateSurfaces"),
  enumerateAngles: job(() => import("./surfaces.ts"), "enumerateAngles"),
  readSurfaces: job(() => import("./surfaces.ts"), "readSurfaces"),
  readHypersurfaces: job(() => import("./surfaces.ts"), "readHypersurfaces"),
  readAngles: job(() => import("./surfaces.ts"), "readAngles"),
  discShapes: job(() => import("./surfaces.ts"), "discShapes"),
  operateAlong: job(() => import("./surfaces.ts"), "operateAlong"),
  decide: job(() => import("./decisions.ts"), "decide"),
};

export type JobName = keyof typeof jobs;

type Job<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;

export type SubjectOf<Name extends JobName> = Parameters<Job<Name>>[0];
export type OptionsOf<Name extends JobName> = [...Parameters<Job<Name>>, null][1];
export type ResultOf<Name extends JobName> = Awaited<ReturnType<Job<Name>>>;
