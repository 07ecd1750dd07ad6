/** A plain list of isomorphism signatures, one a line. */
import { FacetryError, InputError } from "../errors.ts";
import { fromIsoSig } from "../triangulation/signature-reader.ts";

/** The likeliest first, for a signature that happens to read in several. */
const DIMENSIONS = [3, 4, 2, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
const SAMPLE_SIZE = 20;

export interface ListedSignature {
  readonly line: number;
  readonly signature: string;
}

export interface SignatureList {
  readonly dimension: number;
  readonly entries: () => Generator<ListedSignature>;
}

export function readSignatureList(text: string, dimension?: number): SignatureList {
  function* entries(): Generator<ListedSignature> {
    let line = 0;
    for (const [, content] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
      const signature = content.trim();
      line++;
      if (signature && !signature.startsWith("#")) yield { line, signature };
    }
  }
  const sample: string[] = [];
  for (const { signature } of entries()) if (sample.push(signature) === SAMPLE_SIZE) break;
  const found = guessDimension(sample, dimension === undefined ? DIMENSIONS : [dimension]);
  if (found !== null) return { dimension: found, entries };
  throw new InputError(
    "No triangulation was found: this is not a Regina file, a SnapPea file or a list of signatures.",
  );
}

/** The dimension in which most of the signatures can be read, or null if none can. */
export function guessDimension(
  signatures: readonly string[],
  candidates: readonly number[] = DIMENSIONS,
): number | null {
  let [best, mostRead] = [null as number | null, 0];
  for (const dimension of candidates) {
    const read = signatures.filter((signature) => isSignature(signature, dimension)).length;
    if (read > mostRead) [best, mostRead] = [dimension, read];
    if (read === signatures.length) break;
  }
  return best;
}

function isSignature(text: string, dimension: number): boolean {
  try {
    fromIsoSig(text, dimension);
    return true;
  } catch (error) {
    if (error instanceof FacetryError) return false;
    throw error;
  }
}
