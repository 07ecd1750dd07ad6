import { FacetryError, PreconditionError } from "../../errors.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { areIdentical } from "../../triangulation/comparison.ts";
import { isoSig } from "../../triangulation/signature.ts";
import type { Triangulation } from "../../triangulation/triangulation.ts";
import { quoted, uncapitalised } from "../../words.ts";
import { csvLine } from "../csv.ts";
import { dehydrate } from "../dehydration.ts";
import type { TriangulatedPacket, Written } from "../write.ts";
import { DECORATED_TAG, isCode, readCode } from "./codes.ts";

type ListFormat = "signatures" | "dehydrations" | "csv";

/** The mark tells spreadsheets that the file is in UTF-8. */
const CSV_HEADER = `\ufeff${csvLine(["label", "dimension", "size", "signature"])}`;

/** Refused if no triangulation can be written. */
export function writeList(
  packets: readonly TriangulatedPacket[],
  format: ListFormat,
  progress?: ProgressTracker,
): Written {
  const [lines, omissions]: string[][] = [[], []];
  const { dimension } = packets[0].content;
  packets.forEach((packet, done) => {
    progress?.advance(done, packets.length);
    try {
      if (format === "signatures" && packet.content.dimension !== dimension)
        throw new PreconditionError(
          `The list is of dimension ${dimension}. A CSV table holds several dimensions.`,
        );
      lines.push(lineOf(packet, format));
    } catch (error) {
      if (!(error instanceof FacetryError) || error.kind === "cancelled") throw error;
      omissions.push(`packet ${quoted(packet.label)}: ${uncapitalised(error.message)}`);
    }
  });
  if (lines.length === 0) throw new PreconditionError(`Nothing can be written; ${omissions[0]}`);
  const header =
    format === "csv"
      ? CSV_HEADER
      : format === "signatures" && dimension !== 3
        ? `# dimension ${dimension}\n`
        : "";
  return { text: header + lines.join(""), omissions };
}

function lineOf({ label, tags, content }: TriangulatedPacket, format: ListFormat): string {
  const triangulation = content.read();
  if (format === "dehydrations") return `${dehydrate(triangulation)}\n`;
  const signature = decoratedSignature(tags, triangulation) ?? isoSig(triangulation);
  return format === "csv"
    ? csvLine([label, triangulation.dimension, triangulation.size, signature])
    : `${signature}\n`;
}

/** The one that the packet was read from, unless an edit has outdated it. */
function decoratedSignature(tags: readonly string[], triangulation: Triangulation): string | null {
  const code = tags.find((tag) => tag.startsWith(DECORATED_TAG))?.slice(DECORATED_TAG.length);
  if (!code || !isCode(code, triangulation.dimension)) return null;
  return areIdentical(readCode(code, triangulation.dimension), triangulation) ? code : null;
}
