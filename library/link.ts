import { readLinkCode } from "../engine/formats/link/codes.ts";
import { complement } from "../engine/hyperbolic/complement.ts";
import type { LinkDiagram } from "../engine/link/diagram.ts";
import { checkOptions, checkText, refuse } from "./checks.ts";
import type { Tracked } from "./common.ts";
import { Triangulation } from "./triangulation.ts";

/** A diagram of an oriented knot or link, which may be virtual. It never changes. */
export class Link {
  /** The number of crossings. */
  readonly size: number;
  readonly #diagram: LinkDiagram;

  /** @internal */
  constructor(diagram: LinkDiagram) {
    this.size = diagram.signs.length;
    this.#diagram = diagram;
    Object.freeze(this);
  }

  /** @internal */
  static unwrap(given: Link): LinkDiagram {
    return given instanceof Link ? given.#diagram : refuse("This", "a link", given);
  }
}

/** Reads a PD, DT, Gauss or oriented Gauss code, or a knot signature. `PD`, `DT:` or `Gauss:` in front settles which. */
export function fromLinkCode(code: string): Link {
  return new Link(readLinkCode(checkText("A link's code", code)));
}

/** An ideal triangulation with a cusp for each component in order, its meridian, and its longitude of zero framing. */
export function linkComplement(link: Link, options: Tracked = {}): Triangulation {
  return new Triangulation(complement(Link.unwrap(link), checkOptions(options).progress));
}
