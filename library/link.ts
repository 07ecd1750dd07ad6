import { readLinkCode } from "../engine/formats/link/codes.ts";
import * as complements from "../engine/link/complement.ts";
import type { LinkDiagram } from "../engine/link/diagram.ts";
import * as operations from "../engine/operations/links.ts";
import { perform } from "../engine/operations/perform.ts";
import { checkFields, checkFunction, checkOptions, checkText, refuse } from "../engine/checks.ts";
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

/**
 * Reads a PD, DT or Gauss code, a braid, a signature, or the text of a PLink file. `PD`, `DT:`, `Gauss:` or `braid:` in
 * front settles which. `onNote` hears of a choice that the code left open, such as how to reflect a summand.
 */
export function fromLinkCode(code: string, options: { readonly onNote?: (note: string) => void } = {}): Link {
  // `codes.map(fromLinkCode)` passes an index.
  const { onNote } = typeof options === "number" ? {} : checkFields("The options", options, ["onNote"]);
  return new Link(readLinkCode(checkText("A link's code", code), onNote && checkFunction("onNote", onNote)));
}

/**
 * Builds an ideal triangulation of a link's complement. Each component in order has a cusp, with its meridian and its
 * longitude of zero framing.
 */
export function linkComplement(link: Link, options: Tracked = {}): Triangulation {
  const { progress } = checkOptions(options);
  return new Triangulation(perform(operations.linkComplement, complements, Link.unwrap(link), {}, progress));
}
