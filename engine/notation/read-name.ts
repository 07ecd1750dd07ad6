/** Reads the name of a manifold that a user has typed or pasted, in Regina's spelling or as it is shown. */
import { LimitError } from "../errors.ts";
import { abs, areCoprime } from "../manifold/arithmetic.ts";
import {
  isBaseOrientable,
  reversesFibres,
  SPHERE,
  whyImpossible,
  type BaseOrbifold,
  type BoundaryKind,
} from "../manifold/base-orbifold.ts";
import { CENSUS_SECTIONS, censusLabel, SMALL_CENSUS_MANIFOLDS } from "../manifold/census.ts";
import { endsOf } from "../manifold/graph-manifold.ts";
import { lensSpace } from "../manifold/lens-space.ts";
import type { Fibre, GraphManifold, Manifold, SeifertSpace } from "../manifold/manifold.ts";
import { determinant, IDENTITY, type Matrix } from "../manifold/matrix.ts";
import { NameScanner } from "./name-scanner.ts";
import { MATRIX_LETTERS, nameOf, SHORT_BASES } from "./manifold-name.ts";
import { seifertSpace, whyNotAFibre } from "../manifold/seifert-space.ts";
import { sphericalSpace } from "../manifold/spherical.ts";

/** A longer text is refused before it is read, which bounds the arithmetic on its numbers. */
const MAX_NAME_LENGTH = 5000;
/** A genus or a number of boundaries may be at most this, since each unit adds a generator to the homology. */
const MAX_COUNT = 1000;
/** Three digits tell s003 from the sphere S3. */
const CENSUS_NAME = /^(snappea|[msvxy]\d{3})/i;

/** The manifolds whose names have no parameters. */
const FIXED_MANIFOLDS: readonly Manifold[] = [
  lensSpace(1n, 0n),
  lensSpace(2n, 1n),
  lensSpace(0n, 1n),
  { kind: "surface-bundle", fibre: "S2" },
  { kind: "surface-bundle", fibre: "RP2" },
  seifertSpace({ ...SPHERE, fibring: "n2", genus: 1 }, []),
  { kind: "handlebody", genus: 0 },
  { kind: "handlebody", genus: 1 },
  { kind: "handlebody", genus: 1, twisted: true },
  ...SMALL_CENSUS_MANIFOLDS,
];
const FIXED_NAMES = new Map(FIXED_MANIFOLDS.map((manifold) => [nameOf(manifold), manifold]))
  // This is Regina's name for the bundle with the identity as its monodromy.
  .set("T x I", { kind: "torus-bundle", monodromy: IDENTITY });

/** The manifold as it is presented. Throws an `InputError` that gives the position and the cause. */
export function readManifold(name: string): Manifold {
  if (name.length > MAX_NAME_LENGTH) throw new LimitError("The name is past the limit of 5,000 characters.");
  const scanner = new NameScanner(name);
  const manifold = CENSUS_NAME.test(name.replace(/\s/g, "")) ? readCensus(scanner) : readAny(scanner);
  if (!scanner.isFinished) scanner.expected("the end of the name");
  return manifold;
}

function readAny(scanner: NameScanner): Manifold {
  for (const [name, manifold] of FIXED_NAMES) if (scanner.takeLast(name)) return manifold;
  if (scanner.take("L")) return readLensSpace(scanner);
  if (scanner.take("S3/")) return readSpherical(scanner);
  if (scanner.take("T x I /")) return { kind: "torus-bundle", monodromy: readMatrix(scanner) };
  return scanner.take("Genus") ? readHandlebody(scanner) : readGraph(scanner);
}

function readCensus(scanner: NameScanner): Manifold {
  scanner.take("SnapPea");
  const section =
    Object.keys(CENSUS_SECTIONS).find((letter) => scanner.take(letter)) ??
    scanner.expected("a label such as m004");
  const start = scanner.position;
  const index = Number(scanner.integer());
  if (index < 0 || index >= CENSUS_SECTIONS[section])
    scanner.fail(
      `this section of the census ends at ${censusLabel(section, CENSUS_SECTIONS[section] - 1)}`,
      start,
    );
  return { kind: "census", label: censusLabel(section, index) };
}

function readHandlebody(scanner: NameScanner): Manifold {
  const start = scanner.position;
  const genus = readCount(scanner);
  const twisted = scanner.take("non-orientable");
  scanner.expect("handlebody");
  if (twisted && genus === 0) scanner.fail("a ball is orientable", start);
  return { kind: "handlebody", genus, ...(twisted && { twisted }) };
}

function readCount(scanner: NameScanner): number {
  const start = scanner.position;
  const count = scanner.integer();
  return count >= 0n && count <= MAX_COUNT
    ? Number(count)
    : scanner.fail("this must be from 0 to 1,000", start);
}

function readPair(scanner: NameScanner, closing: string): [bigint, bigint] {
  const first = scanner.integer();
  scanner.expect(",");
  const second = scanner.integer();
  scanner.expect(closing);
  return [first, second];
}

function readLensSpace(scanner: NameScanner): Manifold {
  const start = scanner.position;
  scanner.expect("(");
  const [p, q] = readPair(scanner, ")");
  return areCoprime(p, q)
    ? lensSpace(p, q)
    : scanner.fail(`the numbers ${p} and ${q} are not coprime`, start);
}

function readSpherical(scanner: NameScanner): Manifold {
  const start = scanner.position;
  const family =
    (["Q", "D", "P'", "P"] as const).find((letter) => scanner.take(letter)) ??
    scanner.expected("Q, D, P or P'");
  const order = scanner.integer();
  const cyclic = scanner.take("x Z") ? scanner.integer() : 1n;
  return (
    sphericalSpace({ family, order, cyclic }) ?? scanner.fail("no 3-manifold has a group of this name", start)
  );
}

function readMatrix(scanner: NameScanner): Matrix {
  const start = scanner.position;
  scanner.expect("[");
  const matrix: Matrix = [...readPair(scanner, "|"), ...readPair(scanner, "]")];
  const value = determinant(matrix);
  return abs(value) === 1n ? matrix : scanner.fail(`the matrix has determinant ${value}, not 1 or -1`, start);
}

/** Reads a Seifert fibred space, or several that are joined. */
function readGraph(scanner: NameScanner): Manifold {
  const starts = [scanner.position];
  const pieces = [readSpace(scanner)];
  for (const letter of MATRIX_LETTERS) {
    if (!scanner.take(`U/${letter}`) && !scanner.take(`U${letter}`)) break;
    starts.push(scanner.position);
    pieces.push(readSpace(scanner));
  }
  const matrices = pieces.slice(1).map((_, at) => {
    scanner.expect(`, ${MATRIX_LETTERS[at]} =`);
    return readMatrix(scanner);
  });
  if (pieces.length === 1 && scanner.take("/")) matrices.push(readMatrix(scanner));
  if (matrices.length === 0) return pieces[0];
  const graph: GraphManifold = { kind: "graph", pieces, matrices };
  pieces.forEach(({ base }, at) => {
    const needed = endsOf(graph, at).length;
    if (base.punctures !== needed || base.twistedPunctures > 0)
      scanner.fail(
        `this piece must have ${needed === 1 ? "one boundary torus" : "two boundary tori"}`,
        starts[at],
      );
  });
  return graph;
}

function readSpace(scanner: NameScanner): SeifertSpace {
  if (!scanner.take("SFS")) return readCircleBundle(scanner);
  scanner.expect("[");
  const base = readBase(scanner, "a base such as S2, RP2/n2, T, KB, D, A or M");
  const fibres: Fibre[] = [];
  if (scanner.take(":")) {
    for (let start = scanner.position; scanner.take("("); start = scanner.position) {
      const [alpha, beta] = readPair(scanner, ")");
      const fault = whyNotAFibre({ alpha, beta });
      if (fault) scanner.fail(fault, start);
      fibres.push({ alpha, beta });
      scanner.take(",");
    }
  }
  scanner.expect("]");
  return seifertSpace(base, fibres);
}

function readCircleBundle(scanner: NameScanner): SeifertSpace {
  const base = readBase(scanner, "a name such as L(8,3) or SFS [S2: (2,1) (3,1) (7,-6)]");
  scanner.expect(reversesFibres(base) ? "x~ S1" : "x S1");
  return seifertSpace(base, []);
}

function readBase(scanner: NameScanner, wanted: string): BaseOrbifold {
  const start = scanner.position;
  const long = readLongSurface(scanner);
  const surface = long ?? readShortSurface(scanner) ?? scanner.expected(wanted);
  const classes = isBaseOrientable(surface) ? (["o1", "o2"] as const) : (["n1", "n2", "n3", "n4"] as const);
  let base = { ...surface, fibring: classes.find((name) => scanner.take(`/${name}`)) ?? surface.fibring };
  // A short name leaves it unsaid that an annulus whose fibres reverse has twisted boundaries.
  if (!long && base.fibring === "o2" && base.genus === 0 && base.punctures + base.reflectors === 2)
    base = {
      ...base,
      punctures: 0,
      reflectors: 0,
      twistedPunctures: base.punctures,
      twistedReflectors: base.reflectors,
    };
  const fault = whyImpossible(base);
  return fault ? scanner.fail(fault, start) : base;
}

function readShortSurface(scanner: NameScanner): BaseOrbifold | null {
  const name = Object.keys(SHORT_BASES).find((short) => scanner.take(short));
  if (!name) return null;
  const [orientable, genus, punctures, reflectors] = SHORT_BASES[name].shape;
  return { ...SPHERE, fibring: orientable ? "o1" : "n1", genus, punctures, reflectors };
}

function readLongSurface(scanner: NameScanner): BaseOrbifold | null {
  const fibring = scanner.take("Or, g=") ? "o1" : scanner.take("Non-or, g=") ? "n1" : null;
  if (!fibring) return null;
  const base = { ...SPHERE, fibring, genus: readCount(scanner) } satisfies BaseOrbifold;
  while (scanner.take("+")) {
    const count = readCount(scanner);
    base[readBoundaryKind(scanner)] += count;
    scanner.take("s");
  }
  return base;
}

function readBoundaryKind(scanner: NameScanner): BoundaryKind {
  const twisted = scanner.take("twisted");
  if (scanner.take("puncture")) return twisted ? "twistedPunctures" : "punctures";
  if (scanner.take("reflector")) return twisted ? "twistedReflectors" : "reflectors";
  return scanner.expected('"puncture" or "reflector"');
}
