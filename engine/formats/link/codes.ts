/** Link codes of any kind, told apart by their look. */
import { FacetryError, InputError } from "../../errors.ts";
import type { LinkDiagram } from "../../link/diagram.ts";
import { Packet } from "../../packet/packet.ts";
import { uncapitalised } from "../../words.ts";
import { fromDowker } from "./dowker.ts";
import { fromGauss, fromOrientedGauss } from "./gauss.ts";
import { fromKnotSignature } from "./knot-signature.ts";
import { fromPlanarDiagram } from "./planar-diagram.ts";
import { tokensOf } from "./tokens.ts";

const SAMPLE_SIZE = 20;
const LABEL_LENGTH = 80;

/** A name in front (`PD`, `DT:`, `Gauss:`) settles the kind. */
export function readLinkCode(code: string): LinkDiagram {
  const words = tokensOf(code).map(({ text }) => text);
  if (words.length === 0 && !/\[/.test(code)) throw new InputError("The code is empty.");
  if (/[<>]/.test(code)) return fromOrientedGauss(code);
  if (/^\s*DT(Code)?\s*[:[({\s]/i.test(code)) return fromDowker(code);
  if (/^\s*Gauss(Code)?\s*[:[({\s]/i.test(code)) return fromGauss(code);
  if (/^\s*(PD(Code)?\s*[:[({\s]|\[?\s*X\s*[[(])/i.test(code)) return fromPlanarDiagram(code);
  if (words.length === 1 && !/^[+-]?\d+$/.test(words[0]))
    return isLetterCode(words[0]) ? fromDowker(code) : fromKnotSignature(code);
  const numbers = words.map(Number);
  const mostly = (holds: (number: number) => boolean): boolean =>
    numbers.filter(holds).length > 0.7 * numbers.length;
  if (mostly((number) => number % 2 === 0)) return fromDowker(code);
  return numbers.some((number) => number < 0) ? fromGauss(code) : fromPlanarDiagram(code);
}

/** A DT code has no letter twice, whereas a signature meets each crossing twice. "a" is the signature of the unknot. */
function isLetterCode(word: string): boolean {
  return word !== "a" && /^[a-z]+$/i.test(word) && new Set(word.toLowerCase()).size === word.length;
}

interface CodeLine {
  readonly line: number;
  readonly code: string;
}

/** One code a line, though a code goes on while its brackets are open. */
function codeLines(text: string): CodeLine[] {
  const codes: CodeLine[] = [];
  let depth = 0;
  text.split(/\r\n?|\n/).forEach((content, at) => {
    if (!/^\s*[^#\s]/.test(content)) return;
    const earlier = depth > 0 && !/^\s*(PD|DT|Gauss)/i.test(content) ? codes.pop() : undefined;
    codes.push(
      earlier ? { ...earlier, code: `${earlier.code} ${content.trim()}` } : { line: at + 1, code: content },
    );
    depth = (earlier ? depth : 0) + content.split(/[[({]/).length - content.split(/[\])}]/).length;
  });
  return codes;
}

function readLine({ line, code }: CodeLine): LinkDiagram {
  try {
    return readLinkCode(code);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `Line ${line}${error.message.startsWith("Position") ? "," : ":"} ${uncapitalised(error.message)}`,
    );
  }
}

function isReadable({ code }: CodeLine): boolean {
  try {
    return !isLetterCode(code.trim()) && readLinkCode(code).signs.length > 0;
  } catch (error) {
    if (error instanceof FacetryError) return false;
    throw error;
  }
}

/** Whether the text starts with something that was meant as a link code, or soon has one that can be read. */
export function looksLikeLinkCodes(text: string): boolean {
  const sample = codeLines(text.slice(0, 1_000_000)).slice(0, SAMPLE_SIZE);
  const meant = /^\s*((PD|DT|Gauss)(Code)?\s*[:[(]|X\[|\[\s*[[(]\s*\d|[+-][<>]\d|(-?\d+[\s,]+){2,}-?\d+\s*$)/;
  return meant.test(sample[0]?.code ?? "") || sample.some(isReadable);
}

/** A link packet, or a container of them. In a list, a bad code is a fault of its own packet alone. */
export function readLinkCodes(text: string, onNote?: (note: string) => void): Packet {
  const lines = codeLines(text);
  if (lines.length === 0) onNote?.("The file has no link code, only comments.");
  const packets = lines.map(
    (line) =>
      new Packet(line.code.trim().slice(0, LABEL_LENGTH), {
        type: "link",
        code: line.code.trim(),
        read: () => readLine(line),
      }),
  );
  if (lines.length === 1) {
    readLine(lines[0]);
    return packets[0];
  }
  const root = new Packet("Links");
  for (const packet of packets) root.insert(packet);
  return root;
}
