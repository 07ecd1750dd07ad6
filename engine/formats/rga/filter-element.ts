import { InputError } from "../../errors.ts";
import { EVERY_SURFACE, readEulers, type Allowed, type SurfaceFilter } from "../../normal/filter.ts";
import type { StoredElement } from "../../packet/content.ts";
import type { Packet } from "../../packet/packet.ts";
import { quoted } from "../../words.ts";

/** The filter that a packet holds, with those among its children as its parts; null for any other packet. */
export function filterOf({ content, children }: Packet): SurfaceFilter | null {
  if (content.type !== "filter") return null;
  const { name, attributes } = content.stored;
  if (name === "filterplain") return EVERY_SURFACE;
  if (name === "filtercomb") {
    const kind = attributes.op?.toLowerCase() ?? "and";
    if (kind !== "and" && kind !== "or") throw new InputError(`A filter cannot combine by ${quoted(kind)}.`);
    return { kind, parts: children.flatMap((child) => filterOf(child) ?? []) };
  }
  return {
    kind: "properties",
    euler: readEulers(attributes.euler ?? ""),
    orientable: readAllowed(attributes.orbl),
    compact: readAllowed(attributes.compact),
    realBoundary: readAllowed(attributes.realbdry),
  };
}

function readAllowed(text = "TF"): Allowed {
  if (!/^[T-][F-]$/i.test(text))
    throw new InputError(`A filter allows TF, T-, -F or --, not ${quoted(text)}.`);
  return text.toUpperCase() as Allowed;
}

/** The parts of a combination are packets of their own, and are not written here. */
export function filterElement(filter: SurfaceFilter): StoredElement {
  if (filter.kind !== "properties")
    return { name: "filtercomb", attributes: { op: filter.kind }, body: "\n" };
  const { orientable, compact, realBoundary, euler } = filter;
  return {
    name: "filterprop",
    attributes: {
      orbl: orientable,
      compact,
      realbdry: realBoundary,
      ...(euler.length > 0 && { euler: euler.join() }),
    },
    body: "\n",
  };
}
