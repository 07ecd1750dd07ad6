/** These are Python's calls on link diagrams, which pass as plain data. */
import { InputError } from "../../engine/errors.ts";
import { readLinkCode } from "../../engine/formats/link/codes.ts";
import { fromDowker } from "../../engine/formats/link/dowker.ts";
import { fromGauss, fromOrientedGauss } from "../../engine/formats/link/gauss.ts";
import { fromKnotSignature } from "../../engine/formats/link/knot-signature.ts";
import { fromPlanarDiagram } from "../../engine/formats/link/planar-diagram.ts";
import { closedBraid } from "../../engine/link/braid.ts";
import { unsimplifiedComplement } from "../../engine/link/complement.ts";
import { orientWithCurves } from "../../engine/hyperbolic/carry-curves.ts";
import { diagramFromWalks, walksOf, type LinkDiagram } from "../../engine/link/diagram.ts";
import { wirtingerPresentation } from "../../engine/link/wirtinger.ts";
import { exponentsOf } from "../../engine/maths/laurent.ts";
import type { Packet } from "../../engine/packet/packet.ts";
import { bracket } from "../../engine/quantum/jones.ts";
import type { Calls, Context, Run } from "../context.ts";
import { held } from "../wire.ts";

const READERS = {
  any: readLinkCode,
  dt: fromDowker,
  gauss: fromGauss,
  orientedGauss: fromOrientedGauss,
  knotSig: fromKnotSignature,
  pd: fromPlanarDiagram,
};

export function linkCalls(context: Context, run: Run): Calls {
  return {
    readLink: (kind: keyof typeof READERS, code: string) => READERS[kind](code),
    closedBraid,
    diagramFromWalks,
    walksOf,
    diagramOf({ content }: Packet) {
      if (content.type !== "link") throw new InputError("The packet holds no link.");
      return content.read();
    },
    linkContent: (diagram: LinkDiagram) => held({ type: "link", read: () => diagram }),
    linkPolynomial: (diagram: LinkDiagram, name: "jones" | "bracket" | "homfly") =>
      Array.from(
        name === "bracket" ? bracket(diagram, context.progress) : run(name, diagram, {}),
        ([term, coefficient]) => [...exponentsOf(term), coefficient],
      ),
    complement: (diagram: LinkDiagram, simplify: boolean) =>
      simplify ? orientWithCurves(run("linkComplement", diagram, {})) : unsimplifiedComplement(diagram),
    wirtingerPresentation,
  };
}
