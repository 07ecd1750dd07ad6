import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import type { ConstructionName } from "../../engine/operations/operations.ts";
import { addPacket, triangulationPacket } from "../state/changes.ts";
import { runOperation } from "../state/operations.ts";
import { runJob } from "../state/tasks.ts";
import { useView } from "../state/view.ts";

export interface Example {
  readonly title: string;
  /** The name of its pictures in public/gallery, which `npm run screenshot` makes. */
  readonly picture: string;
  readonly lookAt: string;
  readonly lens: string;
  readonly build: () => Promise<Triangulation>;
}

const TASK = "Building the example";

const named =
  (name: ConstructionName, parameters = {}) =>
  () =>
    runOperation(name, null, parameters, { title: TASK });
const spelled = (name: string) => async () =>
  (await runJob(TASK, "constructNamed", { name }, null)).triangulation;
const loose = (dimension: number) => named("looseSimplices", { dimension, size: 2 });

export const EXAMPLES: readonly Example[] = [
  {
    title: "Two loose triangles",
    picture: "triangles",
    lookAt: "Click two edges to glue them. Three gluings make a torus, or a Klein bottle.",
    lens: "Gluings",
    build: loose(2),
  },
  {
    title: "Two loose tetrahedra",
    picture: "tetrahedra",
    lookAt: "Glue their faces in pairs, and try for the figure-eight knot complement.",
    lens: "Gluings",
    build: loose(3),
  },
  {
    title: "Figure-eight knot complement",
    picture: "figure-eight",
    lookAt: "Twelve edges fall into two classes. Select the one vertex to see its torus.",
    lens: "Skeleton",
    build: named("figureEight"),
  },
  {
    title: "Poincaré homology sphere",
    picture: "poincare",
    lookAt: "Five tetrahedra round an edge, with a sphere's homology but not its fundamental group.",
    lens: "Algebra",
    build: named("poincare"),
  },
  {
    title: "Lens space L(34,13)",
    picture: "lens-space",
    lookAt: "A stack of five layers. Peel them off, and watch the weights count down to (1, 2, 3).",
    lens: "Structure",
    build: named("lens", { p: 34, q: 13 }),
  },
  {
    title: "3-torus",
    picture: "3-torus",
    lookAt: "Two prisms make a box with its opposite sides glued. Click a face to see its partner.",
    lens: "Structure",
    build: named("threeTorus"),
  },
  {
    title: "Seifert fibred space",
    picture: "seifert",
    lookAt: "Blocks stand on the base orbifold, and the fibres wind round three exceptional ones.",
    lens: "Structure",
    build: spelled("SFS [RP2/n2: (2,1) (3,1) (5,-2)]"),
  },
  {
    title: "Graph manifold",
    picture: "graph-manifold",
    lookAt: "Two Seifert fibred pieces, and the torus between them on which their fibres cross.",
    lens: "Structure",
    build: spelled("SFS [D: (2,1) (3,1)] U/m SFS [D: (2,1) (5,2)], m = [ 0,1 | 1,0 ]"),
  },
  {
    title: "Layered loop",
    picture: "layered-loop",
    lookAt: "Each bag is a wall across the ring. Point at one, or press Play to watch them being made.",
    lens: "Treewidth",
    build: named("layeredLoop", { length: 9, twisted: true }),
  },
  {
    title: "Weber–Seifert space",
    picture: "weber-seifert",
    lookAt: "Hyperbolic, with H₁ = Z₅ ⊕ Z₅ ⊕ Z₅. Cut its polyhedron open, or turn it to glass.",
    lens: "Algebra",
    build: named("weberSeifert"),
  },
  {
    title: "Surface of genus 2",
    picture: "genus-2",
    lookAt: "An octagon with paired sides. Type a.B.c.D, and step through what it does to a curve.",
    lens: "Curves",
    build: named("puncturedSurface", { genus: 2, punctures: 1 }),
  },
  {
    title: "Complex projective plane",
    picture: "cp2",
    lookAt: "A 4-manifold, drawn in projection with a handle for each facet. Its H₂ is Z.",
    lens: "Algebra",
    build: named("cp2"),
  },
];

export async function openExample({ title, lens, build }: Example): Promise<void> {
  const triangulation = await build();
  useView.setState({ lens });
  await addPacket(triangulationPacket(title, triangulation));
}
