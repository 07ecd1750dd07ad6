import { superscript } from "../../../engine/words.ts";

/** What the explorer calls the graph and its vertices. */
export interface Words {
  readonly graph: string;
  readonly vertex: string;
  readonly vertices: string;
  /** The number that the first vertex is shown with. */
  readonly firstNumber: number;
}

/** The most vertices that a caption lists, since its height is fixed. */
const LONGEST_LIST = 10;

export function listVertices(list: readonly number[], { firstNumber }: Words): string {
  const shown = list.slice(0, LONGEST_LIST).map((vertex) => vertex + firstNumber);
  return shown.join(", ") + (list.length > LONGEST_LIST ? ", …" : "");
}

/** A number of rows, from its logarithm to base 10: to two figures while it is short, and then as a power of ten. */
export function spellRows(digits: number): string {
  return digits < 5
    ? Math.round(10 ** digits).toLocaleString("en", { maximumSignificantDigits: 2 })
    : `10${superscript(Math.round(digits))}`;
}
