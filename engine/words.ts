/** The field's names for things, for messages and for the page. */

const SINGULAR = ["vertex", "edge", "triangle", "tetrahedron", "pentachoron"];
const PLURAL = ["vertices", "edges", "triangles", "tetrahedra", "pentachora"];

/** The word for a simplex: "tetrahedron", or "7-simplex". It is plural for any count but one. */
export function simplexWord(dimension: number, count = 1): string {
  return count === 1
    ? (SINGULAR[dimension] ?? `${dimension}-simplex`)
    : (PLURAL[dimension] ?? `${dimension}-simplices`);
}

/** The word for a face: "edge", or "7-face". It is plural for any count but one. */
export function faceWord(dimension: number, count = 1): string {
  return count === 1
    ? (SINGULAR[dimension] ?? `${dimension}-face`)
    : (PLURAL[dimension] ?? `${dimension}-faces`);
}

/** What the facets of a simplex of this dimension are usually called. */
export function facetWord(dimension: number): string {
  return dimension === 2 ? "edge" : dimension === 3 ? "face" : "facet";
}

/** A number of simplices in words: "2 tetrahedra". */
export function countSimplices(dimension: number, count: number): string {
  return `${count.toLocaleString("en")} ${simplexWord(dimension, count)}`;
}

/** A number with its noun: "1 packet", "1,200 packets". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? noun : plural}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * Lowers a sentence's first letter, so that it can follow a colon. Names such as "Regina" or "XML" keep their capital.
 */
export function uncapitalised(sentence: string): string {
  return /^(Regina|Facetry|SnapP|Turaev|Jones|Gauss|Dehn|Euler|.[A-Z0-9])/.test(sentence)
    ? sentence
    : sentence.charAt(0).toLowerCase() + sentence.slice(1);
}

/** Quotes a user's text for a message, on one line, and cuts it if it is long. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** The text with true minus signs in place of hyphens: "−3" for -3. */
export function withMinus(text: string | number | bigint): string {
  return `${text}`.replaceAll("-", "−");
}

/** The text with its digits raised: "¹²" for 12. */
export function superscript(text: string | number): string {
  return `${text}`.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);
}

/** The text with its digits lowered: "₁₂" for 12. */
export function subscript(text: string | number): string {
  return `${text}`.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
}
