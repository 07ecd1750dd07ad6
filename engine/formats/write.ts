/** Every file is written here. Each writer is imported only when it is needed. */
import { PreconditionError } from "../errors.ts";
import { isTriangulated } from "../packet/content.ts";
import type { Packet } from "../packet/packet.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { counted, quoted } from "../words.ts";
import type { TriangulatedPacket } from "./list/write.ts";
import type { OutputFormat, Written } from "./output-formats.ts";

/** Writes a packet with all below it. */
export async function writeFile(
  root: Packet,
  format: OutputFormat,
  progress?: ProgressTracker,
): Promise<Written> {
  if (format === "rga")
    return { text: (await import("./rga/write.ts")).writeRga(root, progress), omissions: [] };
  const packets = Array.from(root.walk(), ({ packet }) => packet);
  if (format === "rga-older") {
    const newer = packets.filter(({ content }) => content.type === "spatial-link");
    return {
      text: (await import("./rga/write-older.ts")).writeOlderRga(root, progress),
      omissions: newer.map(
        ({ label }) => `packet ${quoted(label)}: Regina 6 skips a spatial link, and all below it.`,
      ),
    };
  }
  const triangulated = packets.filter((packet): packet is TriangulatedPacket =>
    isTriangulated(packet.content),
  );
  if (triangulated.length === 0) throw new PreconditionError("There is no triangulation to write.");
  if (format === "snappea") return { text: await snapPeaText(root, triangulated), omissions: [] };
  return (await import("./list/write.ts")).writeList(triangulated, format, progress);
}

async function snapPeaText(root: Packet, packets: readonly TriangulatedPacket[]): Promise<string> {
  const [{ label, content }] = packets;
  if (packets.length > 1 && packets[0] !== root)
    throw new PreconditionError(
      `A SnapPea file holds one triangulation, but there are ${counted(packets.length, "triangulation")}.`,
    );
  if (content.type === "snappea" && content.text.trim()) return content.text.trimStart();
  return (await import("./triangulation/snappea-writer.ts")).writeSnapPea(content.read(), label);
}
