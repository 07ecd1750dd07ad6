/**
 * A triangulation for every named manifold. Those with Seifert fibred pieces are assembled from saturated blocks, and
 * are not simplified. The size is about the sum of the parameters' continued fractions, and past `MAX_ASSEMBLED`
 * tetrahedra a `LimitError` is thrown.
 */
import { normalised } from "../maths/integer.ts";
import { handlebody, layeredLensSpace } from "../triangulation/examples/layered.ts";
import { twistedHandlebody } from "../triangulation/examples/twisted-handlebody.ts";
import { fromIsoSig } from "../triangulation/signatures/signature-reader.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { floorDivide } from "./arithmetic.ts";
import {
  countTwisted,
  crosscapsKeepingFibres,
  isBaseOrientable,
  SPHERE,
  type BaseOrbifold,
} from "./base-orbifold.ts";
import { inBasis, PLAIN_MATCHING, type Annulus, type Matching, type Relabelling } from "./blocks/annulus.ts";
import { Assembly, checkAssembledSize } from "./blocks/assembly.ts";
import type { Block } from "./blocks/block.ts";
import { boundaryCurves, directionsOf, sharesOf, type Join, type Side } from "./blocks/region.ts";
import { censusEntry } from "./census.ts";
import { endsOf } from "./graph-manifold.ts";
import type { GraphManifold, LensSpace, Manifold, SeifertSpace } from "./manifold.ts";
import { inverted, times, twist } from "./matrix.ts";
import { asLensSpace, fibre, seifertSpace } from "./seifert-space.ts";

const SURFACE_BUNDLES = { S2: "cPcbbbajs", RP2: "dLQbcccajqs" };

export function construct(manifold: Manifold): Triangulation {
  switch (manifold.kind) {
    case "lens":
      return constructLensSpace(manifold);
    case "handlebody":
      return (manifold.twisted ? twistedHandlebody : handlebody)(manifold.genus);
    case "surface-bundle":
      return fromIsoSig(SURFACE_BUNDLES[manifold.fibre], 3);
    case "census":
      return fromIsoSig(censusEntry(manifold).signature, 3);
    case "torus-bundle": {
      const pieces = [seifertSpace({ ...SPHERE, punctures: 2 }, [])];
      return constructGraph({
        kind: "graph",
        pieces,
        matrices: [times([1n, 0n, 0n, -1n], manifold.monodromy)],
      });
    }
    case "graph":
      return constructGraph(manifold);
    case "seifert": {
      const lens = asLensSpace(manifold);
      if (lens) return constructLensSpace(lens);
      const assembly = new Assembly();
      insertSpace(assembly, manifold);
      return assembly.builder.build();
    }
  }
}

function constructLensSpace({ p, q }: LensSpace): Triangulation {
  let layers = -3n;
  for (let [larger, smaller] = [p, q]; smaller > 0n; [larger, smaller] = [smaller, larger % smaller])
    layers += larger / smaller;
  checkAssembledSize(layers);
  return layeredLensSpace(normalised(p), normalised(q));
}

function constructGraph(graph: GraphManifold): Triangulation {
  const assembly = new Assembly();
  const tori = graph.matrices.map((): Relabelling[] => []);
  graph.pieces.forEach((piece, at) => {
    const boundaries = insertSpace(assembly, piece);
    endsOf(graph, at).forEach(({ torus, side }, puncture) => (tori[torus][side] = boundaries[puncture]));
  });
  tori.forEach(([left, right], at) =>
    assembly.connect(
      left.annulus,
      right.annulus,
      times(inverted(right.curves), times(graph.matrices[at], left.curves)),
    ),
  );
  return assembly.builder.build();
}

/** A side of the polygon that the base is cut into: glued to an earlier one, or closed up, or left as it is. */
type PolygonSide =
  | "waiting"
  | "fibre"
  | "puncture"
  | "reflector"
  | "twisted reflector"
  | (Matching & { readonly back: number });

function polygonOf(base: BaseOrbifold, fibres: number): PolygonSide[] {
  const sides: PolygonSide[] = [];
  const repeat = (count: number, word: (at: number) => PolygonSide[]): void => {
    for (let at = 0; at < count; at++) sides.push(...word(at));
  };
  const across = (reflected: boolean): PolygonSide => ({ back: 2, backwards: true, reflected });
  // The last puncture is the polygon's own rim, and each of the others is fenced off from it.
  const punctures = base.punctures + base.twistedPunctures;
  repeat(punctures, (at) =>
    at === punctures - 1 ? ["puncture"] : ["waiting", "puncture", across(at >= base.punctures)],
  );
  if (isBaseOrientable(base)) {
    repeat(base.genus, () => ["waiting", "waiting", across(base.fibring === "o2"), across(false)]);
  } else {
    const keeping = countTwisted(base) > 0 ? base.genus : crosscapsKeepingFibres(base);
    repeat(base.genus, (at) => ["waiting", { back: 1, backwards: false, reflected: at >= keeping }]);
  }
  repeat(base.reflectors, () => ["reflector"]);
  repeat(base.twistedReflectors, () => ["twisted reflector"]);
  // A closed space needs a solid torus to carry its obstruction.
  repeat(Math.max(fibres, 3 - sides.length, punctures + base.reflectors > 0 ? 0 : 1), () => ["fibre"]);
  return sides;
}

/** Builds a space, and returns its boundary annuli, each with the space's curves (f, o) in terms of its own. */
function insertSpace(assembly: Assembly, space: SeifertSpace): Relabelling[] {
  const polygon = polygonOf(space.base, space.fibres.length);
  const blocks: Block[] = [];
  const joins: Join[] = [];
  const annulusOf = ({ block, annulus }: Side): Annulus => blocks[block].annuli[annulus];
  const join = (from: Side, to: Side, matching: Matching): void => {
    assembly.join(annulusOf(from), annulusOf(to), matching);
    joins.push({ ...matching, from, to });
  };

  // The polygon is a fan of prisms, whose outer annuli are its sides in order.
  const sides: Side[] = [{ block: 0, annulus: 0 }];
  for (let block = 0; block < polygon.length - 2; block++) {
    blocks.push(assembly.insert("prism"));
    if (block > 0) join({ block: block - 1, annulus: 2 }, { block, annulus: 0 }, PLAIN_MATCHING);
    sides.push({ block, annulus: 1 });
  }
  sides.push({ block: blocks.length - 1, annulus: 2 });
  polygon.forEach((side, at) => {
    if (typeof side === "object") join(sides[at - side.back], sides[at], side);
    else if (side.endsWith("reflector")) {
      const block = blocks.push(assembly.insertReflector(1, side !== "reflector")) - 1;
      join(sides[at], { block, annulus: 0 }, PLAIN_MATCHING);
    }
  });

  const region = { blocks, joins, open: [] };
  const directions = directionsOf(region);
  const shares = sharesOf(region, directions);
  let missing = space.obstruction - seifertSpace(SPHERE, shares.fibres, shares.twists).obstruction;
  const toFill = sides.filter((_, at) => polygon[at] === "fibre");
  toFill.forEach((side, at) => {
    const { alpha, beta } = space.fibres[at] ?? fibre(1, 0);
    const twists = floorDivide(missing, BigInt(toFill.length - at));
    missing -= twists;
    assembly.fill(
      annulusOf(side),
      inBasis({ alpha, beta: beta + twists * alpha }, boundaryCurves(directions, side)),
    );
  });
  return sides
    .filter((_, at) => polygon[at] === "puncture")
    .map((side, at) => ({
      annulus: annulusOf(side),
      curves: times(twist(at === 0 ? missing : 0n), boundaryCurves(directions, side)),
    }));
}
