import { FacetryError, PreconditionError, resultOrRefusal } from "../../errors.ts";
import type { TriangulatedContent } from "../../packet/content.ts";
import type { Packet } from "../../packet/packet.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { areIdentical } from "../../triangulation/isomorphisms/identical.ts";
import { isoSig } from "../../triangulation/signatures/signature.ts";
import type { Triangulation } from "../../triangulation/triangulation.ts";
import { quoted, uncapitalised } from "../../words.ts";
import type { Written } from "../output-formats.ts";
import { csvLine } from "../text/csv.ts";
import { decoratedSignature } from "../triangulation/decorated-signature.ts";
import { dehydrate } from "../triangulation/dehydration.ts";
import { readBareCode, readCode } from "./codes.ts";
import { taggedCode } from "./decorated-tag.ts";

export type TriangulatedPacket = Packet & { readonly content: TriangulatedContent };

type ListFormat = "signatures" | "dehydrations" | "csv";

/** The mark tells spreadsheets that the file is in UTF-8. */
const CSV_HEADER = `\ufeff${csvLine(["label", "dimension", "size", "signature"])}`;

/** Writes a line for each triangulation that the format can hold, and refuses if there is none. */
export function writeList(
  packets: readonly TriangulatedPacket[],
  format: ListFormat,
  progress?: ProgressTracker,
): Written {
  const [lines, omissions]: string[][] = [[], []];
  const { dimension } = packets[0].content;
  packets.forEach((packet, done) => {
    progress?.advance(done, packets.length);
    const line =
      format === "signatures" && packet.content.dimension !== dimension
        ? new PreconditionError(
            `The list is of dimension ${dimension}. A CSV table holds several dimensions.`,
          )
        : resultOrRefusal(() => lineOf(packet, format));
    if (typeof line === "string") lines.push(line);
    else omissions.push(`packet ${quoted(packet.label)}: ${uncapitalised(line.message)}`);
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
  if (format === "dehydrations" && triangulation.isFilled)
    throw new PreconditionError("A dehydration cannot hold a filling. A list of signatures can.");
  if (format === "dehydrations") return `${dehydrate(triangulation)}\n`;
  const signature = signatureOf(triangulation, taggedCode(tags));
  return format === "csv"
    ? csvLine([label, triangulation.dimension, triangulation.size, signature])
    : `${signature}\n`;
}

/**
 * The code that the packet was read from, unless an edit has outdated it. Otherwise a signature is decorated only where
 * that code was, or where a filling needs it, since Regina reads none but bare ones.
 */
function signatureOf(triangulation: Triangulation, code: string | null): string {
  if (code !== null && stillDescribes(code, triangulation)) return code;
  const isWanted = triangulation.isFilled || (code !== null && triangulation.peripheral);
  return isWanted ? decoratedSignature(triangulation) : isoSig(triangulation);
}

function stillDescribes(code: string, triangulation: Triangulation): boolean {
  const { dimension, peripheral } = triangulation;
  const described = resultOrRefusal(() => (peripheral ? readCode : readBareCode)(code, dimension));
  return (
    !(described instanceof FacetryError) &&
    areIdentical(described, triangulation) &&
    JSON.stringify(described.peripheral) === JSON.stringify(peripheral)
  );
}
